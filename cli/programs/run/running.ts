// A program that has been started, until what it left has been read.
import type { Ending, Launcher } from "./launcher.ts";
import type { Excess, Limits } from "./limits.ts";
import type { ProcessTree } from "./process_tree.ts";
import { excessOf, readRun } from "./result.ts";
import type { Program, Run } from "./run.ts";
import { endOrStop, endsIn, watch } from "./watch.ts";

/** How long the meter gets to write its report, once the program is killed. */
const REPORT_MS = 500;
const KILL_MS = 5;
/** Builds and helpers have roomy limits, and each sample takes CPU time. */
const UNMETERED_SAMPLE_MS = 100;
/** How far past its memory limit a program may go while it prints its stack. */
const LAST_WORD_MB = 160;

export class Running {
  hasEnded = false;
  #start = performance.now();

  constructor(
    private program: Program,
    private launcher: Launcher,
    readonly tree: ProcessTree,
    readonly limits: Limits,
    readonly end: Promise<Ending>,
  ) {
    end.then(() => this.hasEnded = true, () => {});
  }

  /** The limit on memory, output or files that the last sample showed it to be over. */
  excess(): Excess | undefined {
    return excessOf(this.launcher.scratch, this.tree.peakMb, this.limits);
  }

  /** Watches it until it ends or passes a limit, which is in wall time. */
  async waitForEnd(stop?: AbortSignal): Promise<Run> {
    const exceeded = await watch(
      this.tree,
      endOrStop(this.end, stop),
      this.limits.seconds,
      () => this.excess(),
      this.program.isUnmetered ? UNMETERED_SAMPLE_MS : undefined,
    );
    if (stop?.aborted) await this.kill();
    return this.finish(exceeded);
  }

  async kill(): Promise<void> {
    // It may not have started yet.
    while (!await endsIn(this.end, KILL_MS)) {
      await this.tree.sample();
      this.tree.kill();
    }
  }

  /** For one that has ended, or that is to be stopped at a limit. */
  async finish(stoppedAt?: Excess, limits: Limits = this.limits): Promise<Run> {
    const { program, launcher, tree, end } = this;
    const { lastWord } = program;
    if (stoppedAt && lastWord) {
      tree.kill(lastWord.signal);
      const mostMb = limits.memoryMb + LAST_WORD_MB;
      await watch(
        tree,
        end,
        lastWord.seconds,
        () => tree.peakMb > mostMb ? "memory" : undefined,
      );
    }
    tree.kill();
    if (stoppedAt && !await endsIn(end, REPORT_MS)) await launcher.close();
    const { code, stderr, time } = await end;
    const seconds = Math.round(time - this.#start) / 1000;
    const ended = { code, stderr, seconds, stoppedAt };
    return readRun(program, launcher.scratch, tree, limits, ended);
  }
}
