import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { Random, times } from "../../../lib/kit/random.ts";
import { solveDawn } from "../../../mod.ts";
import { ColourTable, NONE } from "../../../problems/dawn/colour_table.ts";
import * as compiled from "../../../problems/dawn/compiled.ts";
import { Forest } from "../../../problems/dawn/forest.ts";
import { freshSeed } from "../../../problems/dawn/format.ts";
import { Groups } from "../../../problems/dawn/groups.ts";
import type { Palettes } from "../../../problems/dawn/kit/palettes.ts";
import * as plain from "../../../problems/dawn/plain.ts";
import { PushRelabel } from "../../../problems/dawn/push_relabel.ts";
import { dawn } from "../../problems.ts";
import { decode, intsIn, smallInput } from "../../inputs.ts";

function argumentsFor(scenes: Palettes, arena = plain.arena, seed = 1) {
  let sum = 0;
  arena.clear();
  return [
    intsIn(arena, [0, ...scenes.map(({ length }) => sum += length)]),
    intsIn(arena, scenes.flat()),
    seed,
  ] as const;
}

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

Deno.test("dawn's solve.wasm prints what solve.ts does, whatever the seed", () => {
  const shapes = Object.values(dawn.shapes);
  const inputs = [
    ...times(500, (seed) => smallInput(dawn, seed, 2 + seed)),
    ...shapes.map((shape) => shape.make(new Random(1), 10_000, 1)),
  ];
  for (const scenes of inputs) {
    const [fast, slow] = [compiled, plain].map((solver, seed) => {
      const result = solver.arrange(
        ...argumentsFor(scenes, solver.arena, seed),
      );
      const text = decode(solver.writeValueAndRow(result));
      assertEquals(text, `${result[0]}\n${result.subarray(1).join(" ")}\n`);
      return text;
    });
    assertEquals(fast, slow);
  }
});

/** The transitions that push-relabel finds from the greedy start alone. */
function seatedByPushRelabel(scenes: Palettes) {
  const groups = new Groups(...argumentsFor(scenes));
  const { holder, queue, heads } = new Forest(groups);
  new PushRelabel(groups, holder, queue, heads).maximise();
  const seated = holder.filter((scene) => scene !== NONE);
  assertEquals(new Set(seated).size, seated.length);
  return seated.length;
}

/** Kuhn's algorithm, where a colour's first scene leads none of its own. */
function seatedByKuhn(scenes: Palettes) {
  const mains = scenes.map((palette) => Math.max(...palette));
  const leaders = scenes.map((palette, i) =>
    [...mains.keys()].filter((j) =>
      palette.includes(mains[j]) && j !== mains.indexOf(mains[i])
    )
  );
  const follower: number[] = [];
  const seat = (scene: number, seen: Set<number>): boolean =>
    leaders[scene].some((leader) => {
      if (seen.has(leader)) return false;
      seen.add(leader);
      if (leader in follower && !seat(follower[leader], seen)) return false;
      follower[leader] = scene;
      return true;
    });
  return scenes.filter((_, scene) => seat(scene, new Set())).length;
}

Deno.test("Push-relabel alone matches exhaustive search", () => {
  fc.assert(
    fc.property(palettes, (scenes) => {
      assertEquals([seatedByPushRelabel(scenes)], dawn.bruteForce(scenes));
    }),
    { seed: 8, numRuns: 2000 },
  );
});

Deno.test("Both matchings agree with Kuhn's on hundreds of scenes", () => {
  const random = new Random(9);
  let handovers = 0;
  for (let run = 0; run < 300; run++) {
    const size = random.int(1, 8);
    const reach = random.int(1, 30);
    const scenes = random.shuffle(times(random.int(50, 400), (i) => {
      const main = Math.floor(i / size);
      const below = () => Math.max(0, main - random.int(1, reach));
      return [main, ...times(random.pick([1, 1, 1, 2]), below)];
    }));
    const best = seatedByKuhn(scenes);
    const { transitions, order } = solveDawn(scenes);
    const output = [transitions, ...order.map((index) => index + 1)];
    assertEquals(
      dawn.findFault(scenes, [BigInt(best)], output.map(BigInt)),
      undefined,
    );
    assertEquals(seatedByPushRelabel(scenes), best);
    if (!new Forest(new Groups(...argumentsFor(scenes))).maximise()) {
      handovers++;
    }
  }
  assert(handovers > 10, `${handovers}`);
});

Deno.test("Colours that crowd the hash table in one run do not in the next", () => {
  const count = 2000;
  const homeOf = (table: ColourTable, colour: number) =>
    table["slotOf"](colour);
  const newTable = () => new ColourTable(count, freshSeed());
  const known = newTable();
  const crowd: number[] = [];
  for (let colour = 0; crowd.length < count; colour++) {
    if (homeOf(known, colour) < 32) crowd.push(colour);
  }
  const next = newTable();
  assert(new Set(crowd.map((colour) => homeOf(next, colour))).size > count / 2);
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
    dawn.findFault([[1], [1, 2], [5]], [1n, 1n, 2n, 3n], output.map(BigInt));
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
