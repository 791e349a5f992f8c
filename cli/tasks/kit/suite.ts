import type { Problem, Shape } from "../../../lib/kit/problem.ts";
import { Random, times } from "../../../lib/kit/random.ts";
import { parse } from "../../../lib/input/tokens.ts";
import type { Test } from "../task.ts";

export const MAX_SEED = 2 ** 32 - 1;
/** The default size of the shape "small". */
export const SMALL_SIZE = 8;

export interface KitTest<Input = unknown> extends Omit<Test, "load"> {
  /** Inputs are made on demand: a large one takes tens of megabytes. */
  load(): Input;
}

export function shapesOf<Input>(
  { small, shapes }: Problem<Input>,
): Record<string, Shape<Input>> {
  return { small, ...shapes };
}

export function shapeTest<Input>(
  problem: Problem<Input>,
  shape: string,
  seed: number,
  size: number,
): KitTest<Input> {
  seed %= MAX_SEED + 1;
  return {
    name: `${shape}-${size === problem.size.max ? "max" : size}-seed${seed}`,
    group: shape,
    source: `upsolve gen ${problem.id} ${shape} --seed ${seed} --size ${size}`,
    load: () => shapesOf(problem)[shape].make(new Random(seed), size, 1),
  };
}

export function fixtureTests<Input>(problem: Problem<Input>): KitTest<Input>[] {
  return Object.entries(problem.fixtures).map(([name, { input }]) => ({
    name,
    group: "fixtures",
    source: `upsolve gen ${problem.id} ${name}`,
    load: () => parse((tokens) => problem.read(tokens, 1), input),
  }));
}

/** `count` tiny inputs that grow to size 12, with seeds from `seed` up. */
export function tinyTests<Input>(
  problem: Problem<Input>,
  seed: number,
  count: number,
): KitTest<Input>[] {
  const { min } = problem.size;
  return times(count, (i) => {
    const size = min + Math.floor(i * (13 - min) / count);
    return shapeTest(problem, "small", seed + i, size);
  });
}

/** Fixtures, tiny inputs, then every shape at a middling and at the largest size. */
export function suite<Input>(
  problem: Problem<Input>,
  seed = 1,
  tinyCount = 90,
): KitTest<Input>[] {
  const { max } = problem.size;
  const middling = 2 * Math.ceil(Math.sqrt(max));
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
