// The comment in which a source gives its own flags.
import { basename } from "@std/path";
import { decodeText } from "../../lib/input/decoder.ts";
import { readStart } from "../io/files.ts";
import { shellLine } from "../io/words.ts";
import { languageName } from "../programs/endings.ts";
import type { Call } from "../usage/command.ts";
import { type Folder, kindOf } from "./folder.ts";

const FIRST_LINES = 20;
const MOST_BYTES = 2 ** 16;
/** It goes on with a flag, since people also write "upsolve:" in plain remarks. */
const COMMENT =
  /(?:^\s*\*|\/\/|\/\*+|#)\s*upsolve:\s*(-[-a-z].*?)\s*(?:\*\/.*)?$/;

export interface Comment {
  /** Such as "a.cpp:1". */
  readonly place: string;
  readonly flags: Call["flags"];
}

/** The text of each such comment, with its place. */
export function commentsIn(path: string): { place: string; text: string }[] {
  if (kindOf(path) === "binary") return [];
  const lines = decodeText(readStart(path, MOST_BYTES)).split(
    /\r\n?|\n/,
    FIRST_LINES,
  );
  return lines.flatMap((line, i) => {
    const text = line.match(COMMENT)?.[1];
    return text ? [{ place: `${path}:${i + 1}`, text }] : [];
  });
}

/** The end of a sentence that tells how to give a flag for good. */
export function settlingLine(
  { call: { operands: [path], flags }, folder }: {
    call: Call;
    folder?: Folder;
  },
  name: string,
  value: string,
): string {
  const flag = shellLine([`--${name}`, value]);
  const language = languageName({ path });
  const isSource = language || folder?.kindOf(basename(path)) === "script";
  if (!isSource || "tests" in flags) return `add ${flag}`;
  const mark = !language || language === "Python" ? "#" : "//";
  return `put this among the first lines of ${path}:\n  ${mark} upsolve: ${flag}`;
}
