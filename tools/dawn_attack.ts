// Searches for the input on which dawn's matching takes the most steps. It
// climbs from a banded, a tailed and three mixed recipes by small mutations.
// Usage: deno run tools/dawn_attack.ts [SEED [MUTATIONS]]
import { Random } from "../lib/kit/random.ts";
import { type Recipe, shapeOf, TAILS } from "../problems/dawn/kit/hard.ts";
import { stepsOn } from "../problems/dawn/kit/steps.ts";

const SCENES = 100_000;
const BANDS = [1, 0, 0.3, 0.6, 0.85];

/** Each parameter's least and greatest value, and the most that a mutation multiplies it by. */
const RANGES: Record<keyof Recipe, [number, number, number]> = {
  band: [0.01, 1, 1.3],
  groupSize: [1, 100, 2],
  reach: [1e-4, 1, 3],
  choices: [0.3, 4, 1.5],
  tangle: [0.002, 0.2, 3],
  degree: [0.05, 8, 3],
  span: [1e-3, 1, 3],
  heads: [0.05, 5, 3],
  step: [0.05, 40, 3],
  intoTangle: [1e-4, 0.3, 50],
  intoBand: [1e-4, 1, 50],
};

const [seed = 1, mutations = 300] = Deno.args.map(Number);
const random = new Random(seed);

function mutated(recipe: Recipe): Recipe {
  const next = { ...recipe };
  for (const name of Object.keys(RANGES) as (keyof Recipe)[]) {
    if (!random.oneIn(4)) continue;
    const [min, max, factor] = RANGES[name];
    const value = recipe[name] * factor ** (random.int(-100, 100) / 100);
    next[name] = Number(Math.min(max, Math.max(min, value)).toPrecision(2));
  }
  return next;
}

/** With the seed that the benchmark and the suite use, so they get this very input. */
function stepsOf(recipe: Recipe): number {
  return stepsOn(shapeOf("", recipe).make(new Random(1), SCENES, 1));
}

for (const band of BANDS) {
  let worst: Recipe = { ...TAILS, band };
  let most = stepsOf(worst);
  for (let i = 0; i < mutations; i++) {
    const recipe = mutated(worst);
    const steps = stepsOf(recipe);
    if (steps <= most) continue;
    worst = recipe;
    most = steps;
  }
  console.log(`${most} steps: ${JSON.stringify(worst)}`);
}
