import { countLineBreaks, countTokens } from "../io/text.ts";
import type { Edits, Trial } from "./edits.ts";
import { readRows, writeRows } from "./rows.ts";
import { Shrinker } from "./shrinker.ts";

/** A row takes the memory of seven tokens. More than this could fill the heap. */
const MOST_CELLS = 6e7;

/** Edits for a text of any format. Many will be invalid. */
export function* editText<Candidate>(
  text: Uint8Array,
  propose: (text: Uint8Array) => Candidate,
): Edits<Candidate> {
  if (countTokens(text) + 7 * countLineBreaks(text) > MOST_CELLS) return;
  const edits = new Shrinker(readRows(text)).edits();
  for (let step = edits.next(); !step.done;) {
    const trial: Trial = yield step.value && propose(writeRows(step.value));
    step = edits.next(trial);
  }
}
