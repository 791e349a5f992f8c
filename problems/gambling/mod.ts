import {
  checkArray,
  checkInts,
  checkObject,
  exactly,
} from "../../lib/arguments.ts";
import { MAX_SCALE } from "../../lib/input/tokens.ts";
import { type TextSolver, textSolver } from "../../lib/text_solver.ts";
import { assign } from "./assign.ts";
import { answer, limits, TITLE, toCase } from "./format.ts";
import { type Case, mostSolved } from "./solve.ts";

export const gambling: TextSolver = textSolver(
  { title: TITLE, timeLimitSeconds: 1, memoryLimitMb: 1024 },
  answer,
);

/** Three people and N problems. {@linkcode solveGambling} has an example. */
export interface Team {
  /** What each person may spend: three integers from 1 to 500. */
  readonly budgets: ArrayLike<number>;
  /** `efforts[person][problem]`: three rows of 1 to 2,000 integers from 1 to 500. */
  readonly efforts: readonly ArrayLike<number>[];
}

/**
 * The most problems that three people can solve within their budgets.
 *
 * Constraints: those of {@linkcode Team}. Otherwise it throws a `RangeError` or
 * a `TypeError`.
 *
 * Complexity: O(N p1 p2) time and O(p1 p2) memory.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { solveGambling } from "@upsolve/upsolve";
 *
 * const efforts = [[2, 9, 9], [9, 3, 9], [9, 9, 9]];
 * assertEquals(solveGambling({ budgets: [2, 3, 4], efforts }), 2);
 * ```
 */
export function solveGambling(team: Team): number {
  return mostSolved(checked(team));
}

/**
 * Who solves which problem in a best plan. `assigned[person]` holds that
 * person's problems as rising indices.
 *
 * Constraints: those of {@linkcode Team}. Otherwise it throws a `RangeError` or
 * a `TypeError`.
 *
 * Complexity: O(N p1 p2) time and O(sqrt(N) p1 p2) memory.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { planGambling } from "@upsolve/upsolve";
 *
 * const efforts = [[2, 9, 9], [9, 3, 9], [9, 9, 9]];
 * assertEquals(planGambling({ budgets: [2, 3, 4], efforts }), {
 *   solved: 2,
 *   assigned: [[0], [1], []],
 * });
 * ```
 */
export function planGambling(
  team: Team,
): { solved: number; assigned: number[][] } {
  const assigned = assign(checked(team));
  return { solved: assigned.flat().length, assigned };
}

function checked(team: Team): Case {
  checkObject(team, "team");
  const { budgets, efforts } = team;
  const { budget, problems, effort } = limits(MAX_SCALE);
  checkInts(budgets, "budgets", exactly(3), budget);
  checkArray(efforts, "efforts", exactly(3));
  const n = checkArray(efforts[0], "efforts[0]", problems);
  for (const person of [0, 1, 2]) {
    checkInts(efforts[person], `efforts[${person}]`, exactly(n), effort);
  }
  return toCase(budgets, efforts);
}
