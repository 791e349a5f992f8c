// The method and its proof are in docs/ropeway.md. This file is also compiled
// to solve.wasm, so it keeps to the TypeScript that lib/compiled.ts describes.
//
// `costs` and `forced` go by position, from the foot station at 0 to the top
// station at n + 1, and both are 0 at the stations.

/** A sum that passes 32 bits. It stays below 2^53, so it is exact. */
type Total = number;

const UNREACHABLE = 0x7fffffff;

/** 1 at each tower of a cheapest plan. O(n). */
export function cheapestPlan(
  costs: Int32Array,
  forced: Uint8Array,
  k: number,
): Uint8Array {
  const built = new Uint8Array(costs.length);
  trace(costs, forced, sweep(costs, forced, k, 1), built);
  return built;
}

/** The least total under each change: position, cost, position, ... O(n + q). */
export function totalsAfterChanges(
  costs: Int32Array,
  forced: Uint8Array,
  k: number,
  changes: Int32Array,
): Float64Array {
  const fromFoot = sweep(costs, forced, k, 1);
  const fromTop = sweep(costs, forced, k, -1);
  const built = new Uint8Array(costs.length);
  const total = trace(costs, forced, fromFoot, built);
  // A detour takes O(k), but the plan has only O(n / k) unforced towers.
  const detours = new Map<number, number>();
  const totals = new Float64Array(changes.length >> 1);
  for (let i = 0; i < totals.length; i++) {
    const at = changes[2 * i], rise = changes[2 * i + 1] - costs[at];
    if (forced[at]) {
      totals[i] = total + rise;
    } else if (built[at]) {
      if (!detours.has(at)) {
        detours.set(at, detour(fromFoot, fromTop, k, at, costs[at]));
      }
      totals[i] = total + Math.min(rise, detours.get(at) as number);
    } else {
      const through = fromFoot[at] + fromTop[at] - costs[at];
      const slack = (through - fromFoot[costs.length - 1]) | 0;
      totals[i] = total + Math.min(0, slack + rise);
    }
  }
  return totals;
}

/**
 * The cheapest way from one station to a tower at each position: its price
 * plus the least of the k entries before it. Entries wrap at 32 bits, since
 * only their differences are used, and those are small.
 */
export function sweep(
  costs: Int32Array,
  forced: Uint8Array,
  k: number,
  step: number,
): Int32Array {
  const best = new Int32Array(costs.length);
  // The last k entries are the end of one block of k and the start of the
  // next: `older` has the first's suffix minima, `newer` the second's minimum.
  const older = new Int32Array(k);
  let at = step > 0 ? 0 : best.length - 1, offset = 0, newer = 0;
  for (let left = best.length - 1; left > 0; left--) {
    at += step;
    const own = price(costs[at], forced[at]), fromOlder = older[offset];
    const total = (lesser(fromOlder, newer) + own) | 0;
    best[at] = total;
    newer = lesser(newer, (fromOlder + own) | 0);
    if (++offset < k) continue;
    newer = total;
    for (let back = at, least = total; offset > 0; back -= step) {
      least = lesser(best[back], least);
      older[--offset] = least;
    }
  }
  return best;
}

/** Marks a cheapest plan in `built`, from the top down, and returns its cost. */
export function trace(
  costs: Int32Array,
  forced: Uint8Array,
  fromFoot: Int32Array,
  built: Uint8Array,
): Total {
  let total: Total = 0;
  // `wanted` is the entry that the next tower down must have.
  let wanted = fromFoot[costs.length - 1];
  for (let at = costs.length - 2; at > 0; at--) {
    const cost = costs[at], isForced = forced[at];
    const onRoute = fromFoot[at] === wanted ? 1 : 0;
    wanted = (wanted - onRoute * price(cost, isForced)) | 0;
    const isBuilt = onRoute | isForced;
    built[at] = isBuilt ? 1 : 0;
    total += isBuilt * cost;
  }
  return total;
}

/** What it adds to step over `at`, a tower of a cheapest plan. O(k). */
function detour(
  fromFoot: Int32Array,
  fromTop: Int32Array,
  k: number,
  at: number,
  cost: number,
): number {
  // `landing` is the best tower past `at` that is in reach of `left`.
  let least = UNREACHABLE, landing = UNREACHABLE;
  for (let right = at + 1, left = right - k; left < at; left++, right++) {
    if (right < fromTop.length) {
      landing = Math.min(landing, (fromTop[right] - fromTop[at]) | 0);
    }
    if (left >= 0) {
      const takeOff = (fromFoot[left] - fromFoot[at]) | 0;
      least = Math.min(least, takeOff + landing + cost);
    }
  }
  return least;
}

/** A forced tower is paid for in any case, so the search sees it as free. */
function price(cost: number, isForced: number): number {
  return isForced ? 0 : cost;
}

/** The lesser of two wrapped entries that are less than 2^31 apart. */
function lesser(a: number, b: number): number {
  return ((a - b) | 0) < 0 ? a : b;
}
