// Runs a list of tests, and keeps what a report needs.
import { AnswerNeeded } from "../helpers/checkers/trusted.ts";
import { progress } from "../io/terminal.ts";
import type { Input, Question, Test } from "../tasks/task.ts";
import { LaterFaults } from "./faults.ts";
import type { Judge, Result } from "./judge.ts";
import { countVerdicts } from "./verdict.ts";

/** A program that hangs on every test would otherwise take many minutes. */
const MAX_TIMEOUTS = 5;

export type TestResult =
  & Pick<Test, "name" | "group" | "source">
  & Pick<Result, "verdict" | "message" | "seconds" | "cpuSeconds" | "memoryMb">
  & { readonly likelyCause: string | null; readonly answer?: string };

export interface TestRuns {
  readonly rows: readonly TestResult[];
  /** How many tests ran to their end, but had no answer to compare with. */
  readonly skipped: number;
  /** Of those, how many had no answer file and no reference. */
  readonly unanswered: number;
  readonly notRun: number;
  /** Why those were not run, such as "5 timeouts". */
  readonly reason: string;
  /** What else may explain the first failure, and what went wrong after it. */
  readonly notes: readonly string[];
  readonly first?: {
    test: Test;
    input: Input;
    question: Question;
    result: Result;
  };
}

/** `show` gets each row, and returns false if nobody reads them any more. */
export async function runTests(
  judge: Judge,
  tests: readonly Test[],
  show: (row: TestResult) => boolean,
): Promise<TestRuns> {
  const rows: TestResult[] = [];
  let first: TestRuns["first"];
  let doubts: string[] = [];
  let timeouts = 0;
  let skipped = 0;
  let unanswered = 0;
  const faults = new LaterFaults();
  /** Returns whether to go on. */
  const runTest = async (test: Test): Promise<boolean> => {
    const { name, group, source, load } = test;
    const count = `Test ${rows.length + skipped + 1} of ${tests.length}`;
    progress(`${[count, ...countVerdicts(rows)].join(", ")}: ${name}`);
    const input = await load();
    const question = await input.pose();
    if (question === "invalid") throw new Error(`${name} is not valid`);
    const tested = await judge.test(question).catch((error) => {
      if (!(error instanceof AnswerNeeded && test.mayLackAnswer)) throw error;
    });
    if (!tested || tested.isUnchecked) {
      skipped++;
      if (question.answer === "none") unanswered++;
      return true;
    }
    // Only the first failure is shown.
    if (first) tested.talk?.transcript.discard();
    let result = tested;
    if (result.verdict !== "AC" && !first) {
      result = await faults.survive(() => judge.diagnose(question, result)) ??
        result;
      first = { test, input, question, result };
      doubts = await faults.survive(() => judge.doubts(question, result)) ?? [];
    }
    const { verdict, message, seconds, cpuSeconds, memoryMb } = result;
    const figures = { verdict, message, seconds, cpuSeconds, memoryMb };
    const likelyCause = result.cause.text ?? null;
    const answer = question.answerFile;
    rows.push({ name, group, source, ...figures, likelyCause, answer });
    if (result.verdict === "TLE") timeouts++;
    return show(rows.at(-1)!) && timeouts < MAX_TIMEOUTS;
  };
  for (const test of tests) {
    const goesOn = first ? faults.survive(() => runTest(test)) : runTest(test);
    if (!await goesOn) break;
  }
  const notRun = tests.length - rows.length - skipped;
  const reason = timeouts === MAX_TIMEOUTS ? `${timeouts} timeouts` : "a fault";
  return {
    rows,
    skipped,
    unanswered,
    notRun,
    reason,
    notes: [...doubts, ...faults.notes()],
    first,
  };
}
