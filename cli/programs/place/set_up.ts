// Finds out what each file is to a solution: its input, a table, or an old test
// that it must not see. One test decides: a set-up is right if what the program
// does then depends on the input that we give.
import { basename, isAbsolute, join } from "@std/path";
import { isFile } from "../../io/walk.ts";
import { roleOfFile } from "../../testfiles/pairing.ts";
import { type FileNames, isLocal } from "./file_names.ts";
import { CAREFUL, HASTY, readsExamples, readsInput } from "./stdin_probe.ts";
import type { PrivateFolder } from "./folder.ts";
import type { Run } from "../run/run.ts";

/** Of the names that may be its input's, this many are tried. */
const MOST_TRIED = 3;

export interface SetUp {
  /** The file that gets the input too. */
  readonly file?: string;
  /** What it prints with the user's own files, if we have taken some away. */
  readonly byHand?: Uint8Array;
  /** In no set-up did it read its input. */
  readonly ignoresInput?: boolean;
  /** A file that it wants in place of stdin, and that lies out of our reach. */
  readonly unreachable?: string;
}

/** Runs the program with `input` on stdin, and with that or `text` in `file` if there is one. */
export type RunWith = (
  input: Uint8Array,
  file?: string,
  text?: Uint8Array,
) => Promise<Run>;

/** It leaves in the folder what the program may have. Without `given`, it must use stdin. */
export async function findSetUp(
  folder: PrivateFolder,
  run: RunWith,
  input: Uint8Array,
  given?: FileNames,
): Promise<SetUp> {
  const { copier } = folder;
  let plain = await run(input);
  const written = plain.filesWritten.map((name) => join(folder.start, name));
  const tables = [...copier.wanted].filter((path) =>
    !written.includes(folder.copyOf(path)) && basename(path) !== given?.input
  );
  copier.lend(tables);
  const data = given ? copier.data : [];
  const wanted = [...data, ...plain.missingFiles, ...namesToTry(folder, plain)];
  const mayUseFiles = given && wanted.length > 0;
  if (given?.input || tables.length === 0 && !mayUseFiles) return {};
  if (tables.length > 0) plain = await run(input);
  // First with all of the user's files, then less the old inputs, then with none.
  const suspects = [tables.filter(isInputName), data];
  const taken: string[] = [];
  let byHand: Uint8Array | undefined;
  // Most programs name none of the files beside them, and must not wait for this.
  const namesSome = tables.length > 0 ||
    data.some((path) => copier.whole.has(basename(path)));
  const care = namesSome ? CAREFUL : HASTY;
  for (;;) {
    if (await readsInput(run, input, plain, care)) return {};
    for (const file of given ? namesToTry(folder, plain) : []) {
      const runWithFile = (text: Uint8Array): Promise<Run> => run(text, file);
      const first = await runWithFile(input);
      // A table may hide that it reads stdin, until the input stands in its place.
      const onStdin = (text: Uint8Array): Promise<Run> =>
        run(text, file, input);
      if (byHand && await readsExamples(onStdin, input, first)) {
        copier.lend(taken);
        return {};
      }
      if (await readsInput(runWithFile, input, first)) return { file, byHand };
    }
    if (suspects[0]?.length === 0) suspects.shift();
    if (!suspects[0]?.length) break;
    // One answer may fit many inputs, so a file is taken away only after more of them.
    if (
      !byHand && await readsExamples(run, input, plain, given?.examples?.())
    ) return {};
    byHand ??= plain.stdout;
    taken.push(...suspects.shift()!);
    copier.withhold(taken);
    plain = await run(input);
  }
  if (!given) return {};
  const { missingFiles } = plain;
  const file = missingFiles.findLast((it) =>
    !isAbsolute(it) && isInputName(it)
  );
  if (file) return { file };
  return { ignoresInput: true, unreachable: missingFiles.findLast(isAbsolute) };
}

/** What it failed to open, and else what it names, since not every failure is seen. */
function namesToTry({ copier, start }: PrivateFolder, run: Run): string[] {
  const missing = run.missingFiles.filter((name) => !isAbsolute(name));
  const named = [...copier.whole, ...copier.words].filter((name) =>
    /^\w[\w./-]*\.\w+$/.test(name) && isLocal(name) &&
    (isInputName(name) || copier.isWithheld(name)) && !isFile(join(start, name))
  );
  return [...new Set([...missing.reverse(), ...named])].slice(0, MOST_TRIED);
}

export function isInputName(path: string): boolean {
  return roleOfFile(basename(path)) === "input";
}
