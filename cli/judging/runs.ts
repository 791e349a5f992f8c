// Runs the judged program as quickly as the verdict allows. Each shortcut is
// taken back, by one more run, wherever it could have changed the result.
import type { Limits } from "../programs/limits.ts";
import type { Program, Run, Runner } from "../programs/runner.ts";
import { wasIdle } from "./verdict.ts";

/** No program fills memory faster than this. */
const MOST_MB_A_SECOND = 20_000;

export class Runs {
  #ahead:
    | { program: Program; input: Uint8Array; run: Promise<Run> }
    | undefined;
  /** Once time has run out, our other work must not slow the program. */
  #isAlone = false;
  /** Whether the last run ended too soon to have passed the memory limit. */
  #wasBrief = false;
  #unmetered = new Map<Program, Program>();

  constructor(private runner: Pick<Runner, "run">) {}

  /** Starts on an input whose answer is still being found. */
  startAhead(program: Program, input: Uint8Array, limits: Limits): void {
    if (this.#isAlone) return;
    const run = this.#run(program, input, limits, false);
    // The input may yet be dropped.
    run.catch(() => {});
    this.#ahead = { program, input, run };
  }

  async run(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    needsFigures: boolean,
  ): Promise<Run> {
    const ahead = this.#ahead;
    this.#ahead = undefined;
    let run = ahead?.program === program && ahead.input === input
      ? await ahead.run
      : undefined;
    // The output limit depends on the answer.
    if (!run || run.exceeded === "output") {
      run = await this.#run(program, input, limits, needsFigures);
    }
    if (run.exceeded !== "time" || !run.hadCompany && !wasIdle(run, limits)) {
      return run;
    }
    this.#isAlone = true;
    return this.#run(program, input, limits, true);
  }

  /** The meter is one more process, which takes as long as a tiny program. */
  async #run(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    needsFigures: boolean,
  ): Promise<Run> {
    const isMetered = needsFigures || !this.#wasBrief;
    const chosen = isMetered ? program : this.#withoutMeter(program);
    const run = await this.runner.run(chosen, input, limits, {
      isAlone: this.#isAlone,
    });
    this.#wasBrief = run.seconds * MOST_MB_A_SECOND < limits.memoryMb;
    return isMetered || this.#wasBrief
      ? run
      : this.#run(program, input, limits, true);
  }

  #withoutMeter(program: Program): Program {
    const unmetered = this.#unmetered.get(program) ??
      { ...program, isUnmetered: true };
    this.#unmetered.set(program, unmetered);
    return unmetered;
  }
}
