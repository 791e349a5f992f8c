// The suite must reject each wrong program.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { type Judge, withJudge } from "../../../cli/judging/judge.ts";
import { Search } from "../../../cli/judging/search.ts";
import { kitInput, kitTask } from "../../../cli/tasks/kit/task.ts";
import { parse } from "../../../lib/input/tokens.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { baselinePath, compileOnce } from "../../cpp.ts";
import type { SolvedSuite } from "../suites/solved.ts";
import { decode, NO_GXX, ROOT, systemTest } from "../../support.ts";
import { WRONG, type Wrong } from "./programs.ts";

/** The headers that the programs need, which build faster than all of them. */
const HEADERS = ["algorithm", "array", "climits", "iostream", "queue", "vector"]
  .map((name) => `#include <${name}>`).join("\n");

export function testStrength<Input>(
  problem: Problem<Input>,
  suite: SolvedSuite<Input>,
) {
  const { id, memoryLimitMb: memoryMb } = problem;
  const task = kitTask(problem);
  // Without the fixtures, which were written with these faults in mind.
  const isGenerated = ({ group }: { group: string }) => group !== "fixtures";

  async function firstFailure(judge: Judge, tests: typeof suite) {
    for (const test of tests) {
      const checker = test.solved();
      const result = await judge.test(checker);
      if (result.verdict !== "AC") return { input: checker.input, result };
    }
  }

  /** For a program that the judge must build itself. */
  function asSource(folder: string, wrong: Wrong) {
    const path = join(folder, "wrong.cpp");
    const source = sourceOf(id, wrong).replace(
      "#include <bits/stdc++.h>",
      HEADERS,
    );
    Deno.writeTextFileSync(path, source);
    return { path, commandLine: [] };
  }

  // The limits are generous because this is not a test of the machine's speed.
  const limits = { seconds: 60, memoryMb };

  systemTest(
    `The suite accepts the ${id} baseline, sanitized`,
    async (folder) => {
      // Sanitizers would take minutes over the largest inputs.
      const tests = suite.filter((test) => !test.isLargest);
      const settings = { ...limits, ...asSource(folder, {}), sanitize: true };
      const failure = await withJudge(
        task,
        settings,
        (judge) => firstFailure(judge, tests),
      );
      assertEquals(failure?.result, undefined);
    },
    NO_GXX,
  );

  // Large inputs come last: while they are held, each fork of this process is slow.
  const isLarge = ({ isSlow, needsLargeInput }: Wrong) =>
    +!!(isSlow || needsLargeInput);
  const wrongs = Object.entries(WRONG[id] ?? {}).sort(([, a], [, b]) =>
    isLarge(a) - isLarge(b)
  );
  const plain = wrongs.map(([, wrong]) => wrong).filter(({ cause }) => !cause);
  for (const [fault, wrong] of wrongs) {
    systemTest(
      `The suite rejects a ${id} program that ${fault}`,
      async (folder) => {
        const program = wrong.cause ? asSource(folder, wrong) : {
          commandLine: [
            ...await compileOnce(joined(id, plain)),
            `${plain.indexOf(wrong)}`,
          ],
        };
        const settings = {
          ...program,
          seconds: wrong.isSlow ? problem.timeLimitSeconds : 20,
          memoryMb,
          sanitize: wrong.needsSanitizers,
        };
        await withJudge(task, settings, async (judge, open) => {
          const first = await firstFailure(
            judge,
            suite.filter(isGenerated),
          );
          if (!first) throw new Error("Every test was accepted");
          if (wrong.isSlow || wrong.needsLargeInput) return;
          const search = new Search(async (question) => {
            const result = await judge.test(question, true);
            return result.verdict === "AC" ? undefined : result;
          });
          await search.fails(kitInput(problem, first.input));
          await search.minimise(open.shortTests(1), 120);
          const { input, tokens, question, result } = search.best!;
          parse(problem.validate, input.bytes);
          assert(tokens <= 30, decode(input.bytes));
          if (!wrong.cause) return;
          const { cause } = await judge.diagnose(question, result);
          const [, path, line, message] = cause.text!.match(
            /(.*wrong\.cpp):(\d+): (.*)/,
          )!;
          assertMatch(
            Deno.readTextFileSync(path).split("\n")[+line - 1],
            wrong.cause.line,
          );
          assertMatch(message, wrong.cause.message);
        });
      },
      NO_GXX,
    );
  }
}

/** All in one program, whose argument picks one, so that they share a build. */
function joined(id: string, wrongs: Wrong[]) {
  const spaces = wrongs.map((wrong, i) => {
    const body = sourceOf(id, wrong).replace(/^#include.*/gm, "");
    return `namespace w${i} {\n${body.replace("int main()", "void run()")}}`;
  });
  const runs = wrongs.map((_, i) => `w${i}::run`);
  return `#include <bits/stdc++.h>\n${spaces.join("\n")}
void (*const runs[])() = {${runs}};
int main(int, char** choice) { runs[atoi(choice[1])](); }`;
}

function sourceOf(id: string, { file, edits = [] }: Wrong) {
  const path = file ? join(ROOT, "tests/judge/wrong", file) : baselinePath(id);
  return edits.reduce((source, [right, wrong]) => {
    assertEquals(source.split(right).length, 2, right);
    return source.replace(right, wrong);
  }, Deno.readTextFileSync(path));
}
