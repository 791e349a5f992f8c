// What the command needs of every problem's kit.
import {
  assert,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import { join } from "@std/path";
import { SolvedInput } from "../../cli/tasks/kit/solved.ts";
import { parse } from "../../lib/input/tokens.ts";
import { Random } from "../../lib/kit/random.ts";
import { allProblems, gambling } from "../problems.ts";
import {
  decode,
  encode,
  integers,
  ROOT,
  smallInput,
  systemTest,
} from "../support.ts";

Deno.test("A kit compares answers above 2^53 exactly, and refuses words", () => {
  const solvedAs = (answer: string) =>
    new SolvedInput({
      ...gambling,
      *answer(tokens) {
        yield* gambling.answer(tokens);
        return encode(answer);
      },
    }, smallInput(gambling, 1, 1));
  const solved = solvedAs("9007199254740993");
  assertEquals(solved.findFault(encode("9007199254740993")), undefined);
  assertEquals(
    solved.findFault(encode("9007199254740992"))?.message,
    "the answer to case 1 is 9007199254740992, expected 9007199254740993",
  );
  assertThrows(() => solvedAs("YES"), Error, "only integers");
});

for (const problem of allProblems) {
  const { id, size } = problem;
  const read = (text: string) =>
    parse((tokens) => problem.read(tokens, 1), text);

  Deno.test(`The checker of ${id} tells its answer from one that is off by 1`, () => {
    for (let seed = 0; seed < 1500; seed++) {
      const input = smallInput(problem, seed, Math.max(size.min, 1 + seed % 8));
      const checker = new SolvedInput(problem, input);
      const answer = integers(decode(checker.answer));
      const wrong = encode(answer.with(0, answer[0] + 1n).join(" "));
      assertEquals(
        checker.findFault(checker.answer),
        undefined,
        `seed ${seed}`,
      );
      assertEquals(
        checker.findFault(wrong)?.isMalformed,
        false,
        `seed ${seed}`,
      );
    }
  });

  Deno.test(`Every shape of ${id} is valid at awkward sizes`, () => {
    for (const shape of [problem.small, ...Object.values(problem.shapes)]) {
      for (const count of [size.min, size.min + 1, 4, 5, 7, 16, 99, 200]) {
        for (let seed = 0; seed < 5; seed++) {
          const text = problem.write(shape.make(new Random(seed), count, 1));
          parse(problem.validate, text);
          assertEquals(problem.write(read(text)), text);
        }
      }
    }
    parse(problem.validate, problem.write(smallInput(problem, 1, size.max)));
    assertNotEquals(smallInput(problem, 1, 8), smallInput(problem, 2, 8));
  });

  Deno.test(`Every shrinking step of ${id} keeps the input valid`, () => {
    let steps = 0;
    for (let seed = 0; seed < 100; seed++) {
      for (
        const step of problem.simplify(
          smallInput(problem, seed, size.min + seed % 12),
        )
      ) {
        parse(problem.validate, problem.write(step()));
        steps++;
      }
    }
    assert(steps > 1000);
  });

  Deno.test(`Explanations of ${id} fit a screen`, () => {
    for (const shape of Object.values(problem.shapes)) {
      const lines = problem.explain(
        shape.make(new Random(1), Math.min(size.max, 3000), 1),
      );
      assert(
        lines.length <= 80 && lines.every(({ length }) => length <= 80),
        lines.join("\n"),
      );
    }
  });

  systemTest(
    `The command's copy of ${id} has every fixture, and all are valid`,
    () => {
      const folder = join(ROOT, "fixtures", id);
      const names = ["index.json"];
      for (
        const [name, { input, output }] of Object.entries(problem.fixtures)
      ) {
        parse(problem.validate, input);
        names.push(`${name}.in`, `${name}.out`);
        assertEquals(Deno.readTextFileSync(join(folder, `${name}.in`)), input);
        assertEquals(
          Deno.readTextFileSync(join(folder, `${name}.out`)),
          output,
        );
      }
      const found = Array.from(Deno.readDirSync(folder), ({ name }) => name);
      assertEquals(found.sort(), names.sort(), "Run `deno task fixture`");
    },
  );
}
