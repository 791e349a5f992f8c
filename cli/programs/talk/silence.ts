// Decides whose fault it is when nothing is said, and when we have waited enough.
import { type Activity, isBusy } from "./activity.ts";
import type { Side } from "./transcript.ts";

/** The time between two looks, on a machine that is not busy. */
export const LOOK_SECONDS = 0.05;
/** Words may still be on their way through the relay. */
const SURE_SECONDS = 0.15;
/** For an interactor that may be waiting for the program, or for something else. */
const UNSURE_SECONDS = 10;
/** An interactor that takes this long for a reply is why a conversation is long. */
const SLOW_SECONDS = 0.5;

/** A side that has ended has no activity. */
export type Activities = Readonly<Partial<Record<Side, Activity>>>;

/** What the earlier conversations of one interactor have shown. */
export interface SilenceHistory {
  /** We have waited out one silence in full, and nothing came of it. */
  hasDeadlocked: boolean;
  /** The longest that both sides have slept, and then gone on. */
  longestSeconds: number;
}

/** It counts looks and not the clock, so a busy machine makes it more patient. */
export class Silence {
  #seconds: Record<Side, number> = { interactor: 0, program: 0 };
  #deadlocked = 0;
  /** How long both sides have slept, in a way that we cannot see into. */
  #unsure = 0;

  /** How long each side may be silent by its own doing. */
  constructor(
    private limits: Readonly<Record<Side, number>>,
    private history: SilenceHistory,
  ) {}

  /** Who is to blame, if the conversation has gone on for too long. */
  get slowSide(): Side {
    return this.#seconds.interactor > SLOW_SECONDS ? "interactor" : "program";
  }

  reset(): void {
    this.#seconds = { interactor: 0, program: 0 };
    this.#deadlocked = 0;
    this.#wake();
  }

  #wake(): void {
    const { history } = this;
    history.longestSeconds = Math.max(history.longestSeconds, this.#unsure);
    this.#unsure = 0;
  }

  /** Takes one more look, and names the side that has kept us waiting too long. */
  add({ interactor, program }: Activities): Side | undefined {
    const isDeadlock = interactor === "reads" && program === "reads";
    this.#deadlocked = isDeadlock ? this.#deadlocked + LOOK_SECONDS : 0;
    if (this.#deadlocked > SURE_SECONDS) return "program";
    const isUnsure = interactor === "unknown" && program && !isBusy(program);
    if (isUnsure) this.#unsure += LOOK_SECONDS;
    else this.#wake();
    // Only the first deadlock is waited out, or to shrink one would take minutes.
    const { hasDeadlocked, longestSeconds } = this.history;
    if (hasDeadlocked && this.#unsure > SURE_SECONDS + 2 * longestSeconds) {
      return this.#giveUp();
    }
    const isInteractorsTurn = !program || isBusy(interactor);
    // While the program runs, its limit on CPU time will end it.
    if (!isInteractorsTurn && program === "runs") return undefined;
    const side = isInteractorsTurn ? "interactor" : "program";
    const least = interactor === "unknown" ? UNSURE_SECONDS : 0;
    this.#seconds[side] += LOOK_SECONDS;
    if (this.#seconds[side] <= Math.max(this.limits[side], least)) return;
    return isUnsure ? this.#giveUp() : side;
  }

  #giveUp(): Side {
    this.history.hasDeadlocked = true;
    this.#unsure = 0;
    return "program";
  }
}
