import { progress } from "../io/terminal.ts";
import {
  forDiagnosis,
  type Limits,
  limitsOf,
  relaxed,
  withRoomFor,
} from "../programs/limits.ts";
import { languageOf, prepare, type Request } from "../programs/program.ts";
import type { Program, Run, Runner } from "../programs/runner.ts";
import { withRunner } from "../programs/session.ts";
import { Refusal } from "../io/refusal.ts";
import type { Question, Task } from "../tasks/task.ts";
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

/** Builds the program and opens the task, and cleans up however `use` ends. */
export function withJudge<T>(
  task: Task,
  settings: Settings,
  use: (judge: Judge) => Promise<T>,
): Promise<T> {
  return withRunner(async (runner) => {
    const limits = await limitsOf(settings.seconds, settings.memoryMb);
    const judge = new Judge(settings, runner, limits);
    await Promise.all([judge.open(), task.open(runner, limits)]);
    return use(judge);
  }, settings.onStop);
}

export class Judge {
  #settings: Settings;
  #runner: Runner;
  #programs = new Map<boolean, Promise<Program>>();
  #given: Limits;
  /** Relaxed, under --sanitize. */
  limits!: Limits;

  constructor(settings: Settings, runner: Runner, limits: Limits) {
    this.#settings = settings;
    this.#runner = runner;
    this.#given = limits;
  }

  async open(): Promise<void> {
    const { sanitize = false } = this.#settings;
    if (sanitize && !languageOf(this.#settings)?.canSanitize) {
      throw new Refusal("--sanitize needs a C or C++ source file");
    }
    this.limits = sanitize ? await relaxed(this.#given) : this.#given;
    await this.#build(sanitize).catch(async (error) => {
      // If the source is to blame, this says so.
      await this.#build(false);
      const [reason] = error.message.split("\n");
      throw new Refusal(`This compiler cannot use the sanitizers: ${reason}`);
    });
  }

  async test(question: Question): Promise<Result> {
    const { sanitize = false } = this.#settings;
    const result = await this.#testOn(sanitize, this.limits, question);
    const isOutOfRoom = ["TLE", "MLE"].includes(result.verdict) ||
      result.cause.isStackOverflow;
    if (!sanitize || !isOutOfRoom) return result;
    // The sanitizers' own cost may be to blame, so the plain build decides.
    const plain = await this.#testOn(false, this.#given, question);
    const isSame = plain.verdict === "RE" || plain.verdict === "MLE";
    return isSame ? { ...plain, cause: result.cause } : plain;
  }

  /** The failure with its likely cause, if a sanitized build finds one. */
  async diagnose(question: Question, failure: Result): Promise<Result> {
    const isWorthIt = languageOf(this.#settings)?.canSanitize &&
      !this.#settings.sanitize && failure.verdict !== "TLE";
    if (!isWorthIt || !await this.#build(true).catch(() => {})) return failure;
    progress("Looking for the cause");
    const limits = await forDiagnosis(this.#given);
    const { cause } = await this.#testOn(true, limits, question);
    return cause.text ? { ...failure, cause } : failure;
  }

  async #testOn(
    sanitize: boolean,
    limits: Limits,
    question: Question,
  ): Promise<Result> {
    const program = await this.#build(sanitize);
    limits = withRoomFor(question.answerBytes, limits);
    let run = await this.#runner.run(program, question.inputBytes, limits);
    if (run.exceeded === "time" && wasIdle(run, limits)) {
      run = await this.#runner.run(program, question.inputBytes, limits);
    }
    const { verdict, message } = await rule(run, limits, question);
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
