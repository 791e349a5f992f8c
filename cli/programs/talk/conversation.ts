// One run of a program against its interactor. What counts is who failed first.
import { type Excess, talkSecondsOf } from "../run/limits.ts";
import type { Run } from "../run/run.ts";
import type { Running } from "../run/running.ts";
import { endsIn } from "../run/watch.ts";
import { type Activity, activityOf, isBusy } from "./activity.ts";
import type { Relay } from "./relay.ts";
import { LOOK_SECONDS, Silence, type SilenceHistory } from "./silence.ts";
import type { Side } from "./transcript.ts";

/** On top of its time limit, a program may sleep for this long. */
const SPARE_SECONDS = 1;
/** Each look takes CPU time from a conversation that is going well. */
const MOST_PAUSE_SECONDS = 0.4;
/** Once the program has gone, how long a busy interactor may take to end by itself. */
const AFTER_END_SECONDS = 3;
const AFTER_LIMIT_SECONDS = 0.5;
/** The wait then for one that we cannot see into. */
const UNSURE_LOOKS = 10;

export interface Ending {
  readonly program: Run;
  /** Absent if the program failed first, so that it was cut off. */
  readonly interactor?: Run;
  /** The interactor was still there when its input ended. */
  readonly wasToldOfEnd?: boolean;
}

export class Conversation {
  #silence: Silence;
  #moves = 0;
  /** Counted in pauses, so that a busy or stopped machine does not use them up. */
  #seconds = 0;

  constructor(
    private relay: Relay,
    private parties: Readonly<Record<Side, Running>>,
    /** Whether the program may go on, once the interactor has ended like this. */
    private accepts: (interactor: Run) => boolean,
    history: SilenceHistory,
    private stop?: AbortSignal,
  ) {
    this.#silence = new Silence({
      interactor: parties.interactor.limits.seconds,
      program: parties.program.limits.seconds + SPARE_SECONDS,
    }, history);
  }

  /** If it `holdsEnd`, the interactor's input ends only once it asks for more. */
  async follow(holdsEnd = false): Promise<Ending> {
    const { interactor } = this.parties;
    const limit = await this.#watch(["program", "interactor"]);
    if (limit?.side === "interactor" || interactor.hasEnded) {
      const excess = limit?.side === "interactor" ? limit.excess : undefined;
      return this.#afterInteractor(await this.#finish("interactor", excess));
    }
    const run = await this.#finish("program", limit?.excess);
    if (!run.crash && !run.exceeded) {
      const hasEnded = holdsEnd && await this.#endsByItself(AFTER_END_SECONDS);
      this.relay.release("program");
      const late = await this.#watch(["interactor"]);
      const verdict = await this.#finish("interactor", late?.excess);
      return { program: run, interactor: verdict, wasToldOfEnd: !hasEnded };
    }
    // It may have failed on the interactor's "-1". The interactor's input stays
    // open, so that if it rejects now, it is for what the program said.
    const seconds = limit ? AFTER_LIMIT_SECONDS : AFTER_END_SECONDS;
    if (!await this.#endsByItself(seconds)) {
      await interactor.kill();
      await this.#finish("interactor");
      return { program: run };
    }
    const verdict = await this.#finish("interactor");
    const isExcused = !this.accepts(verdict);
    return { program: isExcused ? excused(run) : run, interactor: verdict };
  }

  async #afterInteractor(interactor: Run): Promise<Ending> {
    if (this.accepts(interactor)) {
      this.relay.release("interactor");
      const limit = await this.#watch(["program"]);
      const program = await this.#finish("program", limit?.excess);
      return { program, interactor };
    }
    await this.parties.program.kill();
    return { program: excused(await this.#finish("program")), interactor };
  }

  /** Waits until one of the sides ends, or passes a limit. */
  async #watch(
    sides: readonly Side[],
  ): Promise<{ side: Side; excess: Excess } | undefined> {
    const ends = sides.map((side) => this.parties[side].end);
    const end = Promise.race(ends);
    this.#silence.reset();
    let pause = LOOK_SECONDS;
    while (!await endsIn(end, 1000 * pause)) {
      for (const side of sides) {
        const excess = await this.#excessOf(side);
        if (excess) return { side, excess };
      }
      this.#seconds += pause;
      const isEndless =
        this.#seconds > talkSecondsOf(this.parties.program.limits);
      // To talk to a side that has gone is no conversation.
      if (this.#hasMoved() && sides.length > 1) {
        if (isEndless) return { side: this.#silence.slowSide, excess: "talk" };
        this.#silence.reset();
        pause = Math.min(2 * pause, MOST_PAUSE_SECONDS);
        continue;
      }
      pause = LOOK_SECONDS;
      const activities: Partial<Record<Side, Activity>> = {};
      for (const side of sides) activities[side] = await this.#activityOf(side);
      if (!Object.values(activities).some(isBusy)) this.#allowHangUp();
      const side = this.#silence.add(activities);
      if (side) return { side, excess: side === "program" ? "idle" : "time" };
    }
  }

  /** Waits until the interactor has ended, or wants more from the program. */
  async #endsByItself(seconds: number): Promise<boolean> {
    const running = this.parties.interactor;
    const mostLooks = seconds / LOOK_SECONDS;
    let waits = 0;
    for (let looks = 0; waits < UNSURE_LOOKS && looks < mostLooks; looks++) {
      if (await endsIn(running.end, 1000 * LOOK_SECONDS)) return true;
      if (await this.#excessOf("interactor")) return false;
      this.#allowHangUp();
      // One that has hung up on the program's words has its verdict, and only waits
      // for the end. Before any words, it has only given its whole input at once.
      const hasHungUp = this.relay.hasEnded("interactor");
      if (hasHungUp && this.relay.bytesFrom("program")) {
        this.relay.release("program");
      }
      const activity = await this.#activityOf("interactor");
      if (this.#hasMoved() || isBusy(activity)) waits = 0;
      else waits += activity === "unknown" ? 1 : UNSURE_LOOKS / 2;
    }
    return running.hasEnded;
  }

  /**
   * An interactor may close its output, and then wait for the program to end. We
   * pass that on late, or a rejected program would fill the transcript with noise.
   */
  #allowHangUp(): void {
    if (this.relay.bytesFrom("interactor")) this.relay.release("interactor");
  }

  async #excessOf(side: Side): Promise<Excess | undefined> {
    const running = this.parties[side];
    const { limits } = running;
    await running.tree.sample();
    if (this.relay.bytesFrom(side) > limits.outputMb * 2 ** 20) return "output";
    const isLate = side === "program" &&
      running.tree.cpuSeconds > limits.seconds;
    return isLate || this.stop?.aborted ? "time" : running.excess();
  }

  #activityOf(side: Side): Promise<Activity> {
    return activityOf(this.parties[side].tree.pids);
  }

  #hasMoved(): boolean {
    const before = this.#moves;
    this.#moves = this.relay.moves;
    return this.#moves !== before;
  }

  /** The wall time is no side's own, so only CPU time counts. */
  async #finish(side: Side, excess?: Excess): Promise<Run> {
    const running = this.parties[side];
    const { limits } = running;
    const run = await running.finish(excess, { ...limits, seconds: Infinity });
    const cpuSeconds = run.cpuSeconds ?? running.tree.cpuSeconds;
    const isLate = side === "program" && cpuSeconds > limits.seconds;
    return isLate ? { ...run, exceeded: run.exceeded ?? "time" } : run;
  }
}

/** What a program does once it has been rejected means nothing. */
function excused(run: Run): Run {
  return { ...run, crash: undefined, exceeded: undefined, exitCode: 0 };
}
