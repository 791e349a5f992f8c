// Which ways have worked. A run on a large input is too dear to spend on the rest.
import type { Trial } from "./edits.ts";
import type { List, Way } from "./list.ts";

/** A way that has never been valid is rested after this many refusals. */
const MOST_REFUSALS = 3;

interface Entry {
  refusals: number;
  hasBeenValid: boolean;
  lastSuccess: number;
}

export class Experience {
  #entries = new Map<string, Entry>();
  #trials = 0;

  /** The ways that are worth a run, those that worked last first. */
  choose(list: List, ways: readonly Way[], mostDoubt: number): Way[] {
    const entryOf = (way: Way): Entry => this.#entryOf(list, way);
    const isSolved = ways.some((way) => entryOf(way).hasBeenValid);
    return ways.filter((way) => {
      const { hasBeenValid, refusals } = entryOf(way);
      if (hasBeenValid || mostDoubt === Infinity) return true;
      if (way.doubt + (list.doubt ?? 0) > mostDoubt) return false;
      return way.doubt > 0
        ? !isSolved && refusals === 0
        : refusals < MOST_REFUSALS;
    }).sort((a, b) => entryOf(b).lastSuccess - entryOf(a).lastSuccess);
  }

  learn(list: List, way: Way, trial: Trial): void {
    const entry = this.#entryOf(list, way);
    if (trial === "invalid") entry.refusals++;
    else entry.hasBeenValid = true;
    if (trial === "fails") entry.lastSuccess = ++this.#trials;
  }

  #entryOf(list: List, way: Way): Entry {
    const id = `${list.id} ${way.id}`;
    const entry = this.#entries.get(id) ??
      { refusals: 0, hasBeenValid: false, lastSuccess: 0 };
    this.#entries.set(id, entry);
    return entry;
  }
}
