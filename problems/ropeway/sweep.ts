/// <reference types="../../lib/wasm/types.d.ts" />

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
  // The last k entries are the end of one block of k and the start of the
  // next: `older` has the first's suffix minima, `newer` the second's minimum.
  const older = new Int32Array(k);
  let newer = 0;
  let offset = 0;
  let at = step > 0 ? 0 : best.length - 1;
  for (let left = best.length - 1; left > 0; left--) {
    at += step;
    const cost = costs[at];
    const fromOlder = older[offset];
    const total = (lesser(fromOlder, newer) + cost) | 0;
    best[at] = total;
    newer = lesser(newer, (fromOlder + cost) | 0);
    if (++offset < k) continue;
    newer = total;
    let least = total;
    for (let back = at; offset > 0; back -= step) {
      least = lesser(least, best[back]);
      older[--offset] = least;
    }
  }
}

/** The lesser of two wrapped entries that are less than 2^31 apart. */
function lesser(a: i32, b: i32): i32 {
  return ((a - b) | 0) < 0 ? a : b;
}
