// What `judge` and `stress` both take.
import type { Settings } from "../judging/judge.ts";
import type { Limits } from "../programs/limits.ts";
import type { Task } from "../tasks/task.ts";
import type { Call } from "../usage/command.ts";
import { integerFlag, secondsFlag } from "../usage/values.ts";
import { shellLine } from "../io/words.ts";

export const PROGRAM_FLAGS: Readonly<Record<string, string>> = {
  "time-limit S": "wall time for each input (default: the statement's)",
  "memory-limit MB": "resident memory (default: the statement's)",
  "compiler CMD": 'another compiler or interpreter, as in "g++ -I acl"',
  "sanitize": "make undefined behaviour in C or C++ an RE",
};

export function settingsOf(task: Task, call: Call): Settings {
  const { operands: [, path], commandLine, flags } = call;
  return {
    path,
    commandLine,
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
  const names = Object.keys(PROGRAM_FLAGS).map((spec) => spec.split(" ")[0]);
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
