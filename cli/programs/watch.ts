import type { Family } from "./family.ts";
import { type Limits, MAX_OUTPUT_MB } from "./limits.ts";
import type { Scratch } from "./scratch.ts";

const SURVEY_MS = 50;
/** How long the meter gets to write its report, once the program is killed. */
const REPORT_MS = 500;

export type Excess = "time" | "memory" | "output";

/** Kills a running program when it passes a limit. */
export class Watch {
  exceeded: Excess | undefined;
  #family: Family;
  #scratch: Scratch;
  #limits: Limits;
  #clock: ReturnType<typeof setTimeout>;
  #sampler: ReturnType<typeof setTimeout>;
  #isRunning = true;

  constructor(family: Family, scratch: Scratch, limits: Limits) {
    this.#family = family;
    this.#scratch = scratch;
    this.#limits = limits;
    this.#clock = setTimeout(() => this.#kill("time"), 1000 * limits.seconds);
    this.#sampler = setTimeout(() => this.#sample(), SURVEY_MS);
  }

  stop(): void {
    this.#isRunning = false;
    clearTimeout(this.#clock);
    clearTimeout(this.#sampler);
  }

  async #sample(): Promise<void> {
    if (this.#scratch.outputMb() > MAX_OUTPUT_MB) return this.#kill("output");
    await this.#family.survey();
    if (!this.#isRunning) return;
    if (this.#family.peakMb > this.#limits.memoryMb) await this.#kill("memory");
    else this.#sampler = setTimeout(() => this.#sample(), SURVEY_MS);
  }

  async #kill(reason: Excess): Promise<void> {
    if (this.exceeded) return;
    this.exceeded = reason;
    if (reason !== "memory") await this.#family.survey();
    if (!this.#isRunning) return;
    this.#family.killProgram();
    clearTimeout(this.#clock);
    this.#clock = setTimeout(() => this.#family.kill(), REPORT_MS);
  }
}
