// The method and its proof are in docs/gambling.md.
import { newTable } from "./simd.ts";

/** One number for each of the three people. */
export type Triple = readonly [number, number, number];

export interface Case {
  readonly budgets: Triple;
  /** For each problem, what it would cost each person. */
  readonly efforts: readonly Triple[];
}

/**
 * `loads[a * stride + b]` is the least load on person 3 when persons 1 and 2
 * may spend a and b. A load is what person 3 has spent, or once that person is
 * full, their budget plus the number of problems skipped.
 */
export interface Table {
  readonly loads: Int16Array;
  readonly stride: number;
  /** Takes in one more problem. Rows below `lowestRow` go stale. */
  add(efforts: Triple, lowestRow: number): void;
}

/** Person 3 does best to take the leftover problems in this order. */
export function cheapestFirst({ efforts }: Case): number[] {
  return [...efforts.keys()].sort((i, j) => efforts[i][2] - efforts[j][2]);
}

export function mostSolved(current: Case): number {
  const { budgets, efforts } = current, [p1, p2, p3] = budgets;
  const { loads, stride, add } = newTable(budgets);
  // The answer's cell looks back no further than person 1 could still spend.
  let toCome = efforts.reduce((sum, [c1]) => sum + c1, 0);
  for (const problem of cheapestFirst(current)) {
    toCome -= efforts[problem][0];
    add(efforts[problem], Math.max(0, p1 - toCome));
  }
  return efforts.length - Math.max(0, loads[p1 * stride + p2] - p3);
}
