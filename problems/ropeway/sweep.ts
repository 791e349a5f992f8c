/// <reference types="../../lib/wasm/types.d.ts" />
import { min } from "../../lib/wasm/min.ts";

/**
 * Fills `best` with the cheapest way from one station to a tower at each
 * position: its cost plus the least of the k entries before it. `step` is 1
 * from the foot and -1 from the top. Entries wrap at 32 bits, since only their
 * differences are used, and those are small. `best` may be `costs`. O(n).
 */
export function sweep(
  costs: Int32Array,
  k: i32,
  step: i32,
  best: Int32Array,
): void {
  // The k entries before `at` are the end of one block of k and the start of
  // the next. `older` has the first's suffix minima and `newer` the second's
  // minimum, both less `base`, which keeps them from wrapping.
  const older = new Int32Array(k);
  let base = 0;
  let at = step > 0 ? 0 : best.length - 1;
  for (let left = best.length - 1; left > 0; left -= k) {
    const length = min(left, k);
    let newer = 0;
    for (let i = 0; i < length; i++) {
      at += step;
      const cost = costs[at];
      const fromOlder = older[i];
      best[at] = (base + min(fromOlder, newer) + cost) | 0;
      newer = min(newer, fromOlder + cost);
    }
    base = best[at];
    let least = 0;
    let back = at;
    for (let i = length - 1; i >= 0; i--, back -= step) {
      least = min(least, (best[back] - base) | 0);
      older[i] = least;
    }
  }
}
