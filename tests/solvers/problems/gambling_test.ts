import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { planGambling, solveGambling } from "../../../mod.ts";
import * as plain from "../../../problems/gambling/plain.ts";
import * as compiled from "../../../problems/gambling/compiled.ts";
import type { Case } from "../../../problems/gambling/solve.ts";
import { gambling } from "../../problems.ts";
import { largestInput } from "../../inputs.ts";

const triple = (max: number) => {
  const value = fc.integer({ min: 1, max });
  return fc.tuple(value, value, value);
};
const cases = (tops: number[]) =>
  fc.constantFrom(...tops).chain((top) =>
    fc.record({
      budgets: triple(top),
      efforts: fc.array(triple(top), { minLength: 1, maxLength: 7 }),
    })
  );

/** The count from both functions, once the plan is known to be feasible. */
function solveAndPlan({ budgets, efforts }: Case) {
  const team = {
    budgets,
    efforts: budgets.map((_, person) =>
      Object.freeze(efforts.map((row) => row[person]))
    ),
  };
  const { solved, assigned } = planGambling(team);
  assertEquals(new Set(assigned.flat()).size, solved);
  for (const [person, problems] of assigned.entries()) {
    assert(
      problems.reduce((sum, j) => sum + efforts[j][person], 0) <=
        budgets[person],
    );
  }
  assertEquals(solveGambling(team), solved);
  return solved;
}

Deno.test("Gambling counts and plans match a search of every assignment", () => {
  fc.assert(
    fc.property(
      cases([3, 8, 8, 40, 70, 500]),
      (current) =>
        assertEquals([solveAndPlan(current)], gambling.bruteForce([current])),
    ),
    { seed: 5, numRuns: 3000 },
  );
});

Deno.test("A plan for 2,000 problems is feasible and as large as the count", () => {
  assert(solveAndPlan(largestInput(gambling, "most-fit", 10)[0]) > 500);
});

Deno.test("The SIMD kernel fills every cell as the plain step does", () => {
  fc.assert(
    fc.property(cases([9, 33, 70, 140, 500]), ({ budgets, efforts }) => {
      const [fast, slow] = [compiled, plain].map(({ newTable }) => {
        const { loads, stride, add } = newTable(budgets);
        for (const effort of efforts) add(effort, 0);
        return Array.from(
          { length: budgets[0] + 1 },
          (_, a) =>
            loads.subarray(a * stride, a * stride + budgets[1] + 1).join(),
        );
      });
      assertEquals(fast, slow);
    }),
    { seed: 6, numRuns: 300 },
  );
});

Deno.test("The gambling functions refuse bad teams", () => {
  const team = { budgets: [1, 1, 1], efforts: [[1], [1], [1]] };
  assertThrows(
    () => solveGambling({ ...team, budgets: [1, 1] }),
    RangeError,
    "budgets.length to be 3",
  );
  assertThrows(
    () => solveGambling({ ...team, budgets: [1, 501, 1] }),
    RangeError,
    "budgets[1]",
  );
  assertThrows(
    () => planGambling({ ...team, efforts: [[1], [1, 1], [1]] }),
    RangeError,
    "efforts[1].length to be 1",
  );
  assertThrows(
    () => planGambling({ ...team, efforts: [[1], [1], ["1" as never]] }),
    TypeError,
    'found "1"',
  );
});
