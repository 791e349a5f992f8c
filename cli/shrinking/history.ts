// Which strategies have been valid. A run on a large input is too dear to spend on
// the rest.
import type { List, Strategy } from "./list.ts";
import type { AttemptStatus } from "./reducer.ts";

/** Which strategies a reducer is willing to try. */
export type Effort = "likely" | "unlikely" | "any";

/** A likely strategy that has never been valid is left out after this many refusals. */
const MOST_REFUSALS = 3;

interface Entry {
  refusals: number;
  hasBeenValid: boolean;
}

export class History {
  #entries = new Map<string, Entry>();

  /** The strategies that are worth a run. */
  choose(
    list: List,
    strategies: readonly Strategy[],
    effort: Effort,
  ): Strategy[] {
    const entryOf = (strategy: Strategy): Entry =>
      this.#entryOf(list, strategy);
    const isAnyValid = strategies.some((it) => entryOf(it).hasBeenValid);
    const isWorthRun = (strategy: Strategy): boolean => {
      const { hasBeenValid, refusals } = entryOf(strategy);
      if (hasBeenValid || effort === "any") return true;
      if (list.isLikely && strategy.isLikely) return refusals < MOST_REFUSALS;
      if (effort === "likely") return false;
      if (strategy.isLikely) return refusals < MOST_REFUSALS;
      return list.isLikely && !isAnyValid && refusals === 0;
    };
    return strategies.filter(isWorthRun);
  }

  learn(
    list: List,
    strategy: Strategy,
    status: AttemptStatus,
    itemsKept: number,
  ): void {
    const entry = this.#entryOf(list, strategy);
    if (status === "not smaller" || itemsKept === 0) return;
    if (status === "invalid") entry.refusals++;
    else entry.hasBeenValid = true;
  }

  #entryOf(list: List, strategy: Strategy): Entry {
    const id = `${list.id} ${strategy.id}`;
    const entry = this.#entries.get(id) ??
      { refusals: 0, hasBeenValid: false };
    this.#entries.set(id, entry);
    return entry;
  }
}
