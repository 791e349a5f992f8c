// What `judge` and `stress` both take.
import type { Role } from "../helpers/helper.ts";
import { shellLine } from "../io/words.ts";
import type { Settings } from "../judging/judge.ts";
import type { Limits } from "../programs/run/limits.ts";
import { findSources } from "../programs/build/sources.ts";
import type { Task } from "../tasks/task.ts";
import { type Call, flagNames } from "../usage/command.ts";
import { integerFlag, secondsFlag } from "../usage/values.ts";

export const PROGRAM_FLAGS: Readonly<Record<string, string>> = {
  "time-limit S": "wall time for each input (default: the statement's, or 2)",
  "memory-limit MB": "resident memory (default: the statement's, or 256)",
  "compiler CMD": 'another compiler or interpreter, as in "g++ -I acl"',
  "sanitize": "make undefined behaviour in C or C++ an RE",
};

export const HELPER_FLAGS: Readonly<Record<string, string>> = {
  "package DIR": "with no ID: a problem package in the Kattis format",
  "reference FILE": "with no ID: a program that is trusted to be right",
  "validator FILE": "with no ID: exits 0 or 42 if its stdin is a valid input",
  "checker FILE": "with no ID: gets input, output and answer, as in testlib",
  "interactor FILE":
    "with no ID: talks to the program, as in testlib, or starts {program}",
  "tolerance E": "with no ID: numbers match within E, absolute or relative",
  "ignore-case": "with no ID: YES matches Yes",
  "input-file NAME":
    "with no ID: the file that programs read in place of stdin",
  "output-file NAME": "with no ID: the file that they write in place of stdout",
};

export const HELPERS: readonly Role[] = [
  "gen",
  "reference",
  "validator",
  "checker",
  "interactor",
];

export const DETAILS =
  "With no ID the problem is your own. If you name no test and no helper, they are\nlooked for beside PROGRAM.";

export const OWN_FLAGS = ["gen", ...flagNames(HELPER_FLAGS)];

export function settingsOf(task: Task, call: Call): Settings {
  const { operands, commandLine, flags } = call;
  const isCommand = commandLine.length > 0;
  // A command stays in the user's folder, unless it is known to use files.
  const usesFiles = isCommand
    ? task.files?.input ?? task.files?.output
    : task.files;
  return {
    ...isCommand ? {} : findSources(operands.at(-1)!),
    commandLine,
    folderRules: usesFiles ? { start: ".", isSolution: true } : undefined,
    compiler: flags.compiler,
    sanitize: "sanitize" in flags,
    seconds: secondsFlag(call, "time-limit") ?? task.timeLimitSeconds,
    memoryMb: integerFlag(call, "memory-limit", 1, 1_000_000) ??
      task.memoryLimitMb,
  };
}

export function sanitizeNote({ seconds, memoryMb }: Limits): string {
  return `Sanitizers are on, so the limits are relaxed to ${seconds} s and ${memoryMb} MB`;
}

/** The `stress` command for the call's program and its flags, and `more`. */
export function stressLine(call: Call, more: Call["flags"]): string {
  const { operands, flags, commandLine } = call;
  const names = [...OWN_FLAGS, ...flagNames(PROGRAM_FLAGS)];
  const kept = Object.fromEntries(names.map((name) => [name, flags[name]]));
  const words = Object.entries({ ...kept, ...more }).flatMap(
    ([name, value]) => {
      if (value === undefined) return [];
      if (value.startsWith("-")) return [`--${name}=${value}`];
      return value === "" ? [`--${name}`] : [`--${name}`, value];
    },
  );
  const program = commandLine.length > 0 ? ["--", ...commandLine] : [];
  return shellLine(["upsolve", "stress", ...operands, ...words, ...program]);
}
