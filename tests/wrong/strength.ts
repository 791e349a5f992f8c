import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { withJudge } from "../../cli/judging/judge.ts";
import { countTokens, minimise } from "../../cli/judging/search.ts";
import { suite } from "../../cli/inputs/suite.ts";
import { parse } from "../../lib/input/tokens.ts";
import { allProblems } from "../problems.ts";
import {
  baselinePath,
  cli,
  NO_GXX,
  ROOT,
  succeed,
  systemTest,
} from "../support.ts";
import { WRONG } from "./programs.ts";

for (const problem of allProblems) {
  const { id } = problem;

  systemTest(`The suite accepts the ${id} baseline`, async () => {
    // The limit is generous because this is not a test of the machine's speed.
    const { stdout } = await succeed(
      cli("judge", id, baselinePath(id), "--json", "--time-limit", "60"),
    );
    const { verdict, tests } = JSON.parse(stdout);
    assertEquals([verdict, tests.length], ["AC", suite(problem).length]);
  }, NO_GXX);

  for (
    const [fault, { file, edits = [], needsLargeInput }] of Object.entries(
      WRONG[id] ?? {},
    )
  ) {
    systemTest(
      `The suite rejects a ${id} program that ${fault}`,
      async (folder) => {
        let source = Deno.readTextFileSync(
          file ? join(ROOT, "tests/wrong", file) : baselinePath(id),
        );
        for (const [right, wrong] of edits) {
          assertEquals(source.split(right).length, 2, right);
          source = source.replace(right, wrong);
        }
        const path = join(folder, "wrong.cpp");
        Deno.writeTextFileSync(path, source);
        await withJudge(problem, {
          operands: [id, path],
          flags: {},
          commandLine: [],
        }, async (judge) => {
          const attempt = async (input: unknown) => {
            const { verdict } = await judge.test(input);
            return verdict === "AC" ? undefined : verdict;
          };
          // Without the fixtures, which were written with these faults in mind.
          for (
            const test of suite(problem).filter(({ name }) =>
              !(name in problem.fixtures)
            )
          ) {
            const input = test.load(), result = await attempt(input);
            if (!result) continue;
            if (needsLargeInput) return;
            const text = problem.write(
              (await minimise(problem, attempt, { input, result }, 1, 120))
                .input,
            );
            parse(problem.validate, text);
            return assert(countTokens(text) <= 30, text);
          }
          throw new Error("Every test was accepted");
        });
      },
      NO_GXX,
    );
  }
}
