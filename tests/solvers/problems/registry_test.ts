// What must hold for every problem in the registry.
import {
  assert,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import { join } from "@std/path";
import { SolvedInput } from "../../../cli/tasks/kit/solved.ts";
import { Random } from "../../../lib/kit/random.ts";
import { parse } from "../../../lib/input/tokens.ts";
import * as api from "../../../mod.ts";
import { listed } from "../fixture_list.ts";
import { allProblems } from "../../problems.ts";
import {
  decode,
  encode,
  numbers,
  ROOT,
  smallInput,
  systemTest,
} from "../../support.ts";

for (const problem of allProblems) {
  const { id, size } = problem;
  const read = (text: string) =>
    parse((tokens) => problem.read(tokens, 1), text);

  for (const [name, { input, output }] of Object.entries(problem.fixtures)) {
    Deno.test(`${id}'s fixture ${name} agrees with exhaustive search`, () => {
      parse(problem.validate, input);
      const expected = numbers(output);
      const searched = problem.bruteForce(read(input));
      assertEquals(expected.slice(0, searched.length), searched);
    });
  }

  Deno.test(`${id} matches exhaustive search on its own small inputs`, () => {
    for (let seed = 0; seed < 1500; seed++) {
      const input = smallInput(problem, seed, Math.max(size.min, 1 + seed % 8));
      const checker = new SolvedInput(problem, input);
      const searched = problem.bruteForce(input);
      const answer = numbers(decode(checker.answer));
      assertEquals(answer.slice(0, searched.length), searched, `seed ${seed}`);
      assertEquals(
        checker.findFault(checker.answer),
        undefined,
        `seed ${seed}`,
      );
      assertEquals(
        checker.findFault(encode(answer.with(0, answer[0] + 1).join(" ")))
          ?.isMalformed,
        false,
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

  Deno.test(`The library's ${id} refuses what is not its input`, () => {
    const { solve } = api.problems[id as keyof typeof api.problems];
    assertThrows(() => solve(""), api.InputError, "line 1");
    assertThrows(() => solve(undefined as never), TypeError, "a string");
  });
}

systemTest("The command's copy and the tests' list have every fixture", () => {
  const list = (folder: string) =>
    [...Deno.readDirSync(join(ROOT, folder))].map(({ name }) => name).sort();
  assertEquals(list("fixtures"), allProblems.map(({ id }) => id).sort());
  for (const { id, fixtures } of allProblems) {
    const files = Object.entries(fixtures).flatMap((
      [name, { input, output }],
    ) => [[`${name}.in`, input], [`${name}.out`, output]]);
    assertEquals(
      list(`fixtures/${id}`),
      ["index.json", ...files.map(([name]) => name)].sort(),
    );
    for (const [name, text] of files) {
      assertEquals(listed[`${id}/${name}`], text);
      assertEquals(
        Deno.readTextFileSync(join(ROOT, "fixtures", id, name)),
        text,
      );
    }
  }
});
