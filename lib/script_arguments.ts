// What a script does with its arguments. It is loaded only if there are some,
// since every module slows the start.
import { parseArgs } from "@std/cli/parse-args";
import { quote } from "./input/error.ts";
import type { Format } from "./input/tokens.ts";
import { titleOf } from "./text_solver.ts";

const USAGE = `Usage:
  deno run main.ts < FILE     solve the input that comes on stdin
  deno run -R main.ts FILE    solve FILE, which -R lets the script read
  deno run main.ts --help     print this help

A compiled binary takes the place of "deno run main.ts".`;

export interface Script {
  readonly answer: Format<Uint8Array>;
  readonly hint: string;
  readonly title: string | undefined;
}

/** What the arguments ask for, or why they are refused. */
export type Request =
  | { readonly help: string }
  | { readonly source: Deno.FsFile | typeof Deno.stdin }
  | { readonly refusal: string };

export function readArguments(args: string[], script: Script): Request {
  const flags = args.filter((word) => /^-./.test(word));
  const unknown = flags.find((flag) => !["--help", "-h"].includes(flag));
  if (unknown) return misused(`Unknown argument ${quote(unknown)}`);
  const { _: files, help } = parseArgs(args, {
    string: ["_"],
    boolean: ["help"],
    alias: { h: "help" },
  });
  if (help) return { help: helpOf(script) };
  if (files.length !== 1) return misused("Give one input file at most");
  return open(`${files[0]}`);
}

function misused(reason: string): Request {
  return { refusal: `${reason}.\n\n${USAGE}` };
}

function helpOf({ answer, hint, title = titleOf(answer) }: Script): string {
  const parts = [title, `The input is ${hint}.`, USAGE];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

function open(path: string): Request {
  // Deno would open /dev/stdin only with --allow-all.
  if (path === "-" || path === "/dev/stdin") return { source: Deno.stdin };
  const refuse = (reason: string): Request => ({
    refusal: `Cannot read ${path}: ${reason}`,
  });
  const remedy = "this program has no permission to. Put < before the " +
    "file's name, or give -R to `deno run` or `deno compile`";
  if (path === "") return misused("The file's name is empty");
  if (Deno.permissions.querySync({ name: "read", path }).state !== "granted") {
    return refuse(remedy);
  }
  try {
    if (Deno.statSync(path).isDirectory) return refuse("it is a folder");
    return { source: Deno.openSync(path) };
  } catch (error) {
    const { name, message } = error as Error;
    if (name === "NotCapable") return refuse("put < before this kind of file");
    return refuse(message.replace(/ \(os error.*/s, ""));
  }
}
