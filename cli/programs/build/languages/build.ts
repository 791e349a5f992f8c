// What every language's row is given, and the steps that they share.
import { quote } from "../../../../lib/input/error.ts";
import { Refusal } from "../../../io/refusal.ts";
import type { Cache } from "../cache/cache.ts";
import type { Limits } from "../../run/limits.ts";
import type { PrivateFolder } from "../../place/folder.ts";
import type { Program } from "../../run/run.ts";
import { canRun } from "../../shell.ts";
import { compileError } from "./errors.ts";

export interface Job {
  /** The source file as the user named it. */
  readonly path: string;
  /** It or its copy, absolute, so that no name is taken for a flag. */
  readonly file: string;
  readonly source: string;
  /** An empty folder for what is built. */
  readonly folder: string;
  /** The compiler or interpreter, with any words before its first flag. */
  readonly tool: readonly string[];
  /** The user's flags. They go after ours, so that they win. */
  readonly flags: readonly string[];
  /** Where else to look for a header, after all other folders. */
  readonly headerFolders: readonly string[];
  /** Where the program will run. */
  readonly privateFolder: PrivateFolder;
  readonly limits: Limits;
  /** A quick start matters more than being built just as by hand. */
  readonly startsOften: boolean;
  readonly cache: Cache;
  /** Runs a step, and returns its stdout with no byte lost. Nothing, if it fails. */
  read(command: string[]): Promise<string | undefined>;
  /** Runs a step of the build, and returns all that it printed. */
  run(command: string[]): Promise<{ success: boolean; log: string }>;
}

export interface Language {
  /** It runs its source, which is therefore the copy in the private folder. */
  readonly isInterpreted?: true;
  /** The tool to use without --compiler. */
  findTool(source: string, path: string): Promise<string>;
  build(job: Job): Promise<Program>;
}

/** The first of `names` that can be run. */
export async function need(...names: string[]): Promise<string> {
  for (const name of names) if (await canRun(name)) return name;
  const wanted = names.map(quote).join(" or ");
  throw new Refusal(
    `Cannot run ${wanted}: no such command, or it is not executable`,
  );
}

/** Runs a step that must succeed, and returns what it printed. */
export async function compile(job: Job, command: string[]): Promise<string> {
  const { success, log } = await job.run(command);
  if (!success) throw compileError(job.path, log, job.file);
  return log;
}
