// Finds a failing input and shrinks it. It knows nothing of processes.
import { takeTurns, timer } from "../io/clock.ts";
import { countTokens, hashOf } from "../io/text.ts";
import type { Trial } from "../shrinking/edits.ts";
import type { Input, Question, Test } from "../tasks/task.ts";
import { LaterFaults } from "./faults.ts";

/** An input this short is easy to trace by hand. */
const READABLE_TOKENS = 30;
/** How long to look for a shorter failure, where none can be edited. */
const HUNT_SECONDS = 5;
/** With nothing judged, the search outlasts its time for this many skips. */
const MOST_SKIPS = 3;

export interface Failure<R> {
  readonly input: Input;
  readonly tokens: number;
  readonly question: Question;
  readonly result: R;
}

export class Search<R> {
  /** How many inputs were judged, and how many had no answer in time. */
  runs = 0;
  skips = 0;
  /** The shortest failure so far. Any verdict counts. */
  best: Failure<R> | undefined;
  readonly faults = new LaterFaults();
  /** The first generated input on which a helper faulted. */
  faultyInput: Input | undefined;
  #attempt: (question: Question) => Promise<R | undefined>;

  /** `attempt` tries an input, and returns what went wrong, if anything did. */
  constructor(attempt: (question: Question) => Promise<R | undefined>) {
    this.#attempt = attempt;
  }

  /** Tries `tests` in order, up to the first failure or for about `seconds`. */
  async find(tests: Iterable<Test>, seconds: number): Promise<void> {
    const isTimeUp = timer(seconds);
    for (const test of tests) {
      if (await this.try(await test.load()) === "fails") return;
      if (isTimeUp() && (this.runs > 0 || this.skips >= MOST_SKIPS)) return;
    }
  }

  /** Shrinks the failure for about `seconds`. */
  async minimise(fresh: Iterable<Test>, seconds: number): Promise<void> {
    let shrink = this.#shrinker();
    await shrink(timer(seconds));
    // Shrinking can get stuck where a fresh input would show the fault too.
    const canEdit = Boolean(this.best!.input.simplify);
    const isTimeUp = timer(canEdit ? seconds / 3 : HUNT_SECONDS);
    for (const test of fresh) {
      if (isTimeUp() || canEdit && this.best!.tokens <= READABLE_TOKENS) return;
      await takeTurns();
      const input = await this.faults.survive(() => test.load());
      if (!input) break;
      if (this.#compare(input) >= 0) continue;
      if (await this.faults.survive(() => this.try(input)) !== "fails") {
        continue;
      }
      shrink = this.#shrinker();
      await shrink(timer(seconds / 3));
    }
    // With no fresh inputs, their time goes to any shrinking that is left.
    await shrink(isTimeUp);
  }

  async try(input: Input): Promise<Trial> {
    try {
      return await this.#judge(input);
    } catch (error) {
      if (input.origin) this.faultyInput ??= input;
      throw error;
    }
  }

  async #judge(input: Input): Promise<Trial> {
    const question = await input.pose();
    if (question === "invalid") return question;
    // An edit that stalls the reference may be one that no program could solve.
    const isRisky = question.isUnanswered && this.best &&
      !this.best.question.isUnanswered;
    const result = isRisky ? undefined : await this.#attempt(question);
    if (question.isUnanswered && result === undefined) this.skips++;
    else this.runs++;
    if (result === undefined) return "passes";
    const tokens = countTokens(input.bytes);
    if (tokens <= (this.best?.tokens ?? Infinity)) {
      this.best = { input, tokens, question, result };
    }
    return "fails";
  }

  /** What shrinks the failure until time is up, and may be called to go on. */
  #shrinker(): (isTimeUp: () => boolean) => Promise<void> {
    const { bytes, simplify } = this.best!.input;
    const known = new Map<string, Trial>([[hashOf(bytes), "seen"]]);
    const edits = simplify?.();
    let trial: Trial = "seen";
    return async (isTimeUp) => {
      while (edits && !isTimeUp()) {
        await takeTurns();
        const { done, value: input } = edits.next(trial);
        if (done) return;
        trial = input ? await this.#tryOnce(input, known) : "seen";
      }
    };
  }

  async #tryOnce(input: Input, known: Map<string, Trial>): Promise<Trial> {
    const hash = hashOf(input.bytes);
    const trial = known.get(hash) ??
      await this.faults.survive(() => this.try(input)) ?? "invalid";
    known.set(hash, trial === "invalid" ? trial : "seen");
    return trial;
  }

  /** Below 0 if `input` is shorter than the failure. */
  #compare({ bytes }: Input): number {
    const { tokens, input } = this.best!;
    return countTokens(bytes) - tokens || bytes.length - input.bytes.length;
  }
}
