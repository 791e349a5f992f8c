// Holds the text that is being shrunk, and makes the edits that reducers ask for.
import { type Effort, History } from "./history.ts";
import type { Layout } from "./layout.ts";
import { countOf, type List } from "./list.ts";
import type { Mask, Masks } from "./masks.ts";
import { ParsedInput } from "./parsed.ts";
import type { Attempt, AttemptStatus, Editor } from "./reducer.ts";
import { hasNegative, type Rows, writeRows } from "./rows.ts";
import { type Group, lower, type Lowering, LOWERINGS } from "./values.ts";

/** Once this many valid cuts by one mask have passed, the fault needs other items. */
const MOST_VALID_CUTS = 2;

export class TextEditor implements Editor {
  reducer = "";
  changes = 0;
  #input: ParsedInput;
  /** The rows whose structure was last guessed. */
  #guessed: Rows;
  #history = new History();
  /** A loose validator may let a negative number in, on which any program fails. */
  #mayBeNegative: boolean;

  constructor(rows: Rows, private attempt: Attempt<Uint8Array>) {
    this.#input = ParsedInput.guess(rows);
    this.#guessed = rows;
    this.#mayBeNegative = hasNegative(rows);
  }

  get weight(): number {
    return this.#input.weight;
  }

  get longestList(): number {
    return Math.max(0, ...this.#input.lists.map(({ length }) => length));
  }

  /** A smaller input may fit structures that the larger one did not. */
  guessAgain(): void {
    const { rows, structures } = this.#input;
    if (rows === this.#guessed) return;
    this.#guessed = rows;
    this.#input = ParsedInput.guess(rows, structures);
    if (this.#input.structures.size > structures.size) this.changes++;
  }

  /** Cuts until no list gives way. The heaviest goes first, as it slows every run. */
  async cutRepeatedly(masksOf: Masks, effort: Effort): Promise<void> {
    const stuck = new Set<string>();
    for (;;) {
      const list = this.#input.lists.find(({ id }) => !stuck.has(id));
      if (!list) return;
      if (await this.#cutOnce(list, masksOf(list), effort) < 0) {
        stuck.add(list.id);
      }
    }
  }

  /** Goes through each list's masks once, or until the weight is down to `goal`. */
  async sweep(masksOf: Masks, effort: Effort, goal = 0): Promise<void> {
    for (const { id } of this.#input.lists) {
      for (let from = 0; this.weight > goal;) {
        const list = this.#input.lists.find((list) => list.id === id);
        if (!list) break;
        const found = await this.#cutOnce(
          list,
          masksOf(list).slice(from),
          effort,
        );
        if (found < 0) break;
        from += found;
      }
    }
  }

  /** Tries each lowering on each group of numbers, for as long as it works. */
  async lower(
    groupsOf: (layout: Layout) => Group[],
  ): Promise<void> {
    for (let i = 0; i < this.#input.layouts.length; i++) {
      for (const group of groupsOf(this.#input.layouts[i])) {
        for (const lowering of LOWERINGS) {
          while (await this.#lowerOnce(i, group, lowering));
        }
      }
    }
  }

  async #lowerOnce(
    i: number,
    group: Group,
    lowering: Lowering,
  ): Promise<boolean> {
    const layout = this.#input.layouts[i];
    const rows = layout && lower(layout, group, lowering);
    return rows !== undefined && await this.#try(rows) === "fails";
  }

  /** The index of the first mask that works, or -1. */
  async #cutOnce(
    list: List,
    masks: readonly Mask[],
    effort: Effort,
  ): Promise<number> {
    const all = masks.length > 0 ? list.strategies() : [];
    for (const [index, mask] of masks.entries()) {
      const strategies = this.#history.choose(list, all, effort);
      if (strategies.length === 0) break;
      const kept = new Uint8Array(list.length).map((_, i) => +mask(i));
      if (countOf(kept) === list.length) continue;
      let validCuts = 0;
      for (const strategy of strategies) {
        const status = await this.#try(strategy.cut(kept));
        // A short list may be refused for being short, whatever the strategy.
        this.#history.learn(list, strategy, status, countOf(kept));
        if (status === "fails") return index;
        if (status === "passes") validCuts++;
        if (validCuts === MOST_VALID_CUTS && effort !== "any") break;
      }
    }
    return -1;
  }

  async #try(rows: Rows): Promise<AttemptStatus> {
    if (!this.#mayBeNegative && hasNegative(rows)) return "invalid";
    const status = await this.attempt(this.reducer, writeRows(rows));
    if (status !== "fails") return status;
    this.changes++;
    this.#input = new ParsedInput(rows, this.#input.structures);
    if (this.#input.structures.size === 0) this.guessAgain();
    return status;
  }
}
