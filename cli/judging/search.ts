// Finds a failing input and shrinks it. It knows nothing of processes.
import type { Problem } from "../../lib/kit/problem.ts";
import { Random } from "../../lib/kit/random.ts";
import { MAX_SEED, suite, type Test, tinyTests } from "../inputs/suite.ts";
import { timer } from "../io/clock.ts";

/** An input this short is easy to trace by hand. */
const READABLE_TOKENS = 30;

/** Tries an input, and returns what went wrong, if anything did. */
export type Attempt<Input, R> = (input: Input) => Promise<R | undefined>;

export interface Failure<Input, R> {
  readonly input: Input;
  readonly result: R;
}

export function countTokens(text: string): number {
  // `write` puts one space or line break after each token.
  let count = 0;
  for (let i = 0; i < text.length; i++) if (text[i] <= " ") count++;
  return count;
}

/** Tries `start`, and then suite after suite, in an order that `seed` fixes. */
export async function findFailure<Input, R>(
  problem: Problem<Input>,
  attempt: Attempt<Input, R>,
  seed: number,
  seconds: number,
  start?: Input,
): Promise<Failure<Input, R> | undefined> {
  const result = start === undefined ? undefined : await attempt(start);
  if (result !== undefined) return { input: start!, result };
  // The first pass is short, so that even a slow program meets large inputs.
  const rounds = endless(
    seed,
    (next, round) => suite(problem, next, round ? 1000 : 120),
  );
  return firstFailure(rounds, attempt, timer(seconds));
}

/** The simplest failure found in about `seconds`. Any verdict counts. */
export async function minimise<Input, R>(
  problem: Problem<Input>,
  attempt: Attempt<Input, R>,
  failure: Failure<Input, R>,
  seed: number,
  seconds: number,
): Promise<Failure<Input, R>> {
  const isReadable = (input: Input): boolean =>
    countTokens(problem.write(input)) <= READABLE_TOKENS;
  const shrunk = await shrink(problem, attempt, failure, timer(seconds));
  if (isReadable(shrunk.input)) return shrunk;
  // Shrinking can get stuck where a fresh tiny input would show the fault too.
  const fresh = await firstFailure(
    endless(seed + 1, (next) => tinyTests(problem, next, 100)),
    (input) => isReadable(input) ? attempt(input) : Promise.resolve(undefined),
    timer(seconds / 3),
  );
  return fresh ? shrink(problem, attempt, fresh, timer(seconds / 3)) : shrunk;
}

async function shrink<Input, R>(
  problem: Problem<Input>,
  attempt: Attempt<Input, R>,
  best: Failure<Input, R>,
  isTimeUp: () => boolean,
): Promise<Failure<Input, R>> {
  const seen = new Set<string>();
  /** One pass through the steps. After a success it goes on from the same place. */
  async function pass(onlyShorter: boolean): Promise<boolean> {
    const start = best;
    let place = 0;
    let before: Failure<Input, R>;
    do {
      before = best;
      const tokens = countTokens(problem.write(best.input));
      let index = 0;
      for (const step of problem.simplify(best.input)) {
        if (index++ < place) continue;
        if (isTimeUp()) return false;
        const input = step();
        const text = problem.write(input);
        if (seen.has(text) || (onlyShorter && countTokens(text) >= tokens)) {
          continue;
        }
        if (text.length < 10_000) seen.add(text);
        const result = await attempt(input);
        if (result === undefined) continue;
        best = { input, result };
        place = index - 1;
        break;
      }
    } while (before !== best);
    return best !== start;
  }
  // Tidier values are worth runs only once nothing more can be cut.
  while (await pass(true) || await pass(false));
  return best;
}

async function firstFailure<Input, R>(
  tests: Iterable<Test<Input>>,
  attempt: Attempt<Input, R>,
  isTimeUp: () => boolean,
): Promise<Failure<Input, R> | undefined> {
  for (const test of tests) {
    const input = test.load();
    const result = await attempt(input);
    if (result !== undefined) return { input, result };
    if (isTimeUp()) break;
  }
}

function* endless<Input>(
  seed: number,
  batch: (seed: number, round: number) => Test<Input>[],
): Iterable<Test<Input>> {
  const random = new Random(seed);
  for (let round = 0;; round++) yield* batch(random.int(0, MAX_SEED), round);
}
