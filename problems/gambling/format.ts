import {
  type Field,
  MAX_SCALE,
  type Reading,
  type Tokens,
} from "../../lib/input/tokens.ts";
import { writeLines } from "../../lib/writer.ts";
import * as compiled from "./compiled.ts";
import { type Case, mostSolved } from "./solve.ts";

export const TITLE = "Fair Gambling";
export const HINT =
  "T, then for each case N, the three budgets, and each person's N efforts";

/** The statement's constraints, with each count multiplied by `scale`. */
export function limits(
  scale: number,
): Record<"cases" | "problems" | "budget" | "effort", Field> {
  return {
    cases: { name: "the number of cases T", min: 1, max: 200 * scale },
    // Also the limit on the sum of N.
    problems: { name: "the number of problems N", min: 1, max: 200 * scale },
    budget: { name: "a budget p", min: 1, max: 500 },
    effort: { name: "an effort c", min: 1, max: 500 },
  };
}

/** The statement has a row for each person; the solver, one for each problem. */
export function toCase(
  budgets: ArrayLike<number>,
  [first, second, third]: readonly ArrayLike<number>[],
): Case {
  return {
    budgets: [budgets[0], budgets[1], budgets[2]],
    efforts: Array.from(first, (c1, j) => [c1, second[j], third[j]]),
  };
}

export function* read(tokens: Tokens, scale: number): Reading<Case[]> {
  const limit = limits(scale);
  const cases: Case[] = [];
  let sumN = 0;
  for (let left = yield* tokens.int(limit.cases); left > 0; left--) {
    const n = yield* tokens.int(limit.problems);
    tokens.checkSum(limit.problems, sumN += n, limit.problems.max);
    const budgets = new Int32Array(3);
    const rows = [0, 1, 2].map(() => new Int32Array(n));
    yield* tokens.ints(limit.budget, budgets, 0, 3);
    for (const row of rows) yield* tokens.ints(limit.effort, row, 0, n);
    cases.push(toCase(budgets, rows));
  }
  return cases;
}

/** The tests also pass plain.ts as `solver`. */
export function* answer(
  tokens: Tokens,
  solver = compiled,
): Reading<Uint8Array> {
  const cases = yield* read(tokens, MAX_SCALE);
  return writeLines(cases.map((current) => mostSolved(current, solver)));
}
