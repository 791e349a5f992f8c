import {
  type Field,
  MAX_SCALE,
  type Reading,
  type Tokens,
} from "../../lib/input/tokens.ts";
import type { Arena } from "../../lib/wasm/arena.ts";
import { writeLines } from "../../lib/writer.ts";
import * as compiled from "./compiled.ts";

export const TITLE = "Ropeway";
export const HINT =
  "T, then for each case n and k, n costs, the 0/1 string, q, and q pairs p v";

/** The arguments of `totalsAfterChanges`, laid out as solve.ts describes. */
export interface RawCase {
  readonly costs: Int32Array;
  readonly forced: Uint8Array;
  readonly k: number;
  readonly changed: Int32Array;
  readonly newCosts: Int32Array;
}

/** The statement's constraints, with each count multiplied by `scale`. */
export function limits(scale: number):
  & Record<"cases" | "positions" | "gap" | "cost" | "changes", Field>
  & Record<"positionsSum" | "gapSum" | "changesSum", number> {
  return {
    // Every case adds to the sum of q, which therefore bounds T.
    cases: { name: "the number of cases T", min: 1, max: 10_000 * scale },
    positions: {
      name: "the number of positions n",
      min: 1,
      max: 500_000 * scale,
    },
    gap: { name: "the longest gap k", min: 1, max: 3000 * scale },
    cost: { name: "a tower's cost", min: 1, max: 1_000_000_000 },
    changes: { name: "the number of changes q", min: 1, max: 3000 * scale },
    positionsSum: 2_000_000 * scale,
    gapSum: 10_000 * scale,
    changesSum: 10_000 * scale,
  };
}

/** The range of k on a line of `n` positions. */
export function gapOn(n: number, { name, min, max }: Field): Field {
  return { name, min, max: Math.min(max, n + 1) };
}

/** The tests also pass plain.ts as `solver`. */
export function* answer(
  tokens: Tokens,
  solver = compiled,
): Reading<Uint8Array> {
  const { arena, totalsAfterChanges } = solver;
  const lines: string[] = [];
  yield* readEach(tokens, MAX_SCALE, arena, (current) => {
    const { costs, forced, k, changed, newCosts } = current;
    const totals = totalsAfterChanges(costs, forced, k, changed, newCosts);
    lines.push(totals.join("\n"));
  });
  return writeLines(lines);
}

/** Hands each case to `visit`, clearing `arena` before the next. */
export function* readEach(
  tokens: Tokens,
  scale: number,
  arena: Arena,
  visit: (current: RawCase) => void,
): Reading<void> {
  const limit = limits(scale);
  const newCost = { ...limit.cost, name: "the changed cost v" };
  let sumN = 0;
  let sumK = 0;
  let sumQ = 0;
  for (let left = yield* tokens.int(limit.cases); left > 0; left--) {
    const n = yield* tokens.int(limit.positions);
    tokens.checkSum(limit.positions, sumN += n, limit.positionsSum);
    const k = yield* tokens.int(gapOn(n, limit.gap));
    tokens.checkSum(limit.gap, sumK += k, limit.gapSum);

    arena.clear();
    const costs = arena.ints(n + 2);
    const forced = arena.bytes(n + 2);
    costs[0] =
      costs[n + 1] =
      forced[0] =
      forced[n + 1] =
        0;
    yield* tokens.ints(limit.cost, costs, 1, n + 1);
    yield* tokens.bits("the forced towers s", forced, 1, n + 1);

    const q = yield* tokens.int(limit.changes);
    tokens.checkSum(limit.changes, sumQ += q, limit.changesSum);
    const position = { name: "the changed position p", min: 1, max: n };
    const changed = arena.ints(q);
    const newCosts = arena.ints(q);
    yield* tokens.pairs(position, newCost, changed, newCosts);
    visit({ costs, forced, k, changed, newCosts });
  }
}
