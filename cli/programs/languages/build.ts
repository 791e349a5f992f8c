// What every language's row is given, and the steps that they share.
import { quote } from "../../../lib/input/error.ts";
import { Refusal } from "../../io/refusal.ts";
import type { Limits } from "../limits.ts";
import { canRun, output } from "../shell.ts";

export interface Job {
  /** The source file as the user named it. */
  readonly path: string;
  /** The same, absolute, so that no name is taken for a flag. */
  readonly file: string;
  readonly source: string;
  /** An empty folder for what is built. */
  readonly folder: string;
  /** The compiler or interpreter, with any words before its first flag. */
  readonly tool: readonly string[];
  /** The user's flags. They go after ours, so that they win. */
  readonly flags: readonly string[];
  readonly limits: Limits;
}

export interface Built {
  readonly command: readonly string[];
  /** The name that traces give the source, if a copy of it was built. */
  readonly alias?: string;
}

export interface Language {
  readonly endings: readonly string[];
  /** The tool to use without --compiler. */
  findTool(source: string): Promise<string>;
  build(job: Job): Promise<Built>;
  /** Whether its compiler takes the sanitizers' flags. */
  readonly canSanitize?: true;
}

/** The first of `names` that can be run. */
export async function need(...names: string[]): Promise<string> {
  for (const name of names) if (await canRun(name)) return name;
  const wanted = names.map(quote).join(" or ");
  throw new Refusal(
    `Cannot run ${wanted}: no such command, or it is not executable`,
  );
}

/** Runs a compiler, and returns what it printed on stdout. */
export async function compile(job: Job, command: string[]): Promise<string> {
  const { success, stdout, stderr } = await output(command);
  if (!success) throw compileError(job, stderr || stdout);
  return stdout;
}

/** `copy` is the file that the compiler saw, if that was not the user's. */
export function compileError(job: Job, errors: string, copy?: string): Refusal {
  const shown = copy ? errors.replaceAll(copy, () => job.path) : errors;
  // A tab would be shown as an escape.
  const text = shown.replaceAll("\t", " ");
  return new Refusal(`${text}\n${job.path} does not compile`);
}
