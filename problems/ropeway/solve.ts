/// <reference types="../../lib/wasm/types.d.ts" />
// README.md has the method and its proof. The script runs this file compiled,
// as solve.wasm: after an edit, run `deno task wasm`.
//
// `costs` and `towers` go by position, from the foot station at 0 to the top
// station at n + 1, and both are 0 at the stations. `towers` starts with 1
// where a tower is forced. Both are overwritten.
import { min } from "../../lib/wasm/min.ts";
import { sweep } from "./sweep.ts";

// The flags in `towers`.
const FORCED = 1;
const ON_ROUTE = 2;

const UNREACHABLE = 0x7fffffff;

/** Returns `towers`, now above 0 at each tower of a cheapest plan. O(n). */
export function cheapestPlan(
  costs: Int32Array,
  towers: Uint8Array,
  k: i32,
): Uint8Array {
  const fromFoot = new Int32Array(costs.length);
  payForForced(costs, towers);
  sweep(costs, k, 1, fromFoot);
  trace(costs, towers, fromFoot);
  return towers;
}

/** The least total if `changed[i]` cost `newCosts[i]`, for each i. O(n + q). */
export function totalsAfterChanges(
  costs: Int32Array,
  towers: Uint8Array,
  k: i32,
  changed: Int32Array,
  newCosts: Int32Array,
): Float64Array {
  const oldCosts = new Int32Array(changed.length);
  for (let i = 0; i < changed.length; i++) oldCosts[i] = costs[changed[i]];
  const paid = payForForced(costs, towers);
  const fromFoot = new Int32Array(costs.length);
  sweep(costs, k, 1, fromFoot);
  const total = paid + trace(costs, towers, fromFoot);
  // Over the costs: touching a third array that long would take longer.
  const fromTop = costs;
  sweep(costs, k, -1, fromTop);

  // A detour takes O(k), but the plan has only O(n / k) unforced towers.
  const detours = new Map<i32, i32>();
  const totals = new Float64Array(changed.length);
  for (let i = 0; i < totals.length; i++) {
    const at = changed[i];
    const cost = oldCosts[i];
    const rise = newCosts[i] - cost;
    if (towers[at] & FORCED) {
      totals[i] = total + rise;
    } else if (towers[at] & ON_ROUTE) {
      if (!detours.has(at)) {
        detours.set(at, detour(fromFoot, fromTop, k, at, cost));
      }
      totals[i] = total + min(rise, detours.get(at) as i32);
    } else {
      const slack = (fromFoot[at] + fromTop[at] - cost - fromTop[0]) | 0;
      totals[i] = total + min(0, slack + rise);
    }
  }
  return totals;
}

/** Makes the forced towers free, and returns what they cost. */
function payForForced(costs: Int32Array, towers: Uint8Array): f64 {
  let paid: f64 = 0;
  for (let at = costs.length - 2; at > 0; at--) {
    const cost = costs[at] * towers[at];
    costs[at] -= cost;
    paid += cost;
  }
  return paid;
}

/** Marks a cheapest route in `towers`, from the top down. Returns its cost. */
function trace(
  costs: Int32Array,
  towers: Uint8Array,
  fromFoot: Int32Array,
): f64 {
  let total: f64 = 0;
  // `wanted` is the entry that the next tower down must have.
  let wanted = fromFoot[costs.length - 1];
  for (let at = costs.length - 2; at > 0; at--) {
    // All ones on the route: for a small k, a branch would be mispredicted.
    const onRoute = fromFoot[at] === wanted ? -1 : 0;
    const cost = costs[at] & onRoute;
    towers[at] |= ON_ROUTE & onRoute;
    wanted = (wanted - cost) | 0;
    total += cost;
  }
  return total;
}

/** What it adds to step over `at`, a tower of a cheapest plan. O(k). */
function detour(
  fromFoot: Int32Array,
  fromTop: Int32Array,
  k: i32,
  at: i32,
  cost: i32,
): i32 {
  const foot = fromFoot[at];
  const top = fromTop[at];
  let least = UNREACHABLE;
  // The best tower past `at` that is in reach of `left`.
  let landing = UNREACHABLE;
  for (let left = at + 1 - k; left < at; left++) {
    if (left + k < fromTop.length) {
      landing = min(landing, (fromTop[left + k] - top) | 0);
    }
    if (left >= 0) {
      const takeOff = (fromFoot[left] - foot) | 0;
      least = min(least, takeOff + landing + cost);
    }
  }
  return least;
}
