// Edits for an input that is a few numbers, such as a bound and a secret below it.
// To lower one alone seldom keeps a failure, so the others are drawn again.
import type { Random } from "../../lib/kit/random.ts";

/** It gives up after this many edits in a row that gain nothing. */
export const SMALL_TRIES = 100;

/** What is left out at the end is to be drawn afresh. Nothing, if no draw got lower. */
export function withSmallDraw(
  draws: BigUint64Array,
  random: Random,
): BigUint64Array | undefined {
  // The first is the likeliest to bound the others. A 0 may have been thrown away.
  const first = Math.max(0, draws.findIndex((draw) => draw > 0n));
  const at = random.oneIn(2) ? first : random.int(0, draws.length - 1);
  const next = draws.slice(0, random.oneIn(4) ? draws.length : at + 1);
  // A tiny draw is a tiny remainder, and a share of a draw a share of the range.
  const share = draws[at] * BigInt(random.int(50, 99)) / 100n;
  next[at] = random.oneIn(2)
    ? BigInt(random.int(0, 4))
    : share >> BigInt(random.pick([0, 0, 1, 2, 4, 6]));
  return next[at] < draws[at] ? next : undefined;
}
