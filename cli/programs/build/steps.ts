// Runs the steps of a build. They start in the user's folder, where relative
// flags point, and are told to write elsewhere.
import { stripAnsiCode } from "@std/fmt/colors";
import { Refusal } from "../../io/refusal.ts";
import type { Job } from "./languages/build.ts";
import { BUILD_LIMITS, type Limits } from "../run/limits.ts";
import type { Run } from "../run/run.ts";
import type { Runner } from "../run/runner.ts";
import { shell } from "../shell.ts";

/** We read a compiler's messages, so they must be in English. The rest of the locale stays. */
const IN_ENGLISH = `test -z "$LC_ALL" || export LC_CTYPE="$LC_ALL"
unset LC_ALL LANGUAGE
LC_MESSAGES=C exec "$@" 2>&1`;

export class BuildOverLimit extends Refusal {}

export async function runBuildStep(
  runner: Runner,
  path: string,
  step: string[],
  limits: Limits = BUILD_LIMITS,
): ReturnType<Job["run"]> {
  const run = await runStep(runner, shell(IN_ENGLISH, ...step), limits);
  if (run.exceeded === "time" || run.exceeded === "memory") {
    const most = `${limits.seconds} s and ${limits.memoryMb} MB`;
    throw new BuildOverLimit(
      `Building ${path} passed its ${run.exceeded} limit: a build gets ${most}`,
    );
  }
  const log = stripAnsiCode(new TextDecoder().decode(run.stdout)).trim();
  return { success: !run.crash, log };
}

export async function readStep(
  runner: Runner,
  command: string[],
): ReturnType<Job["read"]> {
  const { stdout, crash, exceeded } = await runStep(runner, command);
  if (crash || exceeded) return undefined;
  const text = new TextDecoder().decode(stdout);
  // UTF-8 is quicker to decode, but gives one mark for any byte that is not.
  return text.includes("\ufffd")
    ? `latin1 ${new TextDecoder("latin1").decode(stdout)}`
    : text;
}

function runStep(
  runner: Runner,
  command: string[],
  limits = BUILD_LIMITS,
): Promise<Run> {
  const program = { command, isUnmetered: true, isOneOff: true };
  return runner.run(program, new Uint8Array(0), limits);
}
