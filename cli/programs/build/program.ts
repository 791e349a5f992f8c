// Turns what the user gave as PROGRAM into a command line.
import { basename, dirname, extname, join, resolve } from "@std/path";
import { isProgram, withPath } from "../../io/files.ts";
import { once } from "../../io/once.ts";
import { progress } from "../../io/terminal.ts";
import { Refusal } from "../../io/refusal.ts";
import { shellLine, splitWords } from "../../io/words.ts";
import { isFolder } from "../../io/walk.ts";
import { buildWithScripts } from "./sources.ts";
import { type Job, type Language, need } from "./languages/build.ts";
import { withEncoding } from "./languages/errors.ts";
import { ENDINGS, isCFamily, languageName } from "../endings.ts";
import { LANGUAGES } from "./languages/table.ts";
import type { Limits } from "../run/limits.ts";
import type { FolderRules, PrivateFolder } from "../place/folder.ts";
import type { Program } from "../run/run.ts";
import type { Runner } from "../run/runner.ts";
import { output, shell } from "../shell.ts";
import { BuildOverLimit, readStep, runBuildStep } from "./steps.ts";

/** A shell, since Deno reads the environment only with --allow-env. */
const SEARCH_PATHS =
  "env | grep -E '^((PYTHON|NODE_|CLASS|LD_LIBRARY_)PATH|(PERL5|RUBY)LIB)='";
const askForPaths = once(() => output(shell(SEARCH_PATHS)));
/** It needs what lies around it, and is run where it is. */
const INSTALLED =
  /^\/(.*\/)?bin\/[^/]*$|(^|\/)(python|pypy|node|ruby|perl|java)[\d.]*$/;

/** How to build and run a program, beyond the usual. */
export interface Variant extends Pick<Program, "env" | "lastWord"> {
  /** They go before the user's. With none, the usual build will do. */
  readonly flags?: readonly string[];
  /** The user's flags that must be left out. */
  readonly without?: RegExp;
  readonly startsOften?: boolean;
}

export interface Request {
  /** A source file or an executable. Without one, `commandLine` is run. */
  readonly path?: string;
  /** The rest of its folder's sources, if it is a folder of them. */
  readonly otherSources?: readonly string[];
  readonly commandLine: readonly string[];
  /** The text of --compiler. */
  readonly compiler?: string;
  /** For C and C++: a standard that wins over ours and the compiler's. */
  readonly standard?: string;
  /** What it gets on every run. */
  readonly args?: readonly string[];
  /** Where else its headers may lie. */
  readonly headerFolders?: readonly string[];
  /** Without these, a file starts in an empty folder, and a command in the user's. */
  readonly folderRules?: FolderRules;
}

/** A program, and where it is to be built and run. */
export interface Order {
  readonly request: Request;
  readonly runner: Runner;
  readonly limits: Limits;
  readonly folder: PrivateFolder | undefined;
}

/** Builds the program, if it needs building, and fills its private folder. */
export async function buildProgram(
  order: Order,
  variant: Variant,
): Promise<Program> {
  const { request, folder } = order;
  const { path, commandLine, compiler, args = [] } = request;
  if (compiler && !languageName(request)) {
    throw new Refusal("--compiler needs a source file");
  }
  folder?.addArguments([...commandLine.slice(1), ...args]);
  const env = await searchPathsFor(folder);
  const built = path === undefined || !folder
    ? { command: [await need(commandLine[0]), ...commandLine.slice(1)] }
    : await buildPath(path, folder, order, variant);
  folder?.addNeighbours();
  return { ...built, command: [...built.command, ...args], path, folder, env };
}

/** The user's lists of folders to import from, leading to the same in the copy. */
async function searchPathsFor(
  folder?: PrivateFolder,
): Promise<Record<string, string>> {
  if (!folder) return {};
  const { stdout } = await askForPaths();
  const lists = stdout.matchAll(/^(\w+)=(.*)/gm);
  return Object.fromEntries(
    Array.from(lists, ([, name, list]) => [name, folder.addSearchPath(list)]),
  );
}

async function buildPath(
  path: string,
  folder: PrivateFolder,
  { request, runner, limits }: Order,
  { flags: added = [], without, startsOften = false }: Variant,
): Promise<Program> {
  const run: Job["run"] = (command) => runBuildStep(runner, path, command);
  if (isFolder(path)) {
    return { command: [await buildWithScripts(path, folder, run)] };
  }
  const bytes = await readSource(path);
  const source = new TextDecoder().decode(bytes);
  const language: Language | undefined = LANGUAGES[languageName(request) ?? ""];
  if (!language) refuseUnlessRunnable(path, source);
  const isInstalled = INSTALLED.test(path) && !source.startsWith("#!");
  if (!language && isInstalled) return { command: [resolve(path)] };
  const copy = folder.addProgram(path);
  if (!language) return { command: [copy] };
  const { otherSources = [], compiler } = request;
  for (const other of otherSources) folder.addProgram(other);
  const { tool, flags } = compiler === undefined
    ? { tool: [await language.findTool(source, path)], flags: [] }
    : await parseCompiler(compiler);
  // Other languages find the rest of their sources by themselves.
  const linked = isCFamily(languageName(request)) ? otherSources : [];
  progress(`Compiling ${path}`);
  const job: Job = {
    path,
    file: language.isInterpreted ? copy : resolve(path),
    source,
    folder: await Deno.makeTempDir({ dir: runner.folder }),
    tool,
    flags: [
      ...linked.map((other) => resolve(other)),
      ...added,
      ...flags.filter((flag) => !without?.test(flag)),
      ...request.standard ? [`-std=${request.standard}`] : [],
    ],
    headerFolders: request.headerFolders ?? [],
    privateFolder: folder,
    limits,
    startsOften,
    cache: runner.cache,
    read: (command) => readStep(runner, command),
    run,
  };
  const building = language.build(job);
  // Meanwhile, since a large folder takes a while.
  folder.addNeighbours();
  const built = await building.catch((error) => {
    if (!(error instanceof Refusal) || error instanceof BuildOverLimit) {
      throw error;
    }
    throw withEncoding(
      new Refusal(folder.withUsersPaths(error.message)),
      path,
      bytes,
    );
  });
  const [binary] = built.command;
  if (folder.isSolution || dirname(binary) !== job.folder) return built;
  // A helper may look for its data beside its binary.
  const beside = join(dirname(copy), `.${basename(job.folder)}`);
  Deno.copyFileSync(binary, beside);
  folder.acceptAll();
  return { ...built, command: [beside] };
}

function readSource(path: string): Promise<Uint8Array> {
  return withPath("read", path, async () => {
    const { isFile } = await Deno.stat(path);
    if (!isFile) throw new Refusal(`${path} is not a file`);
    return Deno.readFile(path);
  });
}

/** The run bit says little: on a Windows drive, every file has it. */
function refuseUnlessRunnable(path: string, text: string): void {
  if (/^#!.*\r\n/.test(text)) {
    throw new Refusal(`${path} has CRLF line ends: save it with LF`);
  }
  const isShellScript = /^(|\.(ba)?sh)$/.test(extname(path));
  // We run a copy, which is ours, so the owner's bit decides.
  const mayRun = (Deno.statSync(path).mode! & 0o100) !== 0;
  if ((isProgram(path) || isShellScript) && mayRun) return;
  const endings = Object.values(ENDINGS).map(([first]) => first);
  throw new Refusal(
    `${path} is not executable, and does not end in ${endings.join(", ")}. ` +
      `To run any command, put it last: -- COMMAND ${shellLine([path])}`,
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
