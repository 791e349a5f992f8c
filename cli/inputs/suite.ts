import type { Problem, Shape } from "../../lib/kit/problem.ts";
import { Random, times } from "../../lib/kit/random.ts";
import { parse } from "../../lib/input/tokens.ts";
import { shellLine } from "../usage/words.ts";

export const MAX_SEED = 2 ** 32 - 1;
/** The default size of the shape "small". */
export const SMALL_SIZE = 8;

export interface Test {
  readonly name: string;
  /** The command that prints the input, or else the path of its file. */
  readonly source: string;
  /** Inputs are made on demand: a large one takes tens of megabytes. */
  load(): unknown;
}

export function shapesOf(
  { small, shapes }: Problem,
): Record<string, Shape<unknown>> {
  return { small, ...shapes };
}

export function shapeTest(
  problem: Problem,
  shape: string,
  seed: number,
  size: number,
): Test {
  seed %= MAX_SEED + 1;
  return {
    name: `${shape}-${size === problem.size.max ? "max" : size}-seed${seed}`,
    source: shellLine([
      "upsolve",
      "gen",
      problem.id,
      shape,
      "--seed",
      seed,
      "--size",
      size,
    ]),
    load: () => shapesOf(problem)[shape].make(new Random(seed), size, 1),
  };
}

export function fixtureTests(problem: Problem): Test[] {
  return Object.entries(problem.fixtures).map(([name, { input }]) => ({
    name,
    source: shellLine(["upsolve", "gen", problem.id, name]),
    load: () => parse((tokens) => problem.read(tokens, 1), input),
  }));
}

/** `count` tiny inputs that grow to size 12, with seeds from `seed` up. */
export function tinyTests(
  problem: Problem,
  seed: number,
  count: number,
): Test[] {
  const { min } = problem.size;
  return times(count, (i) => {
    const size = min + Math.floor(i * (13 - min) / count);
    return shapeTest(problem, "small", seed + i, size);
  });
}

/** Fixtures, tiny inputs, then every shape at a middling and at the largest size. */
export function suite(problem: Problem, seed = 1, tinyCount = 90): Test[] {
  const { max } = problem.size, middling = 2 * Math.ceil(Math.sqrt(max));
  const shapes = Object.keys(problem.shapes);
  return [
    ...fixtureTests(problem),
    ...tinyTests(problem, seed, tinyCount),
    ...times(
      10,
      (i) => shapeTest(problem, "small", seed + tinyCount + i, 15 + 5 * i),
    ),
    ...shapes.map((shape) => shapeTest(problem, shape, seed, middling)),
    ...shapes.flatMap((shape) =>
      times(
        problem.shapes[shape].seeds ?? 1,
        (i) => shapeTest(problem, shape, seed + i, max),
      )
    ),
  ];
}
