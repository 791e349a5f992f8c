import { progress } from "../io/terminal.ts";
import {
  forDiagnosis,
  type Limits,
  limitsOf,
  relaxed,
} from "../programs/limits.ts";
import { languageOf, prepare, type Request } from "../programs/program.ts";
import type { Program, Run, Runner } from "../programs/runner.ts";
import { withRunner } from "../programs/session.ts";
import { Refusal } from "../io/refusal.ts";
import type { Checker } from "../tasks/checker.ts";
import { type Cause, findCause } from "../diagnosis/cause.ts";
import { withoutReport } from "../diagnosis/sanitizers.ts";
import { fileAdvice, rule, type Ruling, wasIdle } from "./verdict.ts";

export interface Settings extends Request {
  readonly seconds: number;
  readonly memoryMb: number;
  readonly sanitize?: boolean;
  /** Saves what can be saved, when a signal stops us. */
  readonly onStop?: () => unknown;
}

export interface Result extends Ruling, Run {
  readonly cause: Cause;
}

/** Builds the program for `use`, and cleans up however that ends. */
export function withJudge<T>(
  settings: Settings,
  use: (judge: Judge) => Promise<T>,
): Promise<T> {
  return withRunner(
    async (runner) => use(await new Judge(settings, runner).open()),
    settings.onStop,
  );
}

export class Judge {
  #settings: Settings;
  #runner: Runner;
  #programs = new Map<boolean, Promise<Program>>();
  #given!: Limits;
  /** Relaxed, under --sanitize. */
  limits!: Limits;

  constructor(settings: Settings, runner: Runner) {
    this.#settings = settings;
    this.#runner = runner;
  }

  async open(): Promise<this> {
    const { seconds, memoryMb, sanitize = false } = this.#settings;
    if (sanitize && !languageOf(this.#settings)?.canSanitize) {
      throw new Refusal("--sanitize needs a C or C++ source file");
    }
    this.#given = await limitsOf(seconds, memoryMb);
    this.limits = sanitize ? await relaxed(this.#given) : this.#given;
    await this.#build(sanitize).catch(async (error) => {
      // If the source is to blame, this says so.
      await this.#build(false);
      const [reason] = error.message.split("\n");
      throw new Refusal(`This compiler cannot use the sanitizers: ${reason}`);
    });
    return this;
  }

  async test(checker: Checker): Promise<Result> {
    const { sanitize = false } = this.#settings;
    const result = await this.#testOn(sanitize, this.limits, checker);
    const isOutOfRoom = ["TLE", "MLE"].includes(result.verdict) ||
      result.cause.isStackOverflow;
    if (!sanitize || !isOutOfRoom) return result;
    // The sanitizers' own cost may be to blame, so the plain build decides.
    const plain = await this.#testOn(false, this.#given, checker);
    const isSame = plain.verdict === "RE" || plain.verdict === "MLE";
    return isSame ? { ...plain, cause: result.cause } : plain;
  }

  /** The failure with its likely cause, if a sanitized build finds one. */
  async diagnose(checker: Checker, failure: Result): Promise<Result> {
    const isWorthIt = languageOf(this.#settings)?.canSanitize &&
      !this.#settings.sanitize && failure.verdict !== "TLE";
    if (!isWorthIt || !await this.#build(true).catch(() => {})) return failure;
    progress("Looking for the cause");
    const limits = await forDiagnosis(this.#given);
    const { cause } = await this.#testOn(true, limits, checker);
    return cause.text ? { ...failure, cause } : failure;
  }

  async #testOn(
    sanitize: boolean,
    limits: Limits,
    checker: Checker,
  ): Promise<Result> {
    const program = await this.#build(sanitize);
    let run = await this.#runner.run(program, checker.inputBytes, limits);
    if (run.exceeded === "time" && wasIdle(run, limits)) {
      run = await this.#runner.run(program, checker.inputBytes, limits);
    }
    const { verdict, message } = rule(run, limits, checker);
    const cause = verdict === "AC" ? {} : findCause(run.stderr, program);
    return {
      ...run,
      verdict,
      message: message && message + fileAdvice(run, cause.text),
      cause,
      stderr: cause.text ? withoutReport(run.stderr) : run.stderr,
    };
  }

  #build(sanitize: boolean): Promise<Program> {
    const program = this.#programs.get(sanitize) ??
      prepare(this.#settings, this.#runner, this.#given, sanitize);
    this.#programs.set(sanitize, program);
    return program;
  }
}
