import { resolve } from "@std/path";
import { progress } from "../io/terminal.ts";
import { type Limits, limitsOf, relaxed } from "../programs/limits.ts";
import { languageOf, prepare, type Request } from "../programs/program.ts";
import { type Program, type Run, Runner } from "../programs/runner.ts";
import { removeAll } from "../programs/scratch.ts";
import { handleSignals } from "../programs/signals.ts";
import { Refusal } from "../io/refusal.ts";
import type { Checker } from "../tasks/checker.ts";
import { likelyCause } from "../diagnosis/cause.ts";
import { withoutReport } from "../diagnosis/sanitizers.ts";
import { fileAdvice, rule, type Ruling, wasIdle } from "./verdict.ts";

/** The one extra run that looks for a cause gets no longer than this. */
const DIAGNOSIS_SECONDS = 20;

export interface Settings extends Request {
  readonly seconds: number;
  readonly memoryMb: number;
  readonly sanitize?: boolean;
  /** Saves what can be saved, when a signal stops us. */
  readonly onStop?: () => unknown;
}

export interface Result
  extends
    Ruling,
    Pick<Run, "seconds" | "cpuSeconds" | "memoryMb" | "stdout" | "stderr"> {
  /** The user's line that a trace or a sanitizer points at, and its fault. */
  readonly likelyCause: string | null;
}

/** One build of the program, and the limits that it runs under. */
interface Entry {
  readonly program: Program;
  readonly limits: Limits;
}

/** Builds the program for `use`, and cleans up however that ends. */
export async function withJudge<T>(
  settings: Settings,
  use: (judge: Judge) => Promise<T>,
): Promise<T> {
  if (Deno.build.os === "windows") {
    throw new Refusal(
      "Running a program needs Linux or macOS. On Windows, use WSL",
    );
  }
  const folder = resolve(Deno.makeTempDirSync({ prefix: "upsolve-" }));
  const runner = new Runner(folder);
  const cleanUp = (): void => {
    progress("");
    removeAll(folder);
  };
  const restoreSignals = await handleSignals(runner, async () => {
    cleanUp();
    await settings.onStop?.();
  });
  try {
    return await use(await Judge.open(settings, runner));
  } finally {
    restoreSignals();
    cleanUp();
    await runner.close();
  }
}

export class Judge {
  #settings: Settings;
  #runner: Runner;
  #plain: Promise<Entry> | undefined;
  #sanitized: Promise<Entry> | undefined;
  #usual!: Entry;

  private constructor(settings: Settings, runner: Runner) {
    this.#settings = settings;
    this.#runner = runner;
  }

  static async open(
    settings: Settings,
    runner: Runner,
  ): Promise<Judge> {
    const judge = new Judge(settings, runner);
    judge.#usual = await judge.#buildUsual();
    return judge;
  }

  /** Relaxed, under --sanitize. */
  get limits(): Limits {
    return this.#usual.limits;
  }

  async test(checker: Checker): Promise<Result> {
    const result = await this.#testOn(this.#usual, checker);
    const isOutOfRoom = ["TLE", "MLE"].includes(result.verdict) ||
      result.likelyCause?.includes("stack overflow");
    if (!this.#settings.sanitize || !isOutOfRoom) return result;
    // The sanitizers' own cost may be to blame, so the plain build decides.
    const plain = await this.#testOn(await this.#buildPlain(), checker);
    const isSame = plain.verdict === "RE" || plain.verdict === "MLE";
    return isSame ? { ...plain, likelyCause: result.likelyCause } : plain;
  }

  /** The failure with its likely cause, if a sanitized build finds one. */
  async diagnose(checker: Checker, failure: Result): Promise<Result> {
    const isWorthIt = languageOf(this.#settings)?.canSanitize &&
      !this.#settings.sanitize && failure.verdict !== "TLE";
    if (!isWorthIt) return failure;
    const entry = await this.#buildSanitized().catch(ignoreRefusal);
    if (!entry) return failure;
    progress("Looking for the cause");
    const seconds = Math.min(entry.limits.seconds, DIAGNOSIS_SECONDS);
    const limits = { ...entry.limits, seconds };
    const found = await this.#testOn({ ...entry, limits }, checker);
    return {
      ...failure,
      likelyCause: found.likelyCause ?? failure.likelyCause,
    };
  }

  async #testOn({ program, limits }: Entry, checker: Checker): Promise<Result> {
    let run = await this.#runner.run(program, checker.inputBytes, limits);
    if (run.exceeded === "time" && wasIdle(run, limits)) {
      run = await this.#runner.run(program, checker.inputBytes, limits);
    }
    const { verdict, message } = rule(run, limits, checker);
    const { seconds, cpuSeconds, memoryMb, stdout, stderr } = run;
    const cause = verdict === "AC" ? undefined : likelyCause(stderr, program);
    return {
      verdict,
      message: message && message + fileAdvice(run, cause),
      seconds,
      cpuSeconds,
      memoryMb,
      likelyCause: cause ?? null,
      stdout,
      stderr: cause ? withoutReport(stderr) : stderr,
    };
  }

  async #buildUsual(): Promise<Entry> {
    if (!this.#settings.sanitize) return this.#buildPlain();
    if (!languageOf(this.#settings)?.canSanitize) {
      throw new Refusal("--sanitize needs a C or C++ source file");
    }
    try {
      return await this.#buildSanitized();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // If the source is to blame, this says so.
      await this.#buildPlain();
      const [reason] = error.message.split("\n");
      throw new Refusal(`This compiler cannot use the sanitizers: ${reason}`);
    }
  }

  #buildPlain(): Promise<Entry> {
    return this.#plain ??= this.#build(false);
  }

  #buildSanitized(): Promise<Entry> {
    return this.#sanitized ??= this.#build(true);
  }

  async #build(sanitize: boolean): Promise<Entry> {
    const settings = this.#settings;
    const given = await limitsOf(settings.seconds, settings.memoryMb);
    const limits = sanitize ? await relaxed(given) : given;
    const program = await prepare(settings, this.#runner, limits, sanitize);
    return { program, limits };
  }
}

function ignoreRefusal(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}
