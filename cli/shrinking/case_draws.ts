// Lets the draws of a few cases be edited, although the generator prints many.
import { equals } from "@std/bytes/equals";
import { countTokens } from "../io/text.ts";
import type { Cut } from "./case_cuts.ts";
import type { Cases } from "./cases.ts";
import type { Drawn, Generate } from "./draw_editor.ts";

/** A case may take a few more draws than its tokens suggest. */
const SPARE_DRAWS = 2;

/** From the draws behind all of the cases, those behind the kept ones, which are neighbours. */
export async function focusDraws(
  whole: Drawn,
  { cases, kept }: Cut,
): Promise<Drawn> {
  const start = await drawsBefore(whole, cases, kept[0]);
  const before = whole.draws.subarray(0, start);
  const all = upTo(cases.length);
  const perToken = Math.max(
    1,
    whole.draws.length / countTokens(cases.write(all)),
  );
  // Where they end is estimated. Past that, the draws are a stream's.
  const ownDraws = (cases: Cases, draws: Drawn["draws"]): Drawn["draws"] => {
    const tokens = kept.reduce((sum, i) => sum + cases.tokensOf(i), 0);
    return draws.slice(
      start,
      start + Math.ceil(perToken * tokens) + SPARE_DRAWS,
    );
  };
  const generate: Generate = async ({ draws, stream }) => {
    const joined = new BigUint64Array(start + draws.length);
    joined.set(before);
    joined.set(draws, start);
    const printed = await whole.generate({
      draws: joined,
      stream,
      mostDraws: roomFor(whole),
    });
    const split = printed && cases.splitAlike(printed.bytes);
    if (!split || split.length <= kept.at(-1)!) return undefined;
    return { bytes: split.write(kept), draws: ownDraws(split, printed.draws) };
  };
  return { draws: ownDraws(cases, whole.draws), generate };
}

/** The fewest draws that fix the cases before `index`, by binary search. */
async function drawsBefore(
  whole: Drawn,
  cases: Cases,
  index: number,
): Promise<number> {
  const earlier = upTo(index);
  const wanted = cases.write(earlier);
  let low = 0;
  let high = index > 0 ? whole.draws.length : 0;
  while (low < high) {
    const middle = (low + high) >> 1;
    const draws = whole.draws.subarray(0, middle);
    const printed = await whole.generate({
      draws,
      stream: 1,
      mostDraws: roomFor(whole),
    });
    const split = printed && cases.splitAlike(printed.bytes);
    const isSame = split && split.length >= index &&
      equals(split.write(earlier), wanted);
    if (isSame) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The other cases are drawn afresh, and may be larger. */
function roomFor({ draws }: Drawn): number {
  return 20 * draws.length + 1000;
}

function upTo(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}
