// What a command that runs in a scratch folder still sees of the user's.
import { resolve } from "@std/path";
import { isProgram } from "../io/files.ts";
import { languageName } from "./languages/table.ts";
import type { Request } from "./program.ts";

/** A link cannot stand for "..", so such a word becomes an absolute path. */
export function withoutParent(word: string): string {
  return /^\.\.(\/|$)/.test(word) ? resolve(word) : word;
}

/**
 * The files that a program's words name, and for a command,
 * any code that it may load. Data such as input.txt stays out.
 */
export function filesNeeded(
  request: Request,
  args: readonly string[] = [],
): string[] {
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
