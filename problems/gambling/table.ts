/** One number for each of the three people. */
export type Triple = readonly [number, number, number];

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
