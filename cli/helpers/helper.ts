// A generator, reference, validator, checker or interactor. Its faults are never
// verdicts.
import type { Doubt, HelperKind } from "../doubts/doubt.ts";
import { Refusal, unlessRefused } from "../io/refusal.ts";
import type { Builds } from "../programs/build/builds.ts";
import { python2Refusal } from "../programs/build/languages/python2.ts";
import type { FileNames } from "../programs/place/file_names.ts";
import { FileUse, wantsFile } from "../programs/place/file_use.ts";
import type { PrivateFolder } from "../programs/place/folder.ts";
import { describeExcess } from "../programs/run/limits.ts";
import type { Extras, Program, Run, Stage } from "../programs/run/run.ts";
import type { Choice } from "./choice.ts";

/** Python and Java then still exit 0. */
const THREAD_DIED = /^Exception in thread /m;
const SHOWN_LINES = 12;
const SHOWN_WIDTH = 300;
const SHOWN_BYTES = 2 ** 16;

/** Each helper's flag, and what a message calls it. */
export const ROLES = {
  gen: "generator",
  reference: "reference",
  validator: "validator",
  checker: "checker",
  interactor: "interactor",
};

export type Role = keyof typeof ROLES;

export interface RunOptions extends Extras {
  readonly args?: readonly string[];
  /** For an input no larger than those before it, which gets little more time. */
  readonly isBrief?: boolean;
  /** Its time limit for this run, if that is less than the usual one. */
  readonly seconds?: number;
  /** For a reference that must talk to an interactor. */
  readonly stage?: Stage;
}

/** What a helper did wrong. Nothing else may be passed over as its fault. */
export class HelperFault extends Refusal {
  hasTimedOut?: boolean;
}

/** The result of `work`, or nothing if a helper faults in it. */
export function unlessHelperFaults<T>(
  work: Promise<T>,
  note?: (fault: HelperFault) => unknown,
): Promise<T | undefined> {
  return unlessRefused(work, note, HelperFault);
}

/** For a fault of a helper that no flag named. */
export function foundByName(path: string): string {
  return `${path} was found by its name. If it is for another problem, start its name with that program's.`;
}

export function withLostThread(run: Run): Run {
  const hasLostThread = !run.crash && THREAD_DIED.test(run.stderr);
  return hasLostThread ? { ...run, crash: "a thread died", exitCode: 1 } : run;
}

export class Helper<Built extends Program = Program> {
  /** The longest that a finished run has taken, in seconds. */
  #slowest: number | undefined;
  /** Only for a reference. */
  #fileUse: FileUse | undefined;

  constructor(
    private role: Role,
    /** As the user spelled it. */
    readonly text: string,
    readonly builds: Builds,
    readonly program: Built,
    files?: FileNames,
    /** Absent for a package's. */
    readonly choice?: Choice,
  ) {
    if (role === "reference") this.#fileUse = new FileUse(builds, files);
  }

  get folder(): PrivateFolder {
    return this.builds.folder!;
  }

  get fileNames(): FileNames | undefined {
    return this.#fileUse?.names;
  }

  /** For a failure: what to say if it may read a file that we missed. */
  hints(): string[] {
    return this.#fileUse?.hints(this.name) ?? [];
  }

  /** Only its name says that it is for this problem. */
  get isFound(): boolean {
    return this.choice?.origin === "name";
  }

  /** Such as "The reference brute.py". */
  get name(): string {
    return `The ${ROLES[this.role]} ${this.text}`;
  }

  /** What it lacked may change its output, and so a pass as much as a failure. */
  notes(): string[] {
    return this.folder.notes(this.name);
  }

  makeFolder(): string {
    return Deno.makeTempDirSync({ dir: this.builds.runner.folder });
  }

  /** Its time limit for such a run. */
  secondsFor({ isBrief, seconds = Infinity }: RunOptions): number {
    return Math.min(
      seconds,
      this.builds.limits.seconds,
      isBrief ? 1 + 3 * (this.#slowest ?? Infinity) : Infinity,
    );
  }

  async run(input: Uint8Array, options: RunOptions = {}): Promise<Run> {
    const { args = [], stage, ...extras } = options;
    const seconds = this.secondsFor(options);
    const command = [...this.program.command, ...args];
    const program = { ...this.program, command };
    const limits = { ...this.builds.limits, seconds };
    const runner = stage ?? this.#fileUse ?? this.builds.runner;
    const run = await runner.run(program, input, limits, extras);
    extras.stop?.throwIfAborted();
    const file = this.#fileUse?.unreachable;
    if (file) throw this.fault(wantsFile(file));
    if (!run.exceeded) {
      this.#slowest = Math.max(this.#slowest ?? 0, run.seconds);
    }
    return withLostThread(run);
  }

  failure(run: Run, subject: string, advice?: string): HelperFault {
    const how = run.exceeded
      ? `it ${describeExcess(run.exceeded, this.builds.limits)}`
      : run.crash ?? "exit code 0";
    advice = python2Refusal(this.text, run.stderr)?.message ?? advice;
    const fault = this.fault(`failed on ${subject}: ${how}`, run, advice);
    fault.hasTimedOut = ["time", "idle"].includes(run.exceeded ?? "");
    return fault;
  }

  fault(what: string, run?: Run, advice?: string): HelperFault {
    const lines = [`${this.name} ${what}`, ...run ? this.#reason(run) : []];
    if (advice) lines.push(advice);
    if (run) lines.push(...this.folder.notes("It"));
    if (this.isFound) lines.push(foundByName(this.text));
    return new HelperFault(lines.join("\n"));
  }

  /** For a checker or an interactor that runs, but may judge wrongly. */
  doubt(
    affects: Doubt["affects"],
    what: string,
    run?: Run,
    advice?: string,
  ): Doubt {
    const role = ROLES[this.role] as HelperKind;
    const finding = this.fault(what, run, advice).message;
    const file = this.text;
    return {
      kind: "failed trial",
      file,
      role,
      finding,
      subjects: [role],
      affects,
    };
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
