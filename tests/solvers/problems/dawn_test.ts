import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { Random, times } from "../../../lib/kit/random.ts";
import { solveDawn } from "../../../mod.ts";
import * as compiled from "../../../problems/dawn/compiled.ts";
import { Groups } from "../../../problems/dawn/groups.ts";
import { HopcroftKarp } from "../../../problems/dawn/hopcroft_karp.ts";
import type { Palettes } from "../../../problems/dawn/palettes.ts";
import { flatten } from "../../../problems/dawn/kit/steps.ts";
import * as plain from "../../../problems/dawn/plain.ts";
import { PushRelabel } from "../../../problems/dawn/push_relabel.ts";
import { NONE, Seating } from "../../../problems/dawn/seating.ts";
import { decode, intsIn, smallInput } from "../../inputs.ts";
import { dawn } from "../../problems.ts";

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

Deno.test("dawn's solve.wasm prints what solve.ts does", () => {
  const shapes = Object.values(dawn.shapes);
  const inputs = [
    ...times(500, (seed) => smallInput(dawn, seed, 2 + seed)),
    ...shapes.map((shape) => shape.make(new Random(1), 10_000, 1)),
  ];
  for (const scenes of inputs) {
    const [fast, slow] = [compiled, plain].map((solver) => {
      solver.arena.clear();
      const [starts, colours] = flatten(scenes).map((it) =>
        intsIn(solver.arena, it)
      );
      const result = solver.arrange(starts, colours);
      const text = decode(solver.writeValueAndRow(result));
      assertEquals(text, `${result[0]}\n${result.subarray(1).join(" ")}\n`);
      return text;
    });
    assertEquals(fast, slow);
  }
});

/** The transitions from the greedy start, with these steps over and over. */
function seatedBy(scenes: Palettes, schedule: typeof SCHEDULES[number]) {
  const seating = new Seating(new Groups(...flatten(scenes)));
  const paths = new HopcroftKarp(seating);
  const pushes = new PushRelabel(seating);
  for (let turn = 0; seating.headCount > 0; turn++) {
    const step = schedule[turn % schedule.length];
    if (step === "pass") pushes.pass();
    else paths[step]();
  }
  const seated = seating.holder.filter((scene) => scene !== NONE);
  assertEquals(new Set(seated).size, seated.length);
  return seated.length;
}

/** Each matching alone, and the two in turns. */
const SCHEDULES = [["phase"], ["pass"], [
  "pass",
  "flatPhase",
  "phase",
]] as const;

/** Each scene has colours a little below its own. */
function banded(random: Random) {
  const size = random.int(1, 8);
  const reach = random.int(1, 30);
  return random.shuffle(times(random.int(50, 400), (i) => {
    const main = Math.floor(i / size);
    const below = () => Math.max(0, main - random.int(1, reach));
    return [main, ...times(random.pick([1, 1, 1, 2]), below)];
  }));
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

Deno.test("Each matching alone matches exhaustive search", () => {
  fc.assert(
    fc.property(palettes, (scenes) => {
      const [best] = dawn.bruteForce(scenes);
      for (const it of SCHEDULES) assertEquals(seatedBy(scenes, it), best);
    }),
    { seed: 8, numRuns: 2000 },
  );
});

Deno.test("Both matchings agree with Kuhn's on hundreds of scenes", () => {
  const random = new Random(9);
  const hard = [dawn.shapes.tails, dawn.shapes["band-and-tails"]];
  let improved = 0;
  for (let run = 0; run < 320; run++) {
    const scenes = run < 300
      ? banded(random)
      : hard[run % 2].make(random, 600, 1);
    const best = seatedByKuhn(scenes);
    const { transitions, order } = solveDawn(scenes);
    const output = [transitions, ...order.map((index) => index + 1)];
    assertEquals(
      dawn.findFault(scenes, [BigInt(best)], output.map(BigInt)),
      undefined,
    );
    for (const it of SCHEDULES) assertEquals(seatedBy(scenes, it), best);
    const { holder } = new Seating(new Groups(...flatten(scenes)));
    if (holder.filter((scene) => scene !== NONE).length < best) improved++;
  }
  assert(improved > 100, `The greedy start was beaten in only ${improved}`);
});

/** The fewest moves that seat one more scene, by a search of every single seat. */
function shortestPath({ groups, holder, heads, headCount }: Seating) {
  const { starts, choices, inner, groupOf } = groups;
  const seen = new Set<number>();
  let scenes = [...heads.subarray(0, headCount)];
  for (let moves = 1; scenes.length > 0; moves++) {
    const seats = scenes.flatMap((scene) =>
      [...choices.subarray(starts[scene], starts[scene + 1])].flatMap((
        group,
      ) => [
        ...group === groupOf[scene] ? [] : [group],
        ...times(inner[group + 1] - inner[group], (i) => inner[group] + i),
      ])
    );
    scenes = seats.filter((seat) => !seen.has(seat) && seen.add(seat)).map((
      seat,
    ) => holder[seat]);
    if (scenes.includes(NONE)) return moves;
  }
  return Infinity;
}

Deno.test("Each phase lengthens the shortest augmenting path, as the bound needs", () => {
  const random = new Random(10);
  let laterPhases = 0;
  for (let run = 0; run < 300; run++) {
    const seating = new Seating(new Groups(...flatten(banded(random))));
    const paths = new HopcroftKarp(seating);
    for (let shortest = shortestPath(seating); shortest < Infinity;) {
      paths.phase();
      const next = shortestPath(seating);
      assert(next > shortest, `run ${run}: from ${shortest} to ${next}`);
      if (next < Infinity) laterPhases++;
      shortest = next;
    }
  }
  assert(laterPhases > 20, `${laterPhases}`);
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
