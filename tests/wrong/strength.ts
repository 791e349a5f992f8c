// The suite must accept the baselines and reject each wrong program. Each
// problem calls this from a file of its own, so that they run side by side.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { type KitTest, suite } from "../../cli/inputs/suite.ts";
import { Checker } from "../../cli/tasks/checker.ts";
import { type Judge, withJudge } from "../../cli/judging/judge.ts";
import { Search } from "../../cli/judging/search.ts";
import { kitInput, kitTask } from "../../cli/tasks/kit.ts";
import { parse } from "../../lib/input/tokens.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { baselinePath, compileBaseline, fastCompiler } from "../cpp.ts";
import { decode, NO_GXX, ROOT, systemTest } from "../support.ts";
import { WRONG, type Wrong } from "./programs.ts";

export function testStrength<Input>(problem: Problem<Input>) {
  const { id, memoryLimitMb: memoryMb } = problem;
  const task = kitTask(problem);
  // Without the fixtures, which were written with these faults in mind.
  const isGenerated = ({ group }: { group: string }) => group !== "fixtures";
  // Made once, since the large ones take longer to make than to run.
  const checkers = new Map<string, Checker<Input>>();

  async function firstFailure(judge: Judge, tests: KitTest<Input>[]) {
    for (const { name, load } of tests) {
      const checker = checkers.get(name) ?? new Checker(problem, load());
      checkers.set(name, checker);
      const result = await judge.test(checker);
      if (result.verdict !== "AC") return { input: checker.input, result };
    }
  }

  systemTest(
    `The suite accepts the ${id} baseline, plain and sanitized`,
    async () => {
      // The limit is generous because this is not a test of the machine's speed.
      const settings = {
        path: baselinePath(id),
        commandLine: [],
        compiler: await fastCompiler(true),
        seconds: 60,
        memoryMb,
      };
      const [path] = await compileBaseline(id);
      const built = { ...settings, path, compiler: undefined };
      for (const sanitize of [false, true]) {
        // Sanitizers would take minutes over the largest inputs.
        const tests = suite(problem).filter(({ name }) =>
          !sanitize || !name.includes("-max-")
        );
        const failure = await withJudge(
          task,
          sanitize ? { ...settings, sanitize } : built,
          (judge) => firstFailure(judge, tests),
        );
        assertEquals(failure?.result, undefined);
      }
    },
    NO_GXX,
  );

  for (const [fault, wrong] of Object.entries(WRONG[id] ?? {})) {
    systemTest(
      `The suite rejects a ${id} program that ${fault}`,
      async (folder) => {
        const path = join(folder, "wrong.cpp");
        const source = sourceOf(id, wrong);
        Deno.writeTextFileSync(path, source);
        const settings = {
          path,
          commandLine: [],
          compiler: await fastCompiler(wrong.needsSanitizers),
          seconds: wrong.isSlow ? problem.timeLimitSeconds : 20,
          memoryMb,
          sanitize: wrong.needsSanitizers,
        };
        await withJudge(task, settings, async (judge) => {
          const first = await firstFailure(
            judge,
            suite(problem).filter(isGenerated),
          );
          if (!first) throw new Error("Every test was accepted");
          if (wrong.isSlow || wrong.needsLargeInput) return;
          const search = new Search(async (question) => {
            const result = await judge.test(question, true);
            return result.verdict === "AC" ? undefined : result;
          });
          await search.try(kitInput(problem, first.input));
          await search.minimise(task.drawShort(1), 120);
          const { input, tokens, question, result } = search.best!;
          parse(problem.validate, input.bytes);
          assert(tokens <= 30, decode(input.bytes));
          if (!wrong.cause) return;
          const { cause } = await judge.diagnose(question, result);
          const [, line, message] = cause.text!.match(
            /wrong\.cpp:(\d+): (.*)/,
          )!;
          assertMatch(source.split("\n")[+line - 1], wrong.cause.line);
          assertMatch(message, wrong.cause.message);
        });
      },
      NO_GXX,
    );
  }
}

function sourceOf(id: string, { file, edits = [] }: Wrong) {
  const path = file ? join(ROOT, "tests/wrong", file) : baselinePath(id);
  return edits.reduce((source, [right, wrong]) => {
    assertEquals(source.split(right).length, 2, right);
    return source.replace(right, wrong);
  }, Deno.readTextFileSync(path));
}
