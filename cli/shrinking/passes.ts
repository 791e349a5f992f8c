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
import type { Pass } from "./pass.ts";
import { bulkGroups, fineGroups, LOWERINGS } from "./values.ts";

/** Up to this weight, an input is as good as done. */
const SMALL = 24;
/** Up to this weight, a run for each token is affordable. */
const MODEST = 400;

const CUTS: Pass<TextEditor>[] = [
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
  {
    name: "drop ever finer pieces",
    async run(editor): Promise<void> {
      // By then, the bold cuts deserve another try.
      const goal = 0.7 * editor.weight;
      for (let pieces = 8; pieces < 2 * editor.longestList; pieces *= 2) {
        await editor.sweep(dropPieces(pieces), "unlikely", goal);
      }
    },
  },
];

export const PASSES: Pass<TextEditor>[] = [
  ...CUTS,
  {
    name: "lower whole columns",
    run: (editor) => editor.lower(bulkGroups, LOWERINGS),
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
      if (editor.weight <= MODEST) await editor.lower(fineGroups, LOWERINGS);
    },
  },
];

/** A restart only cuts. Its values are lowered if it beats the best input. */
export function restartPasses(random: Random): Pass<TextEditor>[] {
  const run = (editor: TextEditor): Promise<void> =>
    editor.cutRepeatedly(keepRandom(random), "likely");
  return [{ name: "keep random items", run }, ...CUTS];
}
