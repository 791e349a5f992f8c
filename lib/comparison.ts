// How a problem's output is compared with the answer in a fixture.
import { quote } from "./input/error.ts";

/** The texts of one test. */
export interface Outputs {
  readonly input: string;
  readonly expected: string;
  readonly actual: string;
}

/** Says what is wrong with `actual`, or returns undefined if it is right. */
export type Comparison = (outputs: Outputs) => string | undefined;

export const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** The words must be the same. The spaces between them may differ. */
export const sameWords: Comparison = wordByWord(() => false);

/** As `sameWords`, but a number may have this absolute or relative error. */
export function within(tolerance: number): Comparison {
  return wordByWord((expected, actual) => {
    if (!NUMBER.test(expected) || !NUMBER.test(actual)) return false;
    const allowed = tolerance * Math.max(1, Math.abs(+expected));
    return Number.isFinite(allowed) && isWithin(expected, actual, allowed);
  });
}

/** Whether two words that match `NUMBER` differ by `allowed` at most. */
export function isWithin(a: string, b: string, allowed: number): boolean {
  if (INTEGER.test(a) && INTEGER.test(b)) {
    return Math.abs(Number(BigInt(a) - BigInt(b))) <= allowed;
  }
  // An error of exactly the tolerance must not be rounded past it.
  const rounding = 2 * Number.EPSILON * Math.max(Math.abs(+a), allowed);
  return Math.abs(+a - +b) <= allowed + rounding;
}

function wordByWord(
  isClose: (expected: string, actual: string) => boolean,
): Comparison {
  return (outputs) => {
    const expected = wordsOf(outputs.expected);
    const actual = wordsOf(outputs.actual);
    for (let i = 0; i < Math.max(expected.length, actual.length); i++) {
      const wanted = expected[i] ?? "";
      const found = actual[i] ?? "";
      if (wanted === found || isClose(wanted, found)) continue;
      const shown = found ? quote(found) : "missing";
      const instead = wanted ? quote(wanted) : "the end";
      return `word ${i + 1} is ${shown}, expected ${instead}`;
    }
  };
}
