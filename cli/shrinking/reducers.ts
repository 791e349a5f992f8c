// The schedule for a text. docs/design.md follows an input through it.
import type { Random } from "../../lib/kit/random.ts";
import type { TextEditor } from "./editor.ts";
import {
  dropPairs,
  dropPieces,
  keepFew,
  keepHalf,
  keepRandom,
  withRare,
} from "./masks.ts";
import type { Reducer } from "./reducer.ts";
import { bulkGroups, fineGroups } from "./values.ts";

/** Up to this weight, an input is as good as done. */
const SMALL = 24;
/** Up to this weight, a run for each token is affordable. */
const MODEST = 400;

export const REDUCERS: Reducer<TextEditor>[] = [
  {
    name: "keep a few items",
    run: (editor) => editor.cutRepeatedly(withRare(keepFew), "likely"),
  },
  {
    name: "keep half",
    run: (editor) => editor.cutRepeatedly(withRare(keepHalf), "likely"),
  },
  {
    // A fault that needs two items far apart is in no half, but survives this.
    name: "drop a quarter",
    run: (editor) => editor.cutRepeatedly(dropPieces(4), "likely"),
  },
  {
    name: "guess the structure again",
    run: (editor) => editor.guessAgain(),
  },
  {
    // Before the many fine cuts: were the likely guesses wrong?
    name: "try unlikely guesses",
    async run(editor): Promise<void> {
      await editor.cutRepeatedly(keepFew, "unlikely");
      await editor.cutRepeatedly(keepHalf, "unlikely");
    },
  },
  { name: "drop ever finer pieces", run: dropFinerPieces },
  {
    name: "lower whole columns",
    run: (editor) => editor.lower(bulkGroups),
  },
  {
    // An unlikely guess is given up at its first refusal, which may be bad luck.
    name: "try every guess",
    async run(editor): Promise<void> {
      if (editor.weight <= SMALL) return;
      await editor.cutRepeatedly(keepHalf, "any");
      await editor.sweep(
        dropPieces(Math.min(editor.longestList, MODEST)),
        "any",
      );
    },
  },
  {
    // Brackets, or the items of a list of even length, can only go together.
    name: "drop two neighbours",
    async run(editor): Promise<void> {
      if (editor.weight <= MODEST) await editor.sweep(dropPairs, "likely");
    },
  },
  {
    name: "lower single values",
    async run(editor): Promise<void> {
      if (editor.weight <= MODEST) await editor.lower(fineGroups);
    },
  },
];

/** A restart only cuts. It gets the other reducers if it beats the best input. */
export function restartReducers(random: Random): Reducer<TextEditor>[] {
  return [
    {
      name: "restart: keep random items",
      run: (editor) => editor.cutRepeatedly(keepRandom(random), "likely"),
    },
    { name: "restart: drop ever finer pieces", run: dropFinerPieces },
  ];
}

async function dropFinerPieces(editor: TextEditor): Promise<void> {
  // By then, the bold cuts deserve another try.
  const goal = 0.7 * editor.weight;
  for (let pieces = 8; pieces < 2 * editor.longestList; pieces *= 2) {
    await editor.sweep(dropPieces(pieces), "unlikely", goal);
  }
}
