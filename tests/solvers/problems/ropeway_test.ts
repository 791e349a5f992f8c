import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { planRopeway, solveRopeway } from "../../../mod.ts";
import { ropeway } from "../../problems.ts";
import * as compiled from "../../../problems/ropeway/compiled.ts";
import * as plain from "../../../problems/ropeway/plain.ts";
import { intsIn, smallInput } from "../../inputs.ts";

const cost = fc.oneof(
  fc.integer({ min: 1, max: 4 }),
  fc.integer({ min: 1, max: 1e9 }),
  fc.constantFrom(1e9, 1e9 - 1),
);
const cases = fc.integer({ min: 1, max: 11 }).chain((n) =>
  fc.record({
    costs: fc.array(cost, { minLength: n, maxLength: n }),
    forced: fc.array(fc.constantFrom(0, 0, 0, 0, 1), {
      minLength: n,
      maxLength: n,
    }),
    maxGap: fc.integer({ min: 1, max: n + 1 }),
    changes: fc.array(fc.record({ index: fc.nat(n - 1), cost }), {
      maxLength: 4,
    }),
  })
);

Deno.test("Ropeway totals and plans match a search of every set of towers", () => {
  fc.assert(
    fc.property(cases, (given) => {
      const before = structuredClone(given);
      const { costs, forced, maxGap } = given;
      const unchanged = { index: 0, cost: costs[0] };
      const changes = [unchanged, ...given.changes];
      const best = ropeway.bruteForce([{
        costs: Int32Array.of(0, ...costs, 0),
        forced: Uint8Array.of(0, ...forced, 0),
        k: maxGap,
        changes: changes.map(({ index, cost }) => ({
          position: index + 1,
          cost,
        })),
      }]);
      assertEquals(solveRopeway(given, changes), best);
      for (const [i, change] of changes.entries()) {
        const { total, towers } = planRopeway(given, i ? change : undefined);
        const paid = towers.reduce(
          (sum, at) => sum + costs.with(change.index, change.cost)[at],
          0,
        );
        assertEquals([total, paid], [best[i], best[i]]);
        assert(
          [...towers, costs.length].every((at, j) =>
            at - (towers[j - 1] ?? -1) <= maxGap
          ),
        );
        assert(forced.every((flag, at) => !flag || towers.includes(at)));
      }
      assertEquals(given, before);
    }),
    { seed: 4, numRuns: 4000 },
  );
});

Deno.test("Long lines, where 32-bit entries wrap, match the O(nk) recurrence in doubles", () => {
  for (let seed = 0; seed < 400; seed++) {
    for (
      const { costs, forced, k, changes } of smallInput(
        ropeway,
        seed,
        20 + seed,
      )
    ) {
      const expected = changes.map(({ position: changed, cost: newCost }) => {
        const best = [0];
        let wall = 0;
        for (let at = 1; at < costs.length; at++) {
          best.push(
            Math.min(...best.slice(Math.max(wall, at - k))) +
              (at === changed ? newCost : costs[at]),
          );
          if (forced[at]) wall = at;
        }
        return best.at(-1);
      });
      for (const { arena, totalsAfterChanges } of [compiled, plain]) {
        arena.clear();
        const flags = arena.bytes(forced.length);
        flags.set(forced);
        const totals = totalsAfterChanges(
          intsIn(arena, costs),
          flags,
          k,
          intsIn(arena, changes.map(({ position }) => position)),
          intsIn(arena, changes.map(({ cost }) => cost)),
        );
        assertEquals([...totals], expected);
      }
    }
  }
});

Deno.test("The largest total that the limits allow is exact", () => {
  const costs = new Int32Array(5_000_000).fill(1e9);
  assertEquals(
    solveRopeway({ costs, maxGap: 1 }, [{ index: 7, cost: 1e9 - 1 }]),
    [4_999_999_999_999_999],
  );
});

Deno.test("The ropeway functions take booleans and refuse bad arguments", () => {
  const line = { costs: [1, 2], maxGap: 3 };
  assertEquals(planRopeway({ ...line, forced: [false, true] }), {
    total: 2,
    towers: [1],
  });
  assertThrows(
    () => planRopeway({ ...line, maxGap: 4 }),
    RangeError,
    "maxGap to be from 1 to 3",
  );
  assertThrows(
    () => planRopeway({ ...line, costs: [1, 0] }),
    RangeError,
    "costs[1]",
  );
  assertThrows(
    () => planRopeway({ ...line, forced: [1] }),
    RangeError,
    "forced.length to be 2",
  );
  assertThrows(
    () => planRopeway({ ...line, forced: [0, 2] }),
    RangeError,
    "forced[1]",
  );
  assertThrows(
    () => planRopeway(line, { index: 2, cost: 1 }),
    RangeError,
    "change.index",
  );
  assertThrows(
    () => solveRopeway(line, [{ index: 0, cost: 1.5 }]),
    TypeError,
    "changes[0].cost",
  );
  assertThrows(
    () => solveRopeway(undefined as never, []),
    TypeError,
    "ropeway to be an object",
  );
});

Deno.test("Totals that solveRopeway returned outlive the next call", () => {
  const line = { costs: [4, 9, 4], maxGap: 2 };
  const totals = solveRopeway(line, [{ index: 1, cost: 7 }]);
  solveRopeway(line, [{ index: 1, cost: 1 }]);
  assertEquals([...totals], [7]);
});
