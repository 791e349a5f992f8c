// Reads the files of a test of the user's own problem.
import { findDifference } from "../../helpers/checkers/words.ts";
import { MOST_MB } from "../../helpers/helper.ts";
import type { Pair } from "../../testfiles/pairing.ts";
import { isSameFile } from "../../io/files.ts";
import { Refusal } from "../../io/refusal.ts";
import { textFile } from "../../io/text_file.ts";
import { type GroupOptions, NO_OPTIONS, type Setup } from "./setup.ts";

export interface OwnTest extends Pair {
  read(): Promise<Uint8Array>;
  readonly readAnswer?: () => Promise<Uint8Array>;
  /** For a test from elsewhere, the package's validators may choose others. */
  options: GroupOptions;
  readonly isPackages: boolean;
  readonly notes: readonly string[];
}

export async function openTest(given: Pair, setup: Setup): Promise<OwnTest> {
  const tests = setup.package?.tests ?? [];
  // Groups share tests through links, so the path itself is the better match.
  const own = tests.find(({ input }) => input === given.input) ??
    tests.findLast(({ input }) => isSameFile(input, given.input));
  const pair = own ? { ...own, name: given.name, input: given.input } : given;
  const { input, answer, passedOver } = pair;
  const read = await textFile(input, MOST_MB);
  if (!answer && !setup.reference && !setup.package) {
    throw new Refusal(
      `${input} has no answer: put one beside it, or give --reference FILE`,
    );
  }
  const readAnswer = answer ? await textFile(answer, MOST_MB) : undefined;
  const notes: string[] = [];
  if (readAnswer && passedOver) {
    const other = await textFile(passedOver, Infinity);
    if (findDifference(await readAnswer(), await other())) {
      notes.push(`Note: ${passedOver} differs from the answer, ${answer}`);
    }
  }
  const options = own?.options ?? setup.package?.options[0] ?? NO_OPTIONS;
  return {
    ...pair,
    read,
    readAnswer,
    options,
    isPackages: own !== undefined,
    notes,
  };
}
