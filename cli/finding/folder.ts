// All that a config may know of the folder that a program lies in.
import { dirname, join } from "@std/path";
import { isProgram, readStart } from "../io/files.ts";
import { cleanText, hashOf } from "../io/text.ts";
import { tryTo } from "../io/try_to.ts";
import {
  entriesIn,
  infoOf,
  isFile,
  isFolder,
  listFolder,
  walk,
} from "../io/walk.ts";
import { type Pair, pairUp } from "../testfiles/pairing.ts";
import { type FailureRecord, readRecord } from "../testfiles/record.ts";
import { type CphProblem, findCph } from "./cph.ts";

const TEST_FOLDERS =
  /^(data|tests?|samples?|test[_-]?cases?|(in|out)(puts?)?)$/i;
/** How far a look for tests in other folders goes. */
const MOST_DEPTH = 3;
const MOST_FILES = 500;
const MARKED_BYTES = 4096;

/** Facts are asked for one by one, since a folder may be huge. */
export interface Folder {
  /** Its files, and those in its folders of tests, as paths from it with "/". */
  readonly names: readonly string[];
  kindOf(name: string): "script" | "binary" | "empty" | "text";
  /** Equal for equal tests, whatever their names and spacing. */
  markOf(test: Pair): string;
  recordOf(input: string): FailureRecord | undefined;
  /** It throws if the editor's file is broken. */
  cph(): CphProblem | undefined;
}

export function folderOf(program: string): Folder {
  const folder = dirname(program);
  const names = entriesIn(folder).flatMap(({ name, isFile: isPlain }) => {
    const path = join(folder, name);
    if (name.startsWith(".")) return [];
    if (isPlain || isFile(path)) return [name];
    if (!TEST_FOLDERS.test(name) || !isFolder(path)) return [];
    return Array.from(walk(path, Infinity), (file) => `${name}/${file}`);
  });
  return {
    names: names.sort(),
    kindOf: (name) => kindOf(join(folder, name)),
    markOf,
    recordOf: readRecord,
    cph: () => findCph(program),
  };
}

/** The folders beside a program that hold an input with its answer. */
export function foldersWithTests(program: string): string[] {
  const parent = dirname(program);
  return listFolder(parent).map((name) => join(parent, name)).filter((path) => {
    const files = tryTo(() => [
      ...Iterator.from(walk(path, MOST_DEPTH)).take(MOST_FILES),
    ]);
    return pairUp(files ?? []).some(({ answer }) => answer);
  });
}

export function kindOf(path: string): ReturnType<Folder["kindOf"]> {
  if (!isProgram(path)) return infoOf(path)?.size === 0 ? "empty" : "text";
  return readStart(path, 1)[0] === 0x23 ? "script" : "binary";
}

function markOf({ input, answer, texts }: Pair): string {
  const startOf = (path: string): string =>
    new TextDecoder().decode(cleanText(readStart(path, MARKED_BYTES)));
  const parts = texts
    ? [texts.input, texts.answer!]
    : [startOf(input), startOf(answer!)];
  const words = parts.map((text) => text.trim().replace(/\s+/g, " "));
  const hash = hashOf(new TextEncoder().encode(words.join("\n")));
  return (parseInt(hash) >>> 0).toString(16);
}
