import {
  checkArray,
  checkInt,
  checkInts,
  checkObject,
  exactly,
} from "../../lib/arguments.ts";
import { MAX_SCALE } from "../../lib/input/tokens.ts";
import { type TextSolver, textSolver } from "../../lib/text_solver.ts";
import { arena, cheapestPlan, totalsAfterChanges } from "./compiled.ts";
import { answer, gapOn, limits, type RawCase, TITLE } from "./format.ts";

export const ropeway: TextSolver = textSolver(
  { title: TITLE, timeLimitSeconds: 3, memoryLimitMb: 512 },
  answer,
);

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
  checkRopeway(ropeway);
  const q = checkArray(changes, "changes", { ...limit.changes, min: 0 });
  for (let i = 0; i < q; i++) checkChange(changes[i], `changes[${i}]`, ropeway);
  const { costs, forced, k } = toLine(ropeway);
  const changed = arena.ints(q);
  const newCosts = arena.ints(q);
  for (let i = 0; i < q; i++) {
    changed[i] = changes[i].index + 1;
    newCosts[i] = changes[i].cost;
  }
  return [...totalsAfterChanges(costs, forced, k, changed, newCosts)];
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
  checkRopeway(ropeway);
  if (change !== undefined) checkChange(change, "change", ropeway);
  const { costs, forced, k } = toLine(ropeway);
  if (change) costs[change.index + 1] = change.cost;
  const built = cheapestPlan(costs, forced, k);
  const towers: number[] = [];
  let total = 0;
  for (let index = 0; index < ropeway.costs.length; index++) {
    if (!built[index + 1]) continue;
    towers.push(index);
    total += index === change?.index ? change.cost : ropeway.costs[index];
  }
  return { total, towers };
}

function checkRopeway(ropeway: Ropeway): void {
  checkObject(ropeway, "ropeway");
  checkInts(ropeway.costs, "costs", limit.positions, limit.cost);
  const n = ropeway.costs.length;
  checkInt(ropeway.maxGap, "maxGap", gapOn(n, limit.gap));
  if (ropeway.forced === undefined) return;
  checkArray(ropeway.forced, "forced", exactly(n));
  const flags = Array.from<number | boolean, number>(
    ropeway.forced,
    (flag) => typeof flag === "boolean" ? +flag : flag,
  );
  checkInts(flags, "forced", exactly(n), { min: 0, max: 1 });
}

function checkChange(
  change: RopewayChange,
  name: string,
  { costs }: Ropeway,
): void {
  checkObject(change, name);
  checkInt(change.index, `${name}.index`, { min: 0, max: costs.length - 1 });
  checkInt(change.cost, `${name}.cost`, limit.cost);
}

/** Lays the line out in the solver's memory, with a station at each end. */
function toLine(ropeway: Ropeway): Pick<RawCase, "costs" | "forced" | "k"> {
  arena.clear();
  const costs = arena.ints(ropeway.costs.length + 2).fill(0);
  const forced = arena.bytes(costs.length).fill(0);
  costs.set(ropeway.costs, 1);
  // A typed array stores true as 1.
  forced.set((ropeway.forced ?? []) as ArrayLike<number>, 1);
  return { costs, forced, k: ropeway.maxGap };
}
