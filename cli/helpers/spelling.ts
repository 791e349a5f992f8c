// Reads a helper's flag: a file, or a file or a command with its arguments.
import { basename } from "@std/path";
import { isTaken, pathFrom } from "../io/files.ts";
import { findSources } from "../programs/build/sources.ts";
import { splitWords } from "../io/words.ts";
import { languageName } from "../programs/endings.ts";
import type { Request } from "../programs/build/program.ts";

const PYTHON = /^(python|pypy)[\d.]*$/;
/** An interpreter's flags such as -u or -W ignore, which run no code. */
const SWITCH = /^-([bBdEiIOqsSu]+|[WX].*)$/;
const TAKES_VALUE = /^-[WX]$/;

/** The helper's paths lead from `start`. */
export function readSpelling(
  flag: string,
  text: string,
  start: string,
): Request {
  const pathOf = (word: string): string => pathFrom(start, word);
  const words = isTaken(pathOf(text)) ? [text] : splitWords(flag, text);
  const [first, ...rest] = words;
  // "pypy3 brute.py" is a source file with its interpreter.
  const at = words.findIndex((word, i) =>
    i > 0 && !SWITCH.test(word) && !TAKES_VALUE.test(words[i - 1])
  );
  if (PYTHON.test(basename(first)) && words[at]?.endsWith(".py")) {
    const compiler = words.slice(0, at).map((word) => `"${word}"`).join(" ");
    return {
      path: pathOf(words[at]),
      commandLine: [],
      compiler,
      args: words.slice(at + 1),
    };
  }
  const isFile = isTaken(pathOf(first)) || languageName({ path: first });
  const sources = isFile ? findSources(pathOf(first)) : {};
  return { ...sources, commandLine: [first], args: rest };
}
