// Turns what the user gave as PROGRAM into a command line.
import { extname, resolve } from "@std/path";
import { withPath } from "../io/files.ts";
import { progress } from "../io/terminal.ts";
import { Refusal } from "../io/refusal.ts";
import { splitWords } from "../io/words.ts";
import { type Built, type Language, need } from "./languages/build.ts";
import { LANGUAGES } from "./languages/table.ts";
import type { Limits } from "./limits.ts";
import { canRun } from "./shell.ts";

export const SANITIZER_FLAGS: readonly string[] = [
  ...["-g", "-O1", "-fno-omit-frame-pointer", "-D_GLIBCXX_ASSERTIONS"],
  ...["-fsanitize=address,undefined", "-fno-sanitize-recover=all"],
];
/** These would keep the sanitizers from linking, or from naming a line. */
const AGAINST_SANITIZERS = /^-(static|s|g0)$/;
const SANITIZER_ENV = {
  ASAN_OPTIONS: "detect_leaks=0:handle_abort=1:handle_sigill=1",
  UBSAN_OPTIONS: "print_stacktrace=1",
};

export interface Request {
  /** A source file or an executable. Without one, `commandLine` is run. */
  readonly path?: string;
  readonly commandLine: readonly string[];
  /** The text of --compiler. */
  readonly compiler?: string;
}

export interface Program extends Built {
  /** A program that was given as a file runs in an empty folder. */
  readonly file?: { readonly path: string };
  readonly env?: Record<string, string>;
}

export function languageOf({ path }: Request): Language | undefined {
  const ending = extname(path ?? "");
  const find = (wanted: string): Language | undefined =>
    Object.values(LANGUAGES).find(({ endings }) => endings.includes(wanted));
  return find(ending) ?? find(ending.toLowerCase());
}

/** Builds the program inside `scratch`, if it needs building. */
export async function prepare(
  request: Request,
  scratch: string,
  limits: Limits,
  sanitize = false,
): Promise<Program> {
  const { path, commandLine, compiler } = request;
  const language = languageOf(request);
  if (path === undefined) {
    if (compiler) throw new Refusal("--compiler needs a source file");
    return { command: [await need(commandLine[0]), ...commandLine.slice(1)] };
  }
  const file = resolve(path);
  const source = await readSource(path);
  const given = { file: { path } };
  if (!language) {
    if (!await canRun(file)) throw unknownKind(path);
    if (compiler) throw new Refusal("--compiler needs a source file");
    return { ...given, command: [file] };
  }
  const { tool, flags } = compiler === undefined
    ? { tool: [await language.findTool(source)], flags: [] }
    : await parseCompiler(compiler);
  progress(`Compiling ${path}${sanitize ? " with sanitizers" : ""}`);
  const built = await language.build({
    path,
    file,
    source,
    folder: await Deno.makeTempDir({ dir: scratch }),
    tool,
    flags: sanitize
      ? [
        ...SANITIZER_FLAGS,
        ...flags.filter((f) => !AGAINST_SANITIZERS.test(f)),
      ]
      : flags,
    limits,
  });
  return { ...given, ...built, env: sanitize ? SANITIZER_ENV : undefined };
}

function readSource(path: string): Promise<string> {
  return withPath("read", path, async () => {
    const { isFile, isDirectory } = await Deno.stat(path);
    if (!isFile && !isDirectory) throw new Refusal(`${path} is not a file`);
    return new TextDecoder().decode(await Deno.readFile(path));
  });
}

function unknownKind(path: string): Refusal {
  const endings = Object.values(LANGUAGES).map(({ endings }) => endings[0]);
  return new Refusal(
    `${path} is not executable, and does not end in ${endings.join(", ")}. ` +
      "To run any command, put it last, after --",
  );
}

async function parseCompiler(
  text: string,
): Promise<{ tool: string[]; flags: string[] }> {
  // Paths become absolute, since an interpreter starts in another folder.
  const words = splitWords("--compiler", text).map((word, i) =>
    (i === 0 ? /\// : /^\.\.?\//).test(word) ? resolve(word) : word
  );
  await need(words[0]);
  // A wrapper such as `ccache g++` is several words, and a flag ends them.
  const end = words.findIndex((word) => word.startsWith("-"));
  const tool = end < 0 ? words : words.slice(0, end);
  return { tool, flags: words.slice(tool.length) };
}
