// Runs the judged program. Only a limit that may have been unfair earns a second
// try: any other failure stands, whether or not it would come back.
import { plural } from "../../lib/kit/text.ts";
import type { Limits } from "../programs/run/limits.ts";
import type { Program, Run, Stage } from "../programs/run/run.ts";
import { wasIdle } from "./verdict.ts";

/** Work on the other cores does not raise a run's CPU time by more than this. */
const MOST_SLOWDOWN = 3;

interface Ahead {
  readonly program: Program;
  readonly input: Uint8Array;
  readonly limits: Limits;
  readonly run: Promise<Run>;
}

export class Runs {
  #ahead: Ahead | undefined;
  /** Once time has run out, our other work must not slow the program. */
  #isAlone = false;
  #excused = 0;
  #hasTimedOut = new WeakSet<Program>();

  constructor(private usual: Stage) {}

  /** Starts on an input whose answer is still being found. */
  startAhead(program: Program, input: Uint8Array, limits: Limits): void {
    if (this.#isAlone) return;
    const run = this.usual.run(program, input, limits);
    // The input may yet be dropped.
    run.catch(() => {});
    this.#ahead = { program, input, limits, run };
  }

  async run(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    stage: Stage = this.usual,
  ): Promise<Run> {
    const start = (): Promise<Run> =>
      stage.run(program, input, limits, { isAlone: this.#isAlone });
    const first = await this.#takeAhead(program, input, limits) ??
      await start();
    if (first.exceeded !== "time") return first;
    // macOS holds up the first launch of a new binary by as much as a second.
    const mayBeNew = program.command.length === 1 &&
      !this.#hasTimedOut.has(program);
    this.#hasTimedOut.add(program);
    if (!mayBeNew && !first.hadCompany && !wasIdle(first, limits)) return first;
    this.#isAlone = true;
    const second = await start();
    if (second.exceeded || second.crash) return second;
    if (!wasIdle(first, limits) && isFarQuicker(second, first)) return first;
    this.#excused++;
    return second;
  }

  notes(): string[] {
    if (this.#excused === 0) return [];
    const runs = plural(this.#excused, "run");
    return [
      `Time ran out in ${runs}, but not on a second try: the machine was busy, or the program hangs now and then.`,
    ];
  }

  async #takeAhead(
    program: Program,
    input: Uint8Array,
    limits: Limits,
  ): Promise<Run | undefined> {
    const ahead = this.#ahead;
    this.#ahead = undefined;
    if (ahead?.program !== program || ahead.input !== input) return undefined;
    const run = await ahead.run;
    // The limits on output and files depend on the answer.
    const wasTight = ahead.limits.outputMb < limits.outputMb;
    const hasMetOne = run.exceeded === "output" || run.hasFilledFile;
    return hasMetOne && wasTight ? undefined : run;
  }
}

function isFarQuicker(second: Run, first: Run): boolean {
  return MOST_SLOWDOWN * second.seconds < (first.cpuSeconds ?? 0);
}
