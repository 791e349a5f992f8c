import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { solveDawn } from "../../mod.ts";
import * as compiled from "../../problems/dawn/compiled.ts";
import * as source from "../../problems/dawn/solve.ts";
import { dawn } from "../../problems/registry.ts";
import { smallInput } from "../support.ts";

// Colours may repeat inside a palette here: the solver takes them as one.
const palettes = fc.integer({ min: 1, max: 8 }).chain((top) =>
  fc.array(fc.array(fc.nat(top), { minLength: 1, maxLength: 4 }), {
    minLength: 2,
    maxLength: 8,
  })
);

Deno.test("solveDawn's order is a permutation as good as the best of all", () => {
  fc.assert(
    fc.property(palettes, (scenes) => {
      const { transitions, order } = solveDawn(
        Object.freeze(scenes.map((colours) => Object.freeze(colours))),
      );
      assertEquals(order.toSorted(), [...scenes.keys()]);
      const made = order.filter((scene, i) =>
        i > 0 && scenes[scene].includes(Math.max(...scenes[order[i - 1]]))
      );
      assertEquals([transitions], dawn.bruteForce(scenes));
      assertEquals(made.length, transitions);
    }),
    { seed: 3, numRuns: 5000 },
  );
});

Deno.test("dawn's solve.wasm does what solve.ts does", () => {
  for (let seed = 0; seed < 500; seed++) {
    const scenes = smallInput(dawn, seed, 2 + seed);
    let sum = 0;
    const args = [
      Int32Array.of(0, ...scenes.map(({ length }) => sum += length)),
      Int32Array.from(scenes.flat()),
    ] as const;
    assertEquals(compiled.arrange(...args), source.arrange(...args));
  }
});

Deno.test("solveDawn takes typed arrays and refuses bad palettes", () => {
  assertEquals(solveDawn([Uint8Array.of(1, 2), Float64Array.of(1)]), {
    transitions: 1,
    order: [1, 0],
  });
  assertThrows(() => solveDawn([[1]]), RangeError, "palettes.length");
  assertThrows(() => solveDawn([[1], []]), RangeError, "palettes[1].length");
  assertThrows(
    () => solveDawn([[1], [2, 2 ** 32 + 1]]),
    RangeError,
    "palettes[1][1]",
  );
  assertThrows(
    () => solveDawn([[1], [NaN]]),
    TypeError,
    "palettes[1][0] to be an integer, found NaN",
  );
  assertThrows(
    () => solveDawn(null as never),
    TypeError,
    "palettes to be an array, found null",
  );
  assertThrows(
    () => solveDawn([new Int32Array(2e6), [1]]),
    RangeError,
    "colours in all",
  );
});

Deno.test("dawn's checker takes any best order, and says what is wrong with others", () => {
  const fault = (...output: number[]) =>
    dawn.findFault([[1], [1, 2], [5]], [1, 1, 2, 3], output);
  assertEquals(fault(1, 3, 1, 2), undefined);
  assertEquals(fault(1, 1, 2, 2), "scene 2 is in the order twice");
  assertEquals(
    fault(1, 1, 2, 0),
    "place 3 of the order has 0, which is not a scene",
  );
  assertEquals(
    fault(0, 2, 1, 3),
    "the order's transitions number 0, but the best is 1",
  );
  assertEquals(
    fault(1, 2, 1, 3),
    "the count says 1, but the order's transitions number 0; " +
      "the first pair without one is scene 2 to scene 1, which lacks colour 2",
  );
});

Deno.test("An order that solveDawn returned outlives the next call", () => {
  const { order } = solveDawn([[1, 2], [1]]);
  solveDawn([[1], [1, 2]]);
  assertEquals([...order], [1, 0]);
});
