// Reads the files of a test of the user's own problem.
import { findDifference } from "../../helpers/checkers/words.ts";
import { isSameFile } from "../../io/files.ts";
import { cleanText } from "../../io/text.ts";
import { textFile } from "../../io/text_file.ts";
import { infoOf } from "../../io/walk.ts";
import { MOST_MB } from "../../programs/run/limits.ts";
import { isSaved, type Pair } from "../../testfiles/pairing.ts";

export interface Source {
  /** What a message calls it. */
  readonly name: string;
  read(): Promise<Uint8Array>;
  /** The test of the suite that it is, if any. */
  readonly inSuite?: Pair;
  /** It was found and is no failure, so a validator that was only found may not know it. */
  readonly isFound?: boolean;
  /** Says that it is no longer wanted. */
  readonly stop?: AbortSignal;
}

export interface StoredTest extends Source {
  readonly pair: Pair;
  readonly readAnswer?: () => Promise<Uint8Array>;
  readonly notes: readonly string[];
}

/** A file of the suite gets the suite's answer, however the user named it. */
export async function openTest(
  given: Pair,
  suite: readonly Pair[] = [],
): Promise<StoredTest> {
  // Groups share tests through links, so the path itself is the better match.
  const inSuite = suite.find(({ input }) => input === given.input) ??
    suite.findLast(({ input }) => isSameFile(input, given.input));
  const pair = inSuite
    ? { ...inSuite, name: given.name, input: given.input }
    : given;
  const { input, answer, passedOver, texts } = pair;
  const open = async (
    path: string,
    text?: string,
  ): Promise<StoredTest["read"]> => {
    if (text === undefined) return await textFile(path, MOST_MB);
    return () => Promise.resolve(cleanText(new TextEncoder().encode(text)));
  };
  const read = await open(input, texts?.input);
  const readAnswer = answer ? await open(answer, texts?.answer) : undefined;
  const notes: string[] = [];
  if (readAnswer && passedOver) {
    const other = await textFile(passedOver, Infinity);
    if (findDifference(await readAnswer(), await other())) {
      notes.push(`Note: ${passedOver} differs from the answer, ${answer}`);
    }
  }
  const isFound = pair.isFound && !isSaved(input);
  return { name: input, isFound, read, inSuite, pair, readAnswer, notes };
}

export function sizeOf({ input, texts }: Pair): number {
  return texts?.input.length ?? infoOf(input)?.size ?? 0;
}

export function smallestFirst(pairs: readonly Pair[]): Pair[] {
  const sizes = new Map(pairs.map((pair) => [pair, sizeOf(pair)]));
  return pairs.toSorted((a, b) => sizes.get(a)! - sizes.get(b)!);
}
