// A generator, reference, validator or checker. Its faults are never verdicts.
import { isTaken } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { splitWords } from "../io/words.ts";
import type { Limits } from "../programs/limits.ts";
import { languageName, prepare } from "../programs/program.ts";
import type { Program, Run, Runner } from "../programs/runner.ts";

/** The largest input or answer. */
export const MOST_MB = 256;
const SECONDS = 30;
const LEAST_MEMORY_MB = 2048;
const SHOWN_LINES = 12;
const SHOWN_WIDTH = 300;

/** Each helper's flag, and what a message calls it. */
const ROLES = {
  gen: "generator",
  reference: "reference",
  validator: "validator",
  checker: "checker",
};

export type Role = keyof typeof ROLES;

export class Helper {
  /** The longest that a finished run has taken, in seconds. */
  #slowest = 0;

  private constructor(
    private name: string,
    private program: Program,
    private runner: Runner,
    private limits: Limits,
  ) {}

  /** `text` is a file, or a file or a command with its arguments. */
  static async build(
    role: Role,
    text: string,
    runner: Runner,
    given: Limits,
    lastArguments: readonly string[] = [],
  ): Promise<Helper> {
    const words = isTaken(text) ? [text] : splitWords(`--${role}`, text);
    const [path, ...args] = words;
    const isFile = isTaken(path) || languageName({ path, commandLine: [] });
    const limits = {
      ...given,
      seconds: role === "reference" ? Math.max(5 * given.seconds, 5) : SECONDS,
      memoryMb: Math.max(given.memoryMb, LEAST_MEMORY_MB),
      outputMb: MOST_MB,
    };
    const request = { path: isFile ? path : undefined, commandLine: [path] };
    const built = await prepare(request, runner, limits);
    const program = {
      ...built,
      command: [...built.command, ...args, ...lastArguments],
      // A generator's arguments may name files in the user's folder.
      path: role === "gen" ? undefined : built.path,
      isUnmetered: true,
    };
    return new Helper(`The ${ROLES[role]} ${text}`, program, runner, limits);
  }

  /** An edit is no larger than what came before, so it gets little more time. */
  async run(
    input: Uint8Array,
    { seed, isEdit }: { seed?: number; isEdit?: boolean } = {},
  ): Promise<Run> {
    const seconds = Math.min(
      this.limits.seconds,
      isEdit ? 1 + 3 * this.#slowest : Infinity,
    );
    const limits = { ...this.limits, seconds };
    const run = await this.runner.run(this.program, input, limits, seed);
    if (!run.exceeded) this.#slowest = Math.max(this.#slowest, run.seconds);
    return run;
  }

  /** Throws if the run passed a limit, or ended with a code that has no meaning. */
  insist(run: Run, subject: string, codes: readonly number[] = [0]): void {
    const how = run.exceeded && {
      time: `it ran for over ${this.limits.seconds} s`,
      memory: `it used over ${this.limits.memoryMb} MB`,
      output: `it printed over ${MOST_MB} MB`,
    }[run.exceeded];
    if (!how && codes.includes(run.exitCode)) return;
    throw this.fault(`failed on ${subject}: ${how ?? run.crash}`, run);
  }

  fault(what: string, run?: Run): Refusal {
    const lines = run?.stderr ? run.stderr.split(/\r?\n/) : [];
    // Some languages put the reason first, and some last.
    if (lines.length > SHOWN_LINES) {
      lines.splice(SHOWN_LINES / 2, lines.length - SHOWN_LINES, "...");
    }
    const shown = lines.map((line) =>
      `  ${line.replaceAll("\t", " ").slice(0, SHOWN_WIDTH)}`
    );
    return new Refusal([`${this.name} ${what}`, ...shown].join("\n"));
  }
}
