import { escapeControls } from "../../lib/input/error.ts";
import { type Cause, findCause } from "../diagnosis/cause.ts";
import type { Dialect } from "../diagnosis/dialect.ts";
import { findLostFlush } from "../diagnosis/flush.ts";
import { withoutReport } from "../diagnosis/languages/c.ts";
import { dialectOf } from "../diagnosis/languages/table.ts";
import { buildAhead, probe } from "../diagnosis/probe.ts";
import { probeReference } from "../diagnosis/reference.ts";
import { isSegfault, stackCapOf } from "../diagnosis/stack.ts";
import { findUntouchedMemory } from "../diagnosis/untouched.ts";
import { findLostWarnings, findWarnings } from "../diagnosis/warnings.ts";
import { asBuild } from "../io/budget.ts";
import { Refusal } from "../io/refusal.ts";
import { shellLine } from "../io/words.ts";
import { Builds } from "../programs/build/builds.ts";
import { python2Refusal } from "../programs/build/languages/python2.ts";
import { type FileNames, otherOutputs } from "../programs/place/file_names.ts";
import { FileUse } from "../programs/place/file_use.ts";
import {
  type Limits,
  limitsOf,
  relaxed,
  withRoomFor,
} from "../programs/run/limits.ts";
import { languageName } from "../programs/endings.ts";
import type { Request, Variant } from "../programs/build/program.ts";
import type { Program, Run } from "../programs/run/run.ts";
import type { Runner } from "../programs/run/runner.ts";
import { withRunner } from "../programs/run/session.ts";
import type { Given } from "../tasks/given.ts";
import type { OpenTask, Question, Task, Tried } from "../tasks/task.ts";
import { Runs } from "./runs.ts";
import { decide, fileAdvice, type Ruling } from "./verdict.ts";

const MOST_WARNINGS = 3;
const PYPY =
  "Many contests run Python with PyPy, which is often far faster. To do the same, add --compiler pypy3";

const NO_SANITIZERS =
  "This compiler did not build the program with sanitizers, so they could not look for a cause.";

export interface Settings extends Request {
  readonly seconds: number;
  readonly memoryMb: number;
  readonly sanitize?: boolean;
  readonly given?: Given;
  /** Whether a search has used up its time. */
  readonly isTimeUp?: () => boolean;
  /** The build that finds a cause is then made beside the others. */
  readonly expectsFailure?: boolean;
  /** Saves what can be saved, when a signal stops us. */
  readonly onStop?: () => unknown;
}

export interface Result extends Ruling, Run {
  readonly cause: Cause;
  /** It comes from a sanitized build that names no lines. */
  readonly isTerse?: boolean;
  /** What the compiler had to say, once the failure has been diagnosed. */
  readonly warnings?: readonly string[];
}

/** Builds the program and opens the task, and cleans up however `use` ends. */
export function withJudge<T>(
  task: Task,
  settings: Settings,
  use: (judge: Judge, task: OpenTask) => Promise<T>,
): Promise<T> {
  return withRunner(async (runner) => {
    const { seconds, memoryMb } = settings;
    const limits = await limitsOf(seconds, memoryMb, task.outputLimitMb);
    const judge = new Judge(settings, runner, limits, task.files);
    const opening = task.open(judge.builds, settings.given, settings.isTimeUp);
    const openings = [asBuild(() => judge.open()), opening] as const;
    // By then a core is free, and the slowest build would otherwise come last.
    if (settings.expectsFailure) {
      Promise.race(openings).then(() => judge.expectWrongAnswer(), () => {});
    }
    const [, open] = await Promise.all(openings);
    judge.findTimeLimit = open.findTimeLimit;
    return use(judge, open);
  }, settings.onStop);
}

export class Judge {
  readonly builds: Builds;
  readonly fileUse: FileUse;
  findTimeLimit: OpenTask["findTimeLimit"];
  #dialect: Dialect;
  #plain: Variant;

  #runs: Runs;
  /** The program that the search runs, once it is built. */
  #searched: Program | undefined;
  #lacksSanitizers = false;

  constructor(
    private settings: Settings,
    runner: Runner,
    /** The one copy, which the helpers' limits follow too. */
    public usualLimits: Limits,
    private files?: FileNames,
  ) {
    this.builds = new Builds(settings, runner, () => this.usualLimits);
    this.fileUse = new FileUse(this.builds, files);
    this.#runs = new Runs(this.fileUse);
    this.#dialect = dialectOf(settings);
    // With -Werror, warnings of our asking would fail the build.
    const isStrict = settings.compiler?.includes("-Werror");
    this.#plain = { flags: isStrict ? [] : this.#dialect.warningFlags };
  }

  /** Relaxed, under --sanitize. */
  get limits(): Limits {
    const { settings, usualLimits } = this;
    return settings.sanitize ? relaxed(usualLimits) : usualLimits;
  }

  async open(): Promise<void> {
    if (!this.settings.sanitize) return void await this.builds.of(this.#plain);
    const { sanitized } = this.#dialect;
    if (!sanitized) {
      throw new Refusal("--sanitize needs a C or C++ source file");
    }
    await this.builds.of(sanitized).catch(async (error) => {
      // If the source is to blame, this says so.
      await this.builds.of(this.#plain);
      const [reason] = error.message.split("\n");
      throw new Refusal(`This compiler cannot use the sanitizers: ${reason}`);
    });
  }

  /** Starts the program on an input that a terse `test` is about to be asked of. */
  runAhead(input: Uint8Array): void {
    if (this.#searched) {
      this.#runs.startAhead(this.#searched, input, this.limits);
    }
  }

  /** A result that `isTerse` may lack its cause, until it is diagnosed. */
  async test(question: Question, isTerse = false): Promise<Result> {
    const result = await this.#testOnce(question, isTerse);
    const seconds = result.exceeded === "time" && await this.findTimeLimit?.();
    if (!seconds || seconds <= this.usualLimits.seconds) return result;
    this.usualLimits = { ...this.usualLimits, seconds };
    return this.#testOnce(question, isTerse);
  }

  async #testOnce(question: Question, isTerse: boolean): Promise<Result> {
    const { sanitize } = this.settings;
    const variant = this.#variantFor(isTerse);
    const result = {
      ...await this.#testOn(variant, this.limits, question, isTerse),
      isTerse: variant === this.#dialect.terse,
    };
    const isOutOfRoom = ["TLE", "MLE"].includes(result.verdict) ||
      result.cause.kind === "overflow";
    if (!sanitize || !isOutOfRoom) return result;
    // The sanitizers' own cost may be to blame, so the plain build decides.
    const plain = await this.#testOn(this.#plain, this.usualLimits, question);
    const isSame = plain.verdict === "RE" || plain.verdict === "MLE";
    return isSame ? { ...plain, cause: result.cause } : plain;
  }

  /** It throws if a failure rests on a guess at which of its files is the output. */
  async requireKnownOutput({ question, result }: Tried): Promise<void> {
    if (result.verdict !== "WA") return;
    const { names } = this.fileUse;
    const { filesWritten, outputFile } = result;
    const limits = withRoomFor(question, this.limits);
    for (const output of otherOutputs(filesWritten, outputFile, names)) {
      const files = { ...names, output };
      const program = await this.program();
      const run = await this.builds.runner.run(
        program,
        question.inputBytes,
        limits,
        { files },
      );
      if ((await decide(run, limits, question)).verdict !== "AC") continue;
      const flag = shellLine(["--output-file", output]);
      throw new Refusal(
        `The program fails if ${outputFile} is its output, but passes with ${flag}. Say which is meant, with --output-file.`,
      );
    }
  }

  /** Starts the build that a wrong answer's diagnosis needs. */
  expectWrongAnswer(): void {
    buildAhead(this.#dialect, this.builds);
  }

  /** The failure with its likely cause and the compiler's warnings, if any. */
  async diagnose(question: Question, failure: Result): Promise<Result> {
    if (failure.exceeded === "talk") return failure;
    // It waited, so no line was running that a probe could blame.
    if (failure.exceeded === "idle") {
      const { talk } = failure;
      if (!talk?.isCutOff) return failure;
      const cause = await findLostFlush(this.builds, question, talk);
      return { ...failure, cause };
    }
    if (failure.isTerse) {
      // A probe has tighter limits than --sanitize, and could lose the cause.
      const { verdict, cause, talk } = await this.test(question);
      talk?.transcript.discard();
      if (verdict === failure.verdict) failure = { ...failure, cause };
    }
    if (isSegfault(failure) && !question.stage) {
      const cause = await findUntouchedMemory(
        await this.builds.of(this.#plain),
        question.inputBytes,
        withRoomFor(question, this.usualLimits),
        this.fileUse,
      );
      if (cause) return { ...failure, cause };
    }
    const { cause = failure.cause, program } = await probe(
      this.#dialect,
      this.builds,
      question,
      failure,
      this.fileUse.names,
    );
    const plain = await this.builds.of(this.#plain).catch(() => {});
    this.#lacksSanitizers = !program && this.#dialect.sanitized !== undefined;
    const hasReturned = !!program && !!this.#dialect.checksReturns &&
      cause.kind !== "return";
    const warnings = new Set([
      ...plain ? findWarnings(plain, hasReturned) : [],
      ...program ? findLostWarnings(program) : [],
    ]);
    const shown = [...warnings].slice(0, MOST_WARNINGS);
    return { ...failure, cause, warnings: shown };
  }

  /** What else could explain the failure, a line each. */
  async hints(
    question: Question,
    { verdict, message, exceeded, crash, cause }: Result,
  ): Promise<string[]> {
    const { reference } = question;
    const lines = this.fileUse.notesOnFolder("The program");
    // A program that crashes before it reads does the same on any input too.
    const isExplained = crash && cause.text || message.includes("--input-file");
    if (!isExplained) {
      lines.push(...this.fileUse.hints("The program"));
    }
    const { byHand, file } = this.fileUse.setUp;
    if (
      verdict === "WA" && byHand && file && !await question.whyWrong!(byHand)
    ) {
      lines.push(
        `The program seems not to read stdin, so we put the input in ${file}. It passes with your own ${file}. If that file is not its input, give --input-file another name.`,
      );
    }
    if (verdict === "WA" && reference) {
      lines.push(...await probeReference(reference, question));
    }
    const { compiler = "" } = this.settings;
    const isCPython = languageName(this.settings) === "Python" &&
      !compiler.includes("pypy");
    if (exceeded === "time" && isCPython) lines.push(PYPY);
    return lines.map(escapeControls);
  }

  /** What to know of how the program ran. */
  notes(): string[] {
    const notes = [...this.fileUse.notes(), ...this.#runs.notes()];
    if (this.#lacksSanitizers) notes.push(NO_SANITIZERS);
    return notes.map(escapeControls);
  }

  #variantFor(isTerse: boolean): Variant {
    const { sanitized, terse } = this.#dialect;
    return this.settings.sanitize && (isTerse ? terse : sanitized) ||
      this.#plain;
  }

  async #testOn(
    variant: Variant,
    limits: Limits,
    question: Question,
    isTerse = false,
  ): Promise<Result> {
    const program = await this.builds.of(variant);
    const { inputBytes, stage } = question;
    // Only the usual way to run can start before the question is known.
    if (isTerse && !stage) this.#searched = program;
    limits = withRoomFor(question, limits);
    const run = await this.#runs.run(program, inputBytes, limits, stage);
    const result = await this.rule(run, limits, question, variant);
    if (result.verdict !== "WA" || !run.printed) return result;
    const onStdout = { ...run, stdout: run.printed, outputFile: undefined };
    const other = await this.rule(onStdout, limits, question, variant);
    if (other.verdict === "AC") this.fileUse.forgetOutput();
    return other.verdict === "AC" ? other : result;
  }

  /** In MB, if the system gives the program less stack than its memory limit. */
  async stackCap(): Promise<number | undefined> {
    return stackCapOf(await this.program(), this.usualLimits);
  }

  /** The build that `test` runs. */
  program(): Promise<Program> {
    return this.builds.of(this.#variantFor(false));
  }

  /** The verdict on a run, with the cause that the run itself shows. */
  async rule(
    run: Run,
    limits: Limits,
    question: Question,
    variant: Variant = this.#variantFor(false),
  ): Promise<Result> {
    const program = await this.builds.of(variant);
    const isPython = languageName(this.settings) === "Python";
    const refusal = isPython && run.crash &&
      python2Refusal(this.settings.path!, run.stderr);
    if (refusal) throw refusal;
    const ruling = await decide(run, limits, question);
    const { verdict, message } = ruling;
    const cause = verdict === "AC"
      ? {}
      : findCause(run, question.answer, program, this.#dialect);
    return {
      ...run,
      ...ruling,
      message: message && message + fileAdvice(run, cause.text, this.files),
      cause,
      stderr: cause.text || variant !== this.#plain
        ? withoutReport(run.stderr)
        : run.stderr,
    };
  }
}
