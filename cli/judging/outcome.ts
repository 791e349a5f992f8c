// Runs a list of tests, and keeps what a report needs.
import { progress } from "../io/terminal.ts";
import type { Input, Question, Test } from "../tasks/task.ts";
import type { Judge, Result } from "./judge.ts";
import { countVerdicts } from "./verdict.ts";

/** A program that hangs on every test would otherwise take many minutes. */
export const MAX_TIMEOUTS = 5;

export type Row =
  & Pick<Test, "name" | "group" | "source" | "answer">
  & Pick<Result, "verdict" | "message" | "seconds" | "cpuSeconds" | "memoryMb">
  & { readonly likelyCause: string | null };

export interface Outcome {
  readonly rows: readonly Row[];
  /** How many tests had no answer in time. */
  readonly skipped: number;
  readonly notRun: number;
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
  show: (row: Row) => boolean,
): Promise<Outcome> {
  const rows: Row[] = [];
  let first: Outcome["first"];
  let timeouts = 0;
  let skipped = 0;
  for (const test of tests) {
    const { name, group, source, answer, load } = test;
    const count = `Test ${rows.length + skipped + 1} of ${tests.length}`;
    progress(`${[count, ...countVerdicts(rows)].join(", ")}: ${name}`);
    const input = await load();
    const question = await input.pose();
    if (typeof question === "string") {
      skipped++;
      continue;
    }
    let result = await judge.test(question);
    if (result.verdict !== "AC" && !first) {
      result = await judge.diagnose(question, result);
      first = { test, input, question, result };
    }
    const { verdict, message, seconds, cpuSeconds, memoryMb } = result;
    const figures = { verdict, message, seconds, cpuSeconds, memoryMb };
    const likelyCause = result.cause.text ?? null;
    rows.push({ name, group, source, ...figures, likelyCause, answer });
    const isRead = show(rows.at(-1)!);
    if (result.verdict === "TLE") timeouts++;
    if (!isRead || timeouts === MAX_TIMEOUTS) break;
  }
  return { rows, skipped, notRun: tests.length - rows.length - skipped, first };
}
