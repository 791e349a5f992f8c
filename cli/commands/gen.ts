import { join } from "@std/path";
import type { Problem } from "../../lib/kit/problem.ts";
import { print } from "../../lib/stdio.ts";
import { plural } from "../../lib/kit/text.ts";
import { SolvedInput } from "../tasks/kit/solved.ts";
import type { Call, Command } from "../usage/command.ts";
import { lookUp, Refusal } from "../io/refusal.ts";
import { integerFlag, problemOf } from "../usage/values.ts";
import { makeFolder, refuseIfTaken, writeNew } from "../io/files.ts";
import {
  fixtureTests,
  type KitTest,
  MAX_SEED,
  shapesOf,
  shapeTest,
  SMALL_SIZE,
  suite,
} from "../tasks/kit/suite.ts";
import { progress, say } from "../io/terminal.ts";

export const command: Command = {
  about: "print a valid input of a SHAPE that `list` shows, by default small",
  operands: "ID [SHAPE]",
  flags: {
    "seed N": "the same seed gives the same input (default 1)",
    "size N":
      `default ${SMALL_SIZE} for small, and the largest for other shapes`,
    "out DIR": "write .in and .out files; with no SHAPE, the whole suite",
  },
  exits: "0 done, 2 bad usage or a file in the way",
  example: "ropeway rising --seed 7 --size 20",
  async run(call): Promise<number> {
    const problem = await problemOf(call);
    const tests = chooseTests(problem, call);
    const folder = call.flags.out;
    if (folder === undefined) {
      print(problem.write(tests[0].load()));
      return 0;
    }
    for (const { name } of tests) {
      for (const kind of ["in", "out"]) {
        refuseIfTaken(join(folder, `${name}.${kind}`));
      }
    }
    await makeFolder(folder);
    for (const { name, load } of tests) {
      progress(`Writing ${name}`);
      const { inputBytes, answer } = new SolvedInput(problem, load());
      await writeNew(join(folder, `${name}.in`), inputBytes);
      await writeNew(join(folder, `${name}.out`), answer);
    }
    say(`Wrote ${plural(tests.length, "test")} to ${folder}`);
    return 0;
  },
};

function chooseTests<Input>(
  problem: Problem<Input>,
  call: Call,
): KitTest<Input>[] {
  const { min, max } = problem.size;
  const [, shape] = call.operands;
  const seed = integerFlag(call, "seed", 0, MAX_SEED) ?? 1;
  const size = integerFlag(call, "size", min, max);
  const name = shape ?? "small";
  const fixed = shape === undefined && "out" in call.flags
    ? suite(problem, seed)
    : fixtureTests(problem).filter((test) => test.name === shape);
  if (fixed.length > 0 && size === undefined) return fixed;
  // A fixture may have a shape's name, and then --size chooses the shape.
  if (fixed.length > 0 && !(name in problem.shapes)) {
    throw new Refusal("--size needs a SHAPE that `upsolve list` shows");
  }
  lookUp("shape", name, shapesOf(problem));
  const usual = name === "small" ? SMALL_SIZE : max;
  return [shapeTest(problem, name, seed, size ?? usual)];
}
