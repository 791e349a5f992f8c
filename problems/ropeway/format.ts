import {
  type Field,
  MAX_SCALE,
  type Reading,
  type Tokens,
} from "../../lib/input/tokens.ts";
import { writeLines } from "../../lib/writer.ts";
import { totalsAfterChanges } from "./compiled.ts";

export const HINT =
  "T, then for each case n and k, n costs, the 0/1 string, q, and q pairs p v";

/** The arguments of `totalsAfterChanges`, laid out as solve.ts describes. */
export interface Case {
  readonly costs: Int32Array;
  readonly forced: Uint8Array;
  readonly k: number;
  readonly changes: Int32Array;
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

/** A case's changes as [position, cost]. */
export function pairs(changes: Int32Array): number[][] {
  return Array.from(
    { length: changes.length / 2 },
    (_, i) => [changes[2 * i], changes[2 * i + 1]],
  );
}

export function* answer(tokens: Tokens): Reading<Uint8Array> {
  const totals: number[] = [];
  yield* readEach(tokens, MAX_SCALE, ({ costs, forced, k, changes }) => {
    totals.push(...totalsAfterChanges(costs, forced, k, changes));
  });
  return writeLines(totals);
}

export function* read(tokens: Tokens, scale: number): Reading<Case[]> {
  const cases: Case[] = [];
  yield* readEach(tokens, scale, ({ costs, forced, k, changes }) => {
    cases.push({
      costs: costs.slice(),
      forced: forced.slice(),
      k,
      changes: changes.slice(),
    });
  });
  return cases;
}

/** Hands each case to `visit`. The next case overwrites its arrays. */
function* readEach(
  tokens: Tokens,
  scale: number,
  visit: (current: Case) => void,
): Reading<void> {
  const limit = limits(scale);
  const newCost = { ...limit.cost, name: "the changed cost v" };
  const changes = new Int32Array(2 * limit.changes.max);
  let costs = new Int32Array(0), forced = new Uint8Array(0);
  let sumN = 0, sumK = 0, sumQ = 0;
  for (let left = yield* tokens.int(limit.cases); left > 0; left--) {
    const n = yield* tokens.int(limit.positions);
    tokens.checkSum(limit.positions, sumN += n, limit.positionsSum);
    const k = yield* tokens.int(gapOn(n, limit.gap));
    tokens.checkSum(limit.gap, sumK += k, limit.gapSum);
    if (costs.length < n + 2) {
      // Twice the need, since pages that are never written cost nothing.
      costs = new Int32Array(2 * n + 2);
      forced = new Uint8Array(2 * n + 2);
    }
    yield* tokens.ints(limit.cost, costs, 1, n + 1);
    yield* tokens.bits("the forced towers s", forced, 1, n + 1);
    costs[n + 1] = forced[n + 1] = 0;
    const q = yield* tokens.int(limit.changes);
    tokens.checkSum(limit.changes, sumQ += q, limit.changesSum);
    const position = { name: "the changed position p", min: 1, max: n };
    for (let i = 0; i < 2 * q; i++) {
      changes[i] = yield* tokens.int(i % 2 === 0 ? position : newCost);
    }
    visit({
      costs: costs.subarray(0, n + 2),
      forced: forced.subarray(0, n + 2),
      k,
      changes: changes.subarray(0, 2 * q),
    });
  }
}

export function write(cases: readonly Case[]): string {
  const lines = [`${cases.length}`];
  for (const { costs, forced, k, changes } of cases) {
    lines.push(
      `${costs.length - 2} ${k}`,
      costs.subarray(1, -1).join(" "),
      forced.subarray(1, -1).join(""),
      `${changes.length / 2}`,
      ...pairs(changes).map((pair) => pair.join(" ")),
    );
  }
  return `${lines.join("\n")}\n`;
}
