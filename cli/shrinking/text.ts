// Shrinks a text of any structure. It only guesses: a validator decides.
import type { Random } from "../../lib/kit/random.ts";
import { countLineBreaks, countTokens } from "../io/text.ts";
import { TextEditor } from "./editor.ts";
import { type Attempt, runReducers } from "./reducer.ts";
import { REDUCERS, restartReducers } from "./reducers.ts";
import { readRows } from "./rows.ts";

/** A row takes the memory of seven tokens. More than this could fill the heap. */
const MOST_CELLS = 6e7;

export function isTooLargeToEdit(text: Uint8Array): boolean {
  return countTokens(text) + 7 * countLineBreaks(text) > MOST_CELLS;
}

/** With `random`, it takes another path than it would by itself. */
export async function editText(
  text: Uint8Array,
  attempt: Attempt<Uint8Array>,
  random?: Random,
): Promise<void> {
  if (isTooLargeToEdit(text)) return;
  const editor = new TextEditor(readRows(text), attempt);
  await runReducers(random ? restartReducers(random) : REDUCERS, editor);
}
