// A generator, reference, validator or checker. Its faults are never verdicts.
import { Refusal } from "../io/refusal.ts";
import type { Limits } from "../programs/limits.ts";
import { filesNeeded, withoutParent } from "../programs/links.ts";
import { languageName, prepare } from "../programs/program.ts";
import type { Program, Run, Runner } from "../programs/runner.ts";
import { testlibFlags, withHeaderAdvice } from "./headers.ts";
import { readSpelling } from "./spelling.ts";

/** The largest input or answer. */
export const MOST_MB = 256;
const SECONDS = 30;
const LEAST_MEMORY_MB = 2048;
const SHOWN_LINES = 12;
const SHOWN_WIDTH = 300;
const SHOWN_BYTES = 2 ** 16;

/** Each helper's flag, and what a message calls it. */
const ROLES = {
  gen: "generator",
  reference: "reference",
  validator: "validator",
  checker: "checker",
};

export type Role = keyof typeof ROLES;

export interface RunOptions {
  readonly args?: readonly string[];
  /** One more argument, after those. */
  readonly seed?: number;
  /** For an input no larger than those before it, which gets little more time. */
  readonly isBrief?: boolean;
}

export class Helper {
  /** The longest that a finished run has taken, in seconds. */
  #slowest = 0;
  /** A runner keeps a shell for each program, so each list of arguments has one. */
  #programs = new Map<string, Program>();

  private constructor(
    private role: Role,
    /** Such as "The reference brute.py". */
    readonly name: string,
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
    const args = spelling.args.map(withoutParent);
    const program = {
      ...built,
      command: [...built.command, ...args],
      // A generator may read any file in the user's folder, so it runs there.
      ...role === "gen"
        ? { path: undefined }
        : { links: filesNeeded(request, spelling.args) },
      isUnmetered: true,
    };
    return new Helper(
      role,
      `The ${ROLES[role]} ${text}`,
      program,
      runner,
      limits,
    );
  }

  makeFolder(): string {
    return Deno.makeTempDirSync({ dir: this.runner.folder });
  }

  async run(
    input: Uint8Array,
    { args = [], seed, isBrief }: RunOptions = {},
  ): Promise<Run> {
    const seconds = Math.min(
      this.limits.seconds,
      isBrief ? 1 + 3 * this.#slowest : Infinity,
    );
    const key = JSON.stringify(args);
    const program = this.#programs.get(key) ??
      { ...this.program, command: [...this.program.command, ...args] };
    this.#programs.set(key, program);
    const limits = { ...this.limits, seconds };
    const run = await this.runner.run(program, input, limits, seed);
    if (!run.exceeded) this.#slowest = Math.max(this.#slowest, run.seconds);
    return run;
  }

  /** Throws unless the run ended well. */
  insist(run: Run, subject: string): void {
    if (run.exceeded || run.crash) throw this.failure(run, subject);
  }

  failure(run: Run, subject: string, advice?: string): Refusal {
    const how = run.exceeded && {
      time: `it ran for over ${this.limits.seconds} s`,
      memory: `it used over ${this.limits.memoryMb} MB`,
      output: `it printed over ${MOST_MB} MB`,
    }[run.exceeded];
    return this.fault(`failed on ${subject}: ${how ?? run.crash}`, run, advice);
  }

  fault(what: string, run?: Run, advice?: string): Refusal {
    const lines = [`${this.name} ${what}`, ...run ? this.#reason(run) : []];
    return new Refusal([...lines, ...advice ? [advice] : []].join("\n"));
  }

  /** What the helper said. The stdout of some is data, and only a last resort. */
  #reason({ stdout, stderr }: Run): string[] {
    const printsData = this.role === "gen" || this.role === "reference";
    const start = new TextDecoder().decode(stdout.subarray(0, SHOWN_BYTES));
    const printed = printsData && stderr ? "" : start.trim();
    const text = [printed, stderr].filter(Boolean).join("\n");
    const lines = text ? text.split(/\r?\n/) : [];
    // Some languages put the reason first, and some last.
    if (lines.length > SHOWN_LINES) {
      lines.splice(SHOWN_LINES / 2, lines.length - SHOWN_LINES, "...");
    }
    return lines.map((line) =>
      `  ${line.replaceAll("\t", " ").slice(0, SHOWN_WIDTH)}`
    );
  }
}
