// The flags of `run`, `judge` and `stress`.
import { type Config, standsAlone } from "../finding/config.ts";
import { BUDGET } from "../io/budget.ts";
import { shellLine } from "../io/words.ts";
import type { Settings } from "../judging/judge.ts";
import { findSources } from "../programs/build/sources.ts";
import type { Limits } from "../programs/run/limits.ts";
import type { Task } from "../tasks/task.ts";
import { type Call, flagNames, flagWords } from "../usage/command.ts";

export const PROGRAM_FLAGS: Readonly<Record<string, string>> = {
  "time-limit S": "wall time for each input (default: the statement's, or 2)",
  "memory-limit MB": "resident memory (default: the statement's, or 256)",
  "compiler CMD": 'another compiler or interpreter, as in "g++ -I acl"',
  "sanitize": "make undefined behaviour in C or C++ an RE",
};

const HELPER_FLAGS: Readonly<Record<string, string>> = {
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

const TRUST_FLAG = {
  trust: "set every doubt aside, so that nothing is undecided",
};

export const SEARCH_FLAGS: Readonly<Record<string, string>> = {
  "seed N": "where the search starts (default: random, and shown)",
  "seconds S":
    `how long to search, and then to shrink (default ${BUDGET.search})`,
  "from TEST": "try this first: a test that `judge` names, or a file",
  "out FILE":
    "where to save the input (default failure.in, or NAME-failure.in)",
  ...PROGRAM_FLAGS,
  ...TRUST_FLAG,
  "gen FILE": 'with no ID: prints an input; "FILE ARGS" gets ARGS, then a seed',
  ...HELPER_FLAGS,
};

export const JUDGE_FLAGS: Readonly<Record<string, string>> = {
  "tests PATH": "use the tests in a folder, or one input file, instead",
  ...PROGRAM_FLAGS,
  ...TRUST_FLAG,
  json: "print the results as JSON",
  ...HELPER_FLAGS,
};

export const DETAILS =
  "With no ID, the problem is your own, and its tests and helpers are looked for beside\nPROGRAM. To do without a helper, give none, as in --checker none. A comment among\nPROGRAM's first 20 lines may give flags, as in: // upsolve: --tolerance 1e-6";

export const OWN_FLAGS = ["gen", ...flagNames(HELPER_FLAGS)];

export function settingsOf(task: Task, { call, options }: Config): Settings {
  const { operands, commandLine } = call;
  const { seconds, memoryMb, compiler, sanitize } = options;
  const isCommand = commandLine.length > 0;
  // A command stays in the user's folder, unless it is known to use files.
  const usesFiles = isCommand
    ? task.files?.input ?? task.files?.output
    : task.files;
  return {
    ...isCommand ? {} : findSources(operands.at(-1)!),
    commandLine,
    folderRules: usesFiles ? { start: ".", isSolution: true } : undefined,
    compiler,
    sanitize,
    seconds: seconds ?? task.timeLimitSeconds,
    memoryMb: memoryMb ?? task.memoryLimitMb,
  };
}

export function sanitizeNote({ seconds, memoryMb }: Limits): string {
  return `Sanitizers are on, so the limits are relaxed to ${seconds} s and ${memoryMb} MB`;
}

/** The `stress` command for the config's program and its flags, and `more`. */
export function stressLine(
  { call, choices }: Config,
  more: Call["flags"],
): string {
  const { operands, flags, commandLine } = call;
  // Flags that are enough to run on would turn off the looking.
  const spellsFound = "gen" in more ||
    standsAlone("stress", { ...flags, ...more });
  const kept = [...OWN_FLAGS, ...flagNames(PROGRAM_FLAGS), "trust"].map(
    (name) => {
      const isFound = /name|editor/.test(choices[name]?.origin ?? "");
      return [name, spellsFound && isFound ? choices[name]!.text : flags[name]];
    },
  );
  const words = flagWords({ ...Object.fromEntries(kept), ...more });
  const program = commandLine.length > 0 ? ["--", ...commandLine] : [];
  return shellLine(["upsolve", "stress", ...operands, ...words, ...program]);
}
