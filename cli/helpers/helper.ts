// A generator, reference, validator or checker. Its faults are never verdicts.
import { Refusal } from "../io/refusal.ts";
import type { Limits } from "../programs/limits.ts";
import { languageName, prepare } from "../programs/program.ts";
import type { Program, Run, Runner } from "../programs/runner.ts";
import { testlibFlags, withHeaderAdvice } from "./headers.ts";
import { filesNeeded, readSpelling, withoutParent } from "./spelling.ts";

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
    const spelling = readSpelling(`--${role}`, text);
    const limits = {
      ...given,
      seconds: role === "reference" ? Math.max(5 * given.seconds, 5) : SECONDS,
      memoryMb: Math.max(given.memoryMb, LEAST_MEMORY_MB),
      outputMb: MOST_MB,
    };
    const { request } = spelling;
    const isC = ["C", "C++"].includes(languageName(request) ?? "");
    const flags = isC ? testlibFlags(request.path!) : [];
    const built = await prepare(request, runner, limits, { flags })
      .catch((error) => Promise.reject(withHeaderAdvice(error)));
    const args = [...spelling.args.map(withoutParent), ...lastArguments];
    const program = {
      ...built,
      command: [...built.command, ...args],
      // A generator may read any file in the user's folder, so it runs there.
      ...role === "gen"
        ? { path: undefined }
        : { links: filesNeeded(spelling) },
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
