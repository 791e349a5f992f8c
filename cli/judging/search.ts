// Finds a failing input and shrinks it. It knows nothing of processes.
import { Random } from "../../lib/kit/random.ts";
import { type HelperFault, unlessHelperFaults } from "../helpers/helper.ts";
import { BUDGET, stopwatch, timer, TimeUp } from "../io/budget.ts";
import { hashOf } from "../io/text.ts";
import { measure } from "../shrinking/order.ts";
import { countRun } from "../shrinking/reducer.ts";
import type { Input, Question, Test } from "../tasks/task.ts";
import {
  Descent,
  type Failure,
  type Milestone,
  type Retest,
} from "./descent.ts";
import { LaterFaults } from "./faults.ts";

/** An input this short is easy to trace by hand. */
export const READABLE_TOKENS = 30;
const READABLE_BYTES = 300;
const RESTARTS = 12;

export class Search<R extends { readonly verdict: string }> {
  /** How many inputs were judged, and how many had no answer in time. */
  runs = 0;
  skips = 0;
  /** How many had been judged when the failure to shrink was found. */
  runsToFind = 0;
  /** The first fault of a helper on a candidate, which was then dropped. */
  editFault: HelperFault | undefined;
  /** What it was doing when time ran out, if it had not finished shrinking. */
  cutShort: "shrinking" | "stuck" | undefined;
  readonly faults = new LaterFaults();
  /** The last input that was tried, and whether that ended in a fault. */
  lastInput: Input | undefined;
  hasFaulted = false;
  /** The failure that `best` is an edit of, or else `best` itself. */
  unedited: Failure<R> | undefined;
  /** Called before each input is tried. */
  onTry: (() => void) | undefined;
  #descent: Descent<Failure<R>> | undefined;
  #firstVerdict: string | undefined;
  /** The candidates that were of no use, by their hashes. */
  #useless = new Map<string, "passes" | "invalid">();
  /** The seconds since shrinking last gained something. */
  #sinceGain = stopwatch();
  #triesSinceGain = 0;

  constructor(
    /** Tries an input, and returns what went wrong, if anything did. */
    private test: (question: Question, input: Input) => Promise<R | undefined>,
    /** Told of an input that `test` will get, while its answer is being found. */
    private expect?: (input: Uint8Array) => void,
    /** A failure that is in doubt is kept only until a sure one is found. */
    private isSure: (result: R) => boolean = () => true,
  ) {}

  /** The smallest failure so far. */
  get best(): Failure<R> | undefined {
    return this.#descent?.best;
  }

  /** Tries `tests` in order, up to the first failure. Time cannot run out on the `known` ones, or on the next. */
  async find(
    tests: Iterable<Test>,
    isTimeUp: () => boolean,
    known = 0,
  ): Promise<void> {
    for (const test of tests) {
      const found = await this.#tryTest(test);
      if (found === undefined) return;
      if (typeof found === "object") {
        const isSure = this.isSure(found.result);
        if (isSure || !this.best) this.#startFrom(found);
        // A doubt about one generated input holds for the next as well.
        if (isSure || !found.input.pair) return;
      }
      if (known-- <= 0 && isTimeUp()) return;
    }
  }

  /**
   * Tries all of `tests`, up to the first failure. Past one that `staysLarge` or is in
   * doubt, it looks for about `seconds` more for a better one.
   */
  async findInAll(
    tests: Iterable<Test>,
    staysLarge: (result: R) => boolean,
    seconds: number,
  ): Promise<void> {
    const rankOf = (result: R): number =>
      this.isSure(result) ? Number(staysLarge(result)) : 2;
    let isTimeUp: (() => boolean) | undefined;
    for (const test of tests) {
      const found = await this.#tryTest(test);
      if (typeof found === "object") {
        const rank = rankOf(found.result);
        if (!this.best || rank < rankOf(this.best.result)) {
          this.#startFrom(found);
        }
        if (rank === 0) return;
        isTimeUp ??= timer(seconds);
      }
      if (isTimeUp?.()) return;
    }
  }

  /** Nothing, after a fault that must not lose the failure in hand. */
  #tryTest(
    test: Test,
  ): Promise<Awaited<ReturnType<Retest<Failure<R>>>> | undefined> {
    const judge = async (): ReturnType<Retest<Failure<R>>> =>
      this.#judge(await test.load(), true);
    return this.best ? this.faults.survive(judge) : judge();
  }

  /** If the input fails, it is the one to shrink. */
  async fails(input: Input): Promise<boolean> {
    const found = await this.#judge(input, true);
    if (typeof found === "string") return false;
    this.#startFrom(found);
    return true;
  }

  #startFrom(failure: Failure<R>): void {
    this.#descent = new Descent(failure, this.#retest);
    this.unedited = failure;
    this.#firstVerdict = failure.result.verdict;
    this.runsToFind = this.runs;
  }

  /** Shrinks for about `seconds`, or up to `mostSeconds` while that pays. */
  async minimise(
    fresh: Iterable<Test>,
    seconds: number,
    mostSeconds = seconds,
  ): Promise<void> {
    const isDue = timer(seconds);
    const isOverdue = timer(mostSeconds);
    this.#noteGain();
    await this.#shrink(() => isOverdue() || isDue() && this.#isStale());
    await this.#restart(isDue);
    await this.#hunt(fresh, seconds / 3);
  }

  async #shrink(isTimeUp: () => boolean): Promise<void> {
    const main = this.#descent!;
    // The last touches to a short input are not worth a wait. With slow helpers,
    // the time alone would be up before each token had had its turn.
    const isGoodEnough = (): boolean =>
      isReadable(main.best) && this.#triesSinceGain >= main.best.tokens &&
      this.#sinceGain() > BUDGET.shortGain;
    const hasEnded = await edit(main, () => isTimeUp() || isGoodEnough());
    const isShort = !hasEnded && isGoodEnough();
    if (isShort) {
      await main.best.input.shrinker.finish?.((reducer, input) =>
        main.offer(reducer, input)
      );
    }
    const state = this.#isStale() ? "stuck" : "shrinking";
    this.cutShort = hasEnded || isShort ? undefined : state;
  }

  /** Where one path got stuck, another from further back may not. */
  async #restart(isTimeUp: () => boolean): Promise<void> {
    const main = this.#descent!;
    const random = new Random(1);
    const starts = main.milestones.filter(({ tokens }) =>
      tokens > main.best.tokens
    ).slice(-5);
    for (let i = 0; i < RESTARTS && starts.length > 0; i++) {
      if (isTimeUp() || isReadable(main.best)) return;
      const side = new Descent(random.pick(starts), this.#retest);
      await edit(side, isTimeUp, random);
      const status = await main.offer("restart", side.best.input);
      if (status === "fails") await this.#shrink(isTimeUp);
    }
  }

  /** Shrinking can get stuck where a fresh input would show the fault too. */
  async #hunt(fresh: Iterable<Test>, seconds: number): Promise<void> {
    const main = this.#descent!;
    const { kind } = main.best.input.shrinker;
    const canEdit = kind !== "none" && kind !== "cases";
    const isTimeUp = timer(canEdit ? seconds : BUDGET.hunt);
    for (const test of fresh) {
      if (isTimeUp() || kind !== "none" && isReadable(main.best)) return;
      const status = await main.offer("fresh input", await test.load());
      if (status !== "fails") continue;
      this.unedited = main.best;
      await this.#shrink(timer(seconds));
    }
  }

  #retest: Retest<Failure<R>> = async (reducer, input, best) => {
    const hash = hashOf(input.bytes);
    const known = this.#useless.get(hash);
    if (known) return known;
    // An edit that stalls the reference may be one that no program could solve.
    const mayLackAnswer = this.best!.question.answer === "too slow";
    let found = await unlessHelperFaults(
      this.#judge(input, mayLackAnswer),
      (fault) => this.editFault ??= fault,
    ) ?? "invalid";
    // If no validator checks an edit, another verdict may come of a broken constraint.
    const isOtherFailure = typeof found === "object" &&
      found.result.verdict !== this.#firstVerdict;
    if (isOtherFailure && input.edits === "unchecked") found = "invalid";
    countRun(reducer, typeof found === "string" ? found : "fails");
    this.#triesSinceGain++;
    if (typeof found === "string") this.#useless.set(hash, found);
    else if (isGain(found, best)) this.#noteGain();
    return found;
  };

  #noteGain(): void {
    this.#sinceGain = stopwatch();
    this.#triesSinceGain = 0;
  }

  #isStale(): boolean {
    return this.#sinceGain() > BUDGET.recentGain;
  }

  async #judge(
    input: Input,
    mayLackAnswer: boolean,
  ): ReturnType<Retest<Failure<R>>> {
    this.lastInput = input;
    this.onTry?.();
    try {
      const question = await input.pose(() => this.expect?.(input.bytes));
      if (question === "invalid") return question;
      const isTooSlow = question.answer === "too slow";
      const mayRun = mayLackAnswer || !isTooSlow;
      const result = mayRun ? await this.test(question, input) : undefined;
      if (isTooSlow && result === undefined) this.skips++;
      else this.runs++;
      if (result === undefined) return "passes";
      const size = measure(input.measuredBy?.() ?? input.bytes);
      return { ...size, input, question, result };
    } catch (error) {
      this.hasFaulted = true;
      throw error;
    }
  }
}

function isReadable({ tokens, bytes }: Milestone): boolean {
  return tokens <= READABLE_TOKENS && bytes.length <= READABLE_BYTES;
}

/** For a short input, each token counts. */
function isGain(next: Milestone, last: Milestone): boolean {
  return next.bytes.length < 0.9 * last.bytes.length ||
    isReadable(next) && next.tokens < last.tokens;
}

/** Offers the input's own edits, and tells whether they ran out before time did. */
async function edit<F extends Milestone>(
  descent: Descent<F>,
  isTimeUp: () => boolean,
  random?: Random,
): Promise<boolean> {
  try {
    await descent.best.input.shrinker.simplify((reducer, input) => {
      if (isTimeUp()) throw new TimeUp();
      return descent.offer(reducer, input);
    }, random);
    return true;
  } catch (error) {
    if (error instanceof TimeUp) return false;
    throw error;
  }
}
