// Runs a list of tests, and keeps what a report needs.
import type { Problem } from "../../lib/kit/problem.ts";
import type { Test } from "../inputs/suite.ts";
import { progress } from "../io/terminal.ts";
import { Checker } from "../tasks/checker.ts";
import type { Judge, Result } from "./judge.ts";
import { countVerdicts } from "./verdict.ts";

/** A program that hangs on every test would otherwise take many minutes. */
export const MAX_TIMEOUTS = 5;

export type Row =
  & Pick<Test, "name" | "group" | "source">
  & Pick<Result, "verdict" | "message" | "seconds" | "cpuSeconds" | "memoryMb">
  & { readonly likelyCause: string | null };

export interface Outcome {
  readonly rows: readonly Row[];
  readonly notRun: number;
  readonly first?: { test: Test; checker: Checker; result: Result };
}

/** `show` gets each row, and returns false if nobody reads them any more. */
export async function runTests(
  problem: Problem,
  judge: Judge,
  tests: readonly Test[],
  show: (row: Row) => boolean,
): Promise<Outcome> {
  const rows: Row[] = [];
  let first: Outcome["first"];
  let timeouts = 0;
  for (const test of tests) {
    const { name, group, source, load } = test;
    const count = `Test ${rows.length + 1} of ${tests.length}`;
    progress(`${[count, ...countVerdicts(rows)].join(", ")}: ${name}`);
    const checker = new Checker(problem, load());
    let result = await judge.test(checker);
    if (result.verdict !== "AC" && !first) {
      result = await judge.diagnose(checker, result);
      first = { test, checker, result };
    }
    const { verdict, message, seconds, cpuSeconds, memoryMb } = result;
    const figures = { verdict, message, seconds, cpuSeconds, memoryMb };
    const likelyCause = result.cause.text ?? null;
    rows.push({ name, group, source, ...figures, likelyCause });
    const isRead = show(rows.at(-1)!);
    if (result.verdict === "TLE") timeouts++;
    if (!isRead || timeouts === MAX_TIMEOUTS) break;
  }
  return { rows, notRun: tests.length - rows.length, first };
}
