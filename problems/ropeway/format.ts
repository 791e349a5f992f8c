import {
  type Field,
  MAX_SCALE,
  type Reading,
  type Tokens,
} from "../../lib/tokens.ts";
import { type Line, Solver } from "./solve.ts";

export const HINT =
  "T, then for each case n and k, the n costs, the 0/1 string, q, and q pairs p v";

/** A line, and the changes to price: position, cost, position, cost, ... */
export interface Case extends Line {
  readonly changes: Int32Array;
}

/** The statement's constraints, with each count multiplied by `scale`. */
export function limits(scale: number):
  & Record<"cases" | "positions" | "maxGap" | "cost" | "changes", Field>
  & Record<"positionsSum" | "maxGapSum" | "changesSum", number> {
  return {
    // Every case adds to the sum of q, which therefore bounds T.
    cases: { name: "the number of cases T", min: 1, max: 10_000 * scale },
    positions: { name: "the number of positions n", min: 1, max: 500_000 * scale },
    maxGap: { name: "the longest gap k", min: 1, max: 3000 * scale },
    cost: { name: "a tower's cost", min: 1, max: 1_000_000_000 },
    changes: { name: "the number of changes q", min: 1, max: 3000 * scale },
    positionsSum: 2_000_000 * scale,
    maxGapSum: 10_000 * scale,
    changesSum: 10_000 * scale,
  };
}

/** Hands each case to `visit`. The next case overwrites its arrays. */
export function* readCases(
  tokens: Tokens,
  scale: number,
  visit: (current: Case) => void,
): Reading<void> {
  const limit = limits(scale);
  let costs = new Int32Array(0), forced = new Uint8Array(0);
  const changes = new Int32Array(2 * limit.changes.max);
  const newCost = { ...limit.cost, name: "the changed cost v" };
  let sumN = 0, sumK = 0, sumQ = 0;
  for (let left = yield* tokens.int(limit.cases); left > 0; left--) {
    const n = yield* tokens.int(limit.positions);
    tokens.checkSum("the sum of n", sumN += n, limit.positionsSum);
    const { name, min, max } = limit.maxGap;
    const maxGap = yield* tokens.int({ name, min, max: Math.min(max, n + 1) });
    tokens.checkSum("the sum of k", sumK += maxGap, limit.maxGapSum);
    if (costs.length < n + 2) {
      // Twice the need, since pages that are never written cost nothing.
      costs = new Int32Array(2 * n + 2);
      forced = new Uint8Array(2 * n + 2);
    }
    yield* tokens.ints(limit.cost, costs, 1, n + 1);
    yield* tokens.bits("the forced towers s", forced.subarray(1, n + 1));
    costs[n + 1] = forced[n + 1] = 0;
    const q = yield* tokens.int(limit.changes);
    tokens.checkSum("the sum of q", sumQ += q, limit.changesSum);
    const position = { name: "the changed position p", min: 1, max: n };
    for (let i = 0; i < 2 * q; i++) {
      changes[i] = yield* tokens.int(i % 2 === 0 ? position : newCost);
    }
    visit({ n, maxGap, costs, forced, changes: changes.subarray(0, 2 * q) });
  }
}

export function* answer(tokens: Tokens): Reading<string> {
  const solver = new Solver();
  const totals: number[] = [];
  yield* readCases(tokens, MAX_SCALE, (current) => {
    solver.load(current);
    const { changes } = current;
    for (let i = 0; i < changes.length; i += 2) {
      totals.push(solver.totalWith(changes[i], changes[i + 1]));
    }
  });
  return `${totals.join("\n")}\n`;
}
