// Runs a list of tests, and keeps what a report needs.
import type { Basis } from "../doubts/outcome.ts";
import { AnswerNeeded } from "../helpers/checkers/program.ts";
import { HelperFault } from "../helpers/helper.ts";
import { Refusal } from "../io/refusal.ts";
import { progress } from "../io/terminal.ts";
import type { Input, Question, Test } from "../tasks/task.ts";
import type { Examiner } from "./examiner.ts";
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
  /** What the results that were examined rest on. */
  readonly bases: readonly Basis[];
  /** The first fault of a helper, which kept its test from being run. */
  readonly fault?: Refusal;
  /** What else may explain the first failure, and what went wrong after it. */
  readonly notes: readonly string[];
  /** The first failure that is sure, or else the first. */
  readonly first?: TriedTest;
}

interface TriedTest {
  readonly test: Test;
  readonly input: Input;
  readonly question: Question;
  readonly result: Result;
  readonly row: number;
}

/** `show` gets each row, and returns false if nobody reads them any more. */
export async function runTests(
  judge: Judge,
  examiner: Examiner,
  tests: readonly Test[],
  show: (row: TestResult) => boolean,
): Promise<TestRuns> {
  const rows: TestResult[] = [];
  const bases: Basis[] = [];
  let first: TriedTest | undefined;
  let isDecided = false;
  let fault: Refusal | undefined;
  let timeouts = 0;
  let skipped = 0;
  let unanswered = 0;
  const laterFaults = new LaterFaults();
  /** Returns whether to go on. */
  const runTest = async (test: Test, index: number): Promise<boolean> => {
    const count = `Test ${index + 1} of ${tests.length}`;
    progress(`${[count, ...countVerdicts(rows)].join(", ")}: ${test.name}`);
    const input = await test.load();
    const question = await input.pose();
    if (question === "invalid") throw new Error(`${test.name} is not valid`);
    const result = await judge.test(question).catch((error) => {
      if (!(error instanceof AnswerNeeded && test.mayLackAnswer)) throw error;
    });
    if (!result || result.isUnchecked) {
      skipped++;
      if (question.answer === "none") unanswered++;
      return true;
    }
    const tried = { test, input, question, result, row: rows.length };
    if (!isDecided) {
      const basis = await examiner.examine(tried);
      bases.push(basis);
      isDecided = basis.hasFailed && examiner.isSureFailure(basis);
      if (isDecided || basis.hasFailed && !first) first = tried;
    }
    if (first !== tried) result.talk?.transcript.discard();
    rows.push(rowOf(tried));
    if (result.verdict === "TLE") timeouts++;
    return show(rows.at(-1)!) && timeouts < MAX_TIMEOUTS;
  };
  /** The other tests may not need that helper. One that hangs is not waited for again. */
  const passOver = (error: unknown): boolean => {
    if (error instanceof Refusal) fault ??= error;
    else if (first) laterFaults.add(error);
    else throw error;
    return error instanceof HelperFault ? !error.hasTimedOut : error === fault;
  };
  for (const [index, test] of tests.entries()) {
    if (!await runTest(test, index).catch(passOver)) break;
  }

  let hints: string[] = [];
  if (first) {
    const { question, result } = first;
    const diagnose = (): Promise<Result> => judge.diagnose(question, result);
    first = { ...first, result: await laterFaults.survive(diagnose) ?? result };
    rows[first.row] = rowOf(first);
    hints = await laterFaults.survive(() => judge.hints(question, result)) ??
      [];
  }
  return {
    rows,
    skipped,
    unanswered,
    notRun: tests.length - rows.length - skipped,
    reason: timeouts === MAX_TIMEOUTS ? `${timeouts} timeouts` : "a fault",
    bases,
    fault,
    notes: [...hints, ...laterFaults.notes()],
    first,
  };
}

function rowOf({ test, question, result }: TriedTest): TestResult {
  const { name, group, source } = test;
  const { verdict, message, seconds, cpuSeconds, memoryMb } = result;
  const figures = { verdict, message, seconds, cpuSeconds, memoryMb };
  const likelyCause = result.cause.text ?? null;
  const answer = question.answerFile;
  return { name, group, source, ...figures, likelyCause, answer };
}
