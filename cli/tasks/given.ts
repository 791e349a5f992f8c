import { isTaken } from "../io/files.ts";
import { findPair } from "../testfiles/folders.ts";
import type { Pair } from "../testfiles/pairing.ts";

/** The tests that the user named: files, or the text of --from. */
export type Given = readonly Pair[] | string | undefined;

/** A text names a file if there is one, and otherwise a test of the suite. */
export async function findGiven<T extends { name: string }>(
  given: Given,
  suite: () => readonly T[],
  read: (pairs: readonly Pair[]) => Promise<T[]> | T[],
): Promise<T[]> {
  if (typeof given !== "string") return read(given ?? []);
  const test = !isTaken(given) && suite().find(({ name }) => name === given);
  return test ? [test] : read([{ ...await findPair(given), name: given }]);
}
