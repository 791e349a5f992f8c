// The test files that lie beside a program.
import { basename, join } from "@std/path";
import { isProgram } from "../io/files.ts";
import { entriesIn, infoOf, isFile, isFolder, walk } from "../io/walk.ts";
import { pairsIn } from "../testfiles/folders.ts";
import { isSaved, type Pair } from "../testfiles/pairing.ts";

const FOLDERS = /^(tests?|samples?)$/i;
/** An editor's layout has the program's own last output in such a file. */
const SCRATCH_OUTPUT = /^out(put)?(\.txt)?$/i;

/** Those of every problem there. */
export function testsBeside(folder: string): Pair[] {
  const entries = entriesIn(folder).map(({ name }) => name)
    .filter((name) => !name.startsWith("."));
  const own = entries.filter((name) =>
    isFile(join(folder, name)) && !SCRATCH_OUTPUT.test(name) &&
    !name.startsWith("helper-fault")
  );
  const inner = entries
    .filter((name) => FOLDERS.test(name) && isFolder(join(folder, name))).sort()
    .map((name) =>
      [...walk(join(folder, name), Infinity)].map((it) => `${name}/${it}`)
    );
  // Apart, or a saved failure would make input.txt count as scratch.
  const isFailure = (name: string): boolean =>
    isSaved(name.replace(/\.(out|ans)$/, ".in"));
  const groups = [
    ...inner,
    own.filter((it) => !isFailure(it)),
    own.filter(isFailure),
  ];
  const pairs = groups.flatMap((names) =>
    pairsIn(folder, names.filter((name) => !isProgram(join(folder, name))))
  );
  return pairs.filter(({ input, answer }) => answer || isWorthRunning(input))
    .map((pair) => ({ ...pair, mayLackAnswer: true }));
}

/** With no answer, an empty file or one such as input.txt is only left over from work. */
function isWorthRunning(input: string): boolean {
  const isScratch = /^inp?(ut)?(\.txt)?$/i.test(basename(input));
  return !isScratch && infoOf(input)?.size !== 0;
}
