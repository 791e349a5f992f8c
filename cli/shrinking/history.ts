// Which ways have worked. A run on a large input is too dear to spend on the rest.
import type { Trial } from "./edits.ts";
import type { List, Strategy } from "./list.ts";

/** A way that has never been valid is rested after this many refusals. */
const MOST_REFUSALS = 3;

interface Entry {
  refusals: number;
  hasBeenValid: boolean;
  lastSuccess: number;
}

export class History {
  #entries = new Map<string, Entry>();
  #trials = 0;

  /** The ways that are worth a run, those that worked last first. */
  choose(
    list: List,
    strategies: readonly Strategy[],
    mostDoubt: number,
  ): Strategy[] {
    const entryOf = (strategy: Strategy): Entry =>
      this.#entryOf(list, strategy);
    const isSolved = strategies.some((strategy) =>
      entryOf(strategy).hasBeenValid
    );
    return strategies.filter((strategy) => {
      const { hasBeenValid, refusals } = entryOf(strategy);
      if (hasBeenValid || mostDoubt === Infinity) return true;
      if (strategy.doubt + (list.doubt ?? 0) > mostDoubt) return false;
      return strategy.doubt > 0
        ? !isSolved && refusals === 0
        : refusals < MOST_REFUSALS;
    }).sort((a, b) => entryOf(b).lastSuccess - entryOf(a).lastSuccess);
  }

  learn(list: List, strategy: Strategy, trial: Trial): void {
    const entry = this.#entryOf(list, strategy);
    if (trial === "invalid") entry.refusals++;
    else entry.hasBeenValid = true;
    if (trial === "fails") entry.lastSuccess = ++this.#trials;
  }

  #entryOf(list: List, strategy: Strategy): Entry {
    const id = `${list.id} ${strategy.id}`;
    const entry = this.#entries.get(id) ??
      { refusals: 0, hasBeenValid: false, lastSuccess: 0 };
    this.#entries.set(id, entry);
    return entry;
  }
}
