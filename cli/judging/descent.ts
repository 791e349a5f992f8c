// A failing input that can only get smaller.
import { takeTurns } from "../io/budget.ts";
import { isSmaller, measure, type Measured } from "../shrinking/order.ts";
import type { AttemptStatus } from "../shrinking/reducer.ts";
import type { Input, Question } from "../tasks/task.ts";

/** A failing input, less its output and answer, which may be huge. */
export interface Milestone extends Measured {
  readonly input: Input;
}

export interface Failure<R> extends Milestone {
  readonly question: Question;
  readonly result: R;
}

/** Judges a candidate for a reducer, to replace the failure `best`. */
export type Retest<F> = (
  reducer: string,
  input: Input,
  best: Milestone,
) => Promise<F | "passes" | "invalid">;

export class Descent<F extends Milestone> {
  /** The first failure, and each that has at most half the bytes of the last. */
  readonly milestones: Milestone[];

  constructor(public best: F, private retest: Retest<F>) {
    this.milestones = [milestoneOf(best)];
  }

  /** Every candidate comes through here, so no reducer can make things worse. */
  async offer(reducer: string, input: Input): Promise<AttemptStatus> {
    await takeTurns();
    const mayBeSmaller = input.measuredBy ||
      isSmaller(measure(input.bytes), this.best);
    if (!mayBeSmaller) return "not smaller";
    const found = await this.retest(reducer, input, this.best);
    if (typeof found === "string") return found;
    if (!isSmaller(found, this.best)) return "not smaller";
    this.best = found;
    if (2 * found.bytes.length <= this.milestones.at(-1)!.bytes.length) {
      this.milestones.push(milestoneOf(found));
    }
    return "fails";
  }
}

function milestoneOf({ bytes, tokens, input }: Milestone): Milestone {
  return { bytes, tokens, input };
}
