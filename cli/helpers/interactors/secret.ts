// What stands for the input of an interactor that draws its own secret: the seed
// that we give its random numbers, and the first of those if they were edited.
import type { Draws } from "../generators/tape.ts";

export interface Secret {
  readonly seed: number;
  readonly draws: Draws;
}

/** Users keep these files, so a new form needs a new number. */
const HEADING = "upsolve secret 1";
const FORM = new RegExp(
  `^${HEADING}\nseed ([1-9]\\d{0,9})\ndraws((?: \\d{1,20})*)\\s*$`,
);
const MOST_BYTES = 4096;

export function writeSecret({ seed, draws }: Secret): Uint8Array {
  const lines = [HEADING, `seed ${seed}`, ["draws", ...draws].join(" ")];
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}

/** Nothing, if it is an ordinary input. */
export function readSecret(input: Uint8Array): Secret | undefined {
  if (input.length > MOST_BYTES) return undefined;
  const [, seed, draws] = new TextDecoder().decode(input).match(FORM) ?? [];
  if (!seed) return undefined;
  const numbers = draws.match(/\d+/g) ?? [];
  return { seed: +seed, draws: BigUint64Array.from(numbers, BigInt) };
}
