import {
  checkArray,
  checkInt,
  checkInts,
  checkObject,
  exactly,
} from "../../lib/arguments.ts";
import { MAX_SCALE } from "../../lib/input/tokens.ts";
import { cheapestPlan, totalsAfterChanges } from "./compiled.ts";
import { type Case, gapOn, limits } from "./format.ts";

/**
 * The n places where a tower may stand, one unit apart, with a station one unit
 * beyond each end. {@linkcode solveRopeway} has an example.
 */
export interface Ropeway {
  /** Each place's cost: 1 to 5,000,000 integers from 1 to 10^9. */
  readonly costs: ArrayLike<number>;
  /** The longest gap between supports: from 1 to min(n + 1, 30,000). */
  readonly maxGap: number;
  /** For each place, 1 or true if it must have a tower. By default none must. */
  readonly forced?: ArrayLike<number> | readonly boolean[];
}

/** A new cost for one place. {@linkcode solveRopeway} has an example. */
export interface RopewayChange {
  /** An index into `costs`. */
  readonly index: number;
  /** An integer from 1 to 10^9. */
  readonly cost: number;
}

const limit = limits(MAX_SCALE);

/**
 * The least total cost of towers under each change, taken on its own.
 *
 * Constraints: those of {@linkcode Ropeway}, and at most 30,000 changes.
 * Otherwise it throws a `RangeError` or a `TypeError`.
 *
 * Complexity: O(n + q).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { solveRopeway } from "@upsolve/upsolve";
 *
 * const ropeway = { costs: [4, 9, 4], maxGap: 2 };
 * const changes = [{ index: 1, cost: 7 }, { index: 0, cost: 100 }];
 * assertEquals(solveRopeway(ropeway, changes), [7, 9]);
 * ```
 */
export function solveRopeway(
  ropeway: Ropeway,
  changes: readonly RopewayChange[],
): number[] {
  const { costs, forced, k } = toLine(ropeway);
  const pairs = new Int32Array(
    2 * checkArray(changes, "changes", { ...limit.changes, min: 0 }),
  );
  for (let i = 0; i < changes.length; i++) {
    pairs.set(toPair(changes[i], `changes[${i}]`, ropeway), 2 * i);
  }
  return [...totalsAfterChanges(costs, forced, k, pairs)];
}

/**
 * A cheapest set of towers, with or without one change. `towers` holds rising
 * indices into `costs`, and includes the forced ones.
 *
 * Constraints: those of {@linkcode Ropeway}. Otherwise it throws a `RangeError`
 * or a `TypeError`.
 *
 * Complexity: O(n).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { planRopeway } from "@upsolve/upsolve";
 *
 * const ropeway = { costs: [4, 9, 4], maxGap: 2 };
 * assertEquals(planRopeway(ropeway), { total: 8, towers: [0, 2] });
 * assertEquals(planRopeway(ropeway, { index: 1, cost: 7 }).towers, [1]);
 * ```
 */
export function planRopeway(
  ropeway: Ropeway,
  change?: RopewayChange,
): { total: number; towers: number[] } {
  const { costs, forced, k } = toLine(ropeway);
  if (change !== undefined) {
    const [at, cost] = toPair(change, "change", ropeway);
    costs[at] = cost;
  }
  const built = cheapestPlan(costs, forced, k);
  const towers: number[] = [];
  for (let at = 1; at < built.length; at++) if (built[at]) towers.push(at - 1);
  return {
    total: towers.reduce((sum, index) => sum + costs[index + 1], 0),
    towers,
  };
}

function toLine(ropeway: Ropeway): Omit<Case, "changes"> {
  checkObject(ropeway, "ropeway");
  checkInts(ropeway.costs, "costs", limit.positions, limit.cost);
  const n = ropeway.costs.length;
  const k = checkInt(ropeway.maxGap, "maxGap", gapOn(n, limit.gap));
  const costs = new Int32Array(n + 2), forced = new Uint8Array(n + 2);
  costs.set(ropeway.costs, 1);
  if (ropeway.forced !== undefined) {
    checkArray(ropeway.forced, "forced", exactly(n));
    const flags = Array.from<number | boolean, number>(
      ropeway.forced,
      (flag) => typeof flag === "boolean" ? +flag : flag,
    );
    checkInts(flags, "forced", exactly(n), { min: 0, max: 1 });
    forced.set(flags, 1);
  }
  return { costs, forced, k };
}

function toPair(
  change: RopewayChange,
  name: string,
  { costs }: Ropeway,
): [at: number, cost: number] {
  checkObject(change, name);
  return [
    checkInt(change.index, `${name}.index`, { min: 0, max: costs.length - 1 }) +
    1,
    checkInt(change.cost, `${name}.cost`, limit.cost),
  ];
}
