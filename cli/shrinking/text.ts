import { countLineBreaks, countTokens } from "../io/text.ts";
import type { Edits, Trial } from "./edits.ts";
import { readRows, type Rows, writeRows } from "./rows.ts";
import { Shrinker } from "./shrinker.ts";

/** A row takes the memory of seven tokens. More than this could fill the heap. */
const MOST_CELLS = 6e7;

/** Edits for a text of any structure. Many will be invalid. */
export function* editText<Candidate>(
  text: Uint8Array,
  propose: (text: Uint8Array) => Candidate,
): Edits<Candidate> {
  if (countTokens(text) + 7 * countLineBreaks(text) > MOST_CELLS) return;
  const start = readRows(text);
  // A loose validator may let a negative number in, on which any program fails.
  const mayBeNegative = hasNegative(start);
  const edits = new Shrinker(start).edits();
  for (let step = edits.next(); !step.done;) {
    const rows = step.value;
    const isAllowed = rows && (mayBeNegative || !hasNegative(rows));
    const trial: Trial = yield isAllowed ? propose(writeRows(rows)) : undefined;
    step = edits.next(trial);
  }
}

function hasNegative(rows: Rows): boolean {
  return rows.some((row) => row.some((token) => +token < 0));
}
