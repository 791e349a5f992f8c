// Finds a failing input and shrinks it. It knows nothing of processes.
import { takeTurns, timer } from "../io/clock.ts";
import { Refusal } from "../io/refusal.ts";
import { countTokens, hashOf } from "../io/text.ts";
import type { Trial } from "../shrinking/edits.ts";
import type { Input, Question, Test } from "../tasks/task.ts";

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
  /** What went wrong in a helper, when a failure was already in hand. */
  mishap: Refusal | undefined;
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
    await this.#shrink(seconds);
    // Shrinking can get stuck where a fresh input would show the fault too.
    const canEdit = Boolean(this.best!.input.simplify);
    const isTimeUp = timer(canEdit ? seconds / 3 : HUNT_SECONDS);
    for (const test of fresh) {
      if (isTimeUp() || canEdit && this.best!.tokens <= READABLE_TOKENS) return;
      await takeTurns();
      const input = await this.#unlessMishap(test.load());
      if (!input) return;
      if (this.#compare(input) >= 0) continue;
      const trial = await this.#unlessMishap(this.try(input));
      if (trial === "fails") await this.#shrink(seconds / 3);
    }
  }

  async try(input: Input): Promise<Trial> {
    const question = await input.pose();
    if (question === "invalid") return question;
    if (question === "skipped") {
      this.skips++;
      return "passes";
    }
    this.runs++;
    const result = await this.#attempt(question);
    if (result === undefined) return "passes";
    const tokens = countTokens(input.bytes);
    if (tokens <= (this.best?.tokens ?? Infinity)) {
      this.best = { input, tokens, question, result };
    }
    return "fails";
  }

  async #shrink(seconds: number): Promise<void> {
    const isTimeUp = timer(seconds);
    const { bytes, simplify } = this.best!.input;
    const known = new Map<string, Trial>([[hashOf(bytes), "seen"]]);
    const edits = simplify?.();
    for (let step = edits?.next(); step && !step.done && !isTimeUp();) {
      await takeTurns();
      const hash = step.value ? hashOf(step.value.bytes) : "";
      const trial = !step.value ? "seen" : known.get(hash) ??
        await this.#unlessMishap(this.try(step.value)) ?? "invalid";
      known.set(hash, trial === "invalid" ? trial : "seen");
      step = edits!.next(trial);
    }
  }

  /** Below 0 if `input` is shorter than the failure. */
  #compare({ bytes }: Input): number {
    const { tokens, input } = this.best!;
    return countTokens(bytes) - tokens || bytes.length - input.bytes.length;
  }

  #unlessMishap<T>(work: Promise<T>): Promise<T | void> {
    return work.catch((error) => {
      if (!(error instanceof Refusal)) throw error;
      this.mishap ??= error;
    });
  }
}
