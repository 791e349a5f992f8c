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

/** The table, one cell at a time. kernel.as.ts has the same, eight at a time. */
export function newTable([p1, p2, p3]: Triple): Table {
  const stride = p2 + 1;
  const loads = new Int16Array((p1 + 1) * stride);
  function add([c1, c2, c3]: Triple, lowestRow: number): void {
    // Downwards, so the cells read still hold the loads before this problem.
    for (let a = p1; a >= lowestRow; a--) {
      for (let b = p2; b >= 0; b--) {
        const cell = a * stride + b;
        let least = loadAfter(loads[cell], c3, p3);
        if (a >= c1) least = Math.min(least, loads[cell - c1 * stride]);
        if (b >= c2) least = Math.min(least, loads[cell - c2]);
        loads[cell] = least;
      }
    }
  }
  return { loads, stride, add };
}

/** Person 3 solves the problem if it fits; if not, it is one more skipped. */
function loadAfter(load: number, c3: number, p3: number): number {
  return Math.min(load + c3, Math.max(load, p3) + 1);
}
