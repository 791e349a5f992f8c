// Reads a helper's flag: a file, or a file or a command with its arguments.
import { basename, resolve } from "@std/path";
import { isProgram, isTaken } from "../io/files.ts";
import { splitWords } from "../io/words.ts";
import { languageName, type Request } from "../programs/program.ts";

const PYTHON = /^(python|pypy)[\d.]*$/;
/** An interpreter's flag such as -u, which neither takes a value nor runs code. */
const SWITCH = /^-[bBdEiIOqsSu]+$/;

export interface Spelling {
  readonly request: Request;
  readonly args: readonly string[];
}

export function readSpelling(flag: string, text: string): Spelling {
  const words = isTaken(text) ? [text] : splitWords(flag, text);
  const [first, ...rest] = words;
  // "pypy3 brute.py" is a source file with its interpreter.
  const at = words.findIndex((word, i) => i > 0 && !SWITCH.test(word));
  if (PYTHON.test(basename(first)) && words[at]?.endsWith(".py")) {
    const compiler = words.slice(0, at).map((word) => `"${word}"`).join(" ");
    const request = { path: words[at], commandLine: [], compiler };
    return { request, args: words.slice(at + 1) };
  }
  const isFile = isTaken(first) || languageName({ path: first });
  const path = isFile ? first : undefined;
  return { request: { path, commandLine: [first] }, args: rest };
}

/** A link cannot stand for "..", so such a word becomes an absolute path. */
export function withoutParent(word: string): string {
  return /^\.\.(\/|$)/.test(word) ? resolve(word) : word;
}

/**
 * What a helper needs of the user's folder: the files that its words name, and
 * for a command, any code that it may load. Data such as input.txt stays out.
 */
export function filesNeeded({ request, args }: Spelling): string[] {
  const isCommand = request.path === undefined;
  if (!isCommand && args.length === 0) return [];
  const words = [...isCommand ? request.commandLine : [], ...args];
  const paths = words.flatMap((word) => [word, ...word.split(/[\s=:;|<>"']/)]);
  const named = paths.map((path) => path.replace(/^\.\//, "").split("/")[0]);
  return [...Deno.readDirSync(".")].map(({ name }) => name)
    .filter((name) => named.includes(name) || isCommand && isCode(name))
    .map((name) => resolve(name));
}

function isCode(path: string): boolean {
  // A program that writes its answer to a.out must not reach the user's.
  if (path.endsWith(".out")) return false;
  return /\.(class|jar|sh|rb|pl)$/.test(path) ||
    languageName({ path }) !== undefined || isProgram(path);
}
