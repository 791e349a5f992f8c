// README.md has the method and its proof.
import * as compiled from "./compiled.ts";
import type { Triple } from "./table.ts";

export interface Case {
  readonly budgets: Triple;
  /** For each problem, what it would cost each person. */
  readonly efforts: readonly Triple[];
}

/** Person 3 does best to take the leftover problems in this order. */
export function cheapestFirst({ efforts }: Case): number[] {
  return [...efforts.keys()].sort((i, j) => efforts[i][2] - efforts[j][2]);
}

export function mostSolved(current: Case, { newTable } = compiled): number {
  const { budgets, efforts } = current;
  const [p1, p2, p3] = budgets;
  const { loads, stride, add } = newTable(budgets);
  // The answer's cell looks back no further than person 1 could still spend.
  let toCome = efforts.reduce((sum, [c1]) => sum + c1, 0);
  for (const problem of cheapestFirst(current)) {
    toCome -= efforts[problem][0];
    add(efforts[problem], Math.max(0, p1 - toCome));
  }
  return efforts.length - Math.max(0, loads[p1 * stride + p2] - p3);
}
