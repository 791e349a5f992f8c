// What stands for the input of an interactor that draws its own secret: the seed
// that we give its random numbers, and the first of those if they were edited.
import { quote } from "../../../lib/input/error.ts";
import { Refusal } from "../../io/refusal.ts";
import type { Draws } from "../generators/tape.ts";

export interface Secret {
  readonly seed: number;
  readonly draws: Draws;
}

/** Users keep these files, so a new form needs a new number. */
const HEADING = "upsolve secret 1";
const FORM = new RegExp(
  `^${HEADING} seed ([1-9]\\d{0,9}) draws((?: \\d{1,20})*)$`,
);
const MOST_BYTES = 4096;

export function writeSecret({ seed, draws }: Secret): Uint8Array {
  const lines = [HEADING, `seed ${seed}`, ["draws", ...draws].join(" ")];
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}

/** Nothing, if it is an ordinary input. */
export function readSecret(
  input: Uint8Array,
  name = "An input",
): Secret | undefined {
  const text = new TextDecoder().decode(input.subarray(0, MOST_BYTES));
  const words = text.trim().replace(/\s+/g, " ");
  if (!words.startsWith("upsolve secret")) return undefined;
  const [, seed, draws] = words.match(FORM) ?? [];
  if (!seed) {
    const form = `the lines "${HEADING}", "seed N" and "draws N..."`;
    const why = `a saved secret must have ${form}, not ${quote(words)}`;
    throw new Refusal(`${name}: ${why}`);
  }
  const numbers = draws.match(/\d+/g) ?? [];
  return { seed: +seed, draws: BigUint64Array.from(numbers, BigInt) };
}
