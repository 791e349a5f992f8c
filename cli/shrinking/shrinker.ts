// The order in which an input of unknown structure is cut and lowered. It only
// guesses: a validator decides.
import { Random } from "../../lib/kit/random.ts";
import type { Edits, Trial } from "./edits.ts";
import { History } from "./history.ts";
import type { KeepFlags } from "./structure.ts";
import type { Layout } from "./layout.ts";
import { countOf, type List, type Strategy } from "./list.ts";
import { type Mask, masksFor, randomMasks } from "./masks.ts";
import { ParsedInput } from "./parsed.ts";
import type { Rows } from "./rows.ts";
import {
  bulkGroups,
  fineGroups,
  type Group,
  lower,
  LOWERINGS,
} from "./values.ts";

/** Above this weight, it is worth trying every way. */
const SMALL = 24;
/** Above this weight, it is worth starting again. */
const UNWIELDY = 36;
/** Up to this weight, a run is cheap. */
const MODEST = 400;
const RESTARTS = 12;
/** As a level of doubt: no way is too doubtful, and none is rested. */
const THOROUGH = Infinity;

export class Shrinker {
  #now: ParsedInput;
  #successes = 0;
  #history = new History();
  /** Failing inputs that came before, each at most half of the one before it. */
  #trail: ParsedInput[];
  #random: Random | undefined;

  constructor(rows: Rows) {
    this.#now = ParsedInput.guess(rows);
    this.#trail = [this.#now];
  }

  *edits(): Edits<Rows> {
    yield* this.#settle();
    let least = this.#now.weight;
    // Where a path got stuck, another from further back may not.
    const starts = this.#trail.filter(({ weight }) => weight > 2 * least);
    this.#random = new Random(1);
    for (let i = 0; i < RESTARTS && least > UNWIELDY && starts[0]; i++) {
      this.#now = this.#random.pick(starts.slice(-4));
      yield* this.#cut(1);
      if (this.#now.weight < least) yield* this.#settle();
      least = Math.min(least, this.#now.weight);
    }
  }

  /** Cuts and lowers until nothing more can be cut. */
  *#settle(): Edits<Rows> {
    yield* this.#cut(1);
    for (let before = Infinity; this.#now.weight < before;) {
      before = this.#now.weight;
      yield* this.#lower(bulkGroups);
      yield* this.#cut(1);
      if (this.#now.weight > SMALL) yield* this.#cut(THOROUGH);
      if (this.#now.weight <= MODEST) yield* this.#lower(fineGroups);
      this.#now = ParsedInput.guess(this.#now.rows, this.#now.structures);
      yield* this.#cut(1);
    }
  }

  /** Coarse cuts of every list come before fine cuts of any. */
  *#cut(mostDoubt: number): Edits<Rows> {
    const likely = mostDoubt === THOROUGH ? THOROUGH : 0;
    for (let level = 0; this.#hasLevel(level); level++) {
      const { weight } = this.#now;
      const before = this.#successes;
      yield* this.#cutLevel(level, level > 2 ? mostDoubt : likely);
      if (level === 2 && this.#successes === before) {
        // Before the many fine cuts: were the likely guesses wrong? And plainer
        // values can free items that all seemed to matter.
        for (const coarse of [0, 1]) yield* this.#cutLevel(coarse, mostDoubt);
        if (this.#now.weight > MODEST) yield* this.#lower(bulkGroups, 4);
      }
      const isWorthIt = level <= 2 || weight <= MODEST ||
        this.#now.weight < 0.7 * weight;
      if (this.#successes > before && isWorthIt) level = -1;
    }
  }

  #hasLevel(level: number): boolean {
    return level <= 2 ||
      this.#now.lists.some(({ length }) => 2 ** (level - 2) < length);
  }

  *#cutLevel(level: number, mostDoubt: number): Edits<Rows> {
    const start = this.#now;
    const isCoarse = level <= 1;
    for (const [i, { id }] of start.lists.entries()) {
      // After a success, a fine level goes on from the same place.
      let from: number | undefined = 0;
      while (from !== undefined) {
        const { lists, weight } = this.#now;
        if (!isCoarse && weight <= start.weight / 2) return;
        const list = lists.find((list) => list.id === id);
        from = list &&
          (yield* this.#cutOnce(list, level, mostDoubt, isCoarse ? 0 : from));
        // Heavy lists take turns, since each makes the other's runs dear.
        if (isCoarse && start.lists[i + 1]?.weight > weight / 4) break;
      }
    }
  }

  /** Tries the level's masks from number `from`, and returns the one that works. */
  *#cutOnce(
    list: List,
    level: number,
    mostDoubt: number,
    from: number,
  ): Edits<Rows, number | undefined> {
    const { length } = list;
    const masks: (Mask | "named")[] = [
      ...level === 0 && this.#random ? randomMasks(length, this.#random) : [],
      ...masksFor(length, level, mostDoubt === THOROUGH),
      ...level === 0 ? ["named" as const] : [],
    ];
    const strategies = list.strategies();
    for (let i = from; i < masks.length; i++) {
      const chosen = this.#history.choose(list, strategies, mostDoubt);
      const mostPasses = mostDoubt === THOROUGH ? Infinity : 2;
      if (yield* this.#tryMask(list, chosen, masks[i], mostPasses)) return i;
    }
  }

  *#tryMask(
    list: List,
    strategies: readonly Strategy[],
    mask: Mask | "named",
    mostPasses: number,
  ): Edits<Rows, boolean> {
    let kept: KeepFlags | undefined;
    for (const strategy of strategies) {
      kept = mask === "named"
        ? strategy.named?.()
        : kept ?? new Uint8Array(list.length).map((_, i) => +mask(i));
      if (!kept || countOf(kept) === list.length) continue;
      const trial = yield* this.#try(strategy.cut(kept));
      // An empty list may be refused for being empty, whatever the way.
      if (kept.includes(1)) this.#history.learn(list, strategy, trial);
      if (trial === "fails") return true;
      if (trial === "passes" && --mostPasses === 0) break;
    }
    return false;
  }

  /** Tries the first `count` lowerings on each group, each for as long as it works. */
  *#lower(
    groupsOf: (layout: Layout) => Group[],
    count = Infinity,
  ): Edits<Rows> {
    for (let i = 0; i < this.#now.layouts.length; i++) {
      for (const group of groupsOf(this.#now.layouts[i])) {
        for (const lowering of LOWERINGS.slice(0, count)) {
          const next = (layout?: Layout): Rows | undefined =>
            layout && lower(layout, group, lowering);
          while ((yield* this.#try(next(this.#now.layouts[i]))) === "fails");
        }
      }
    }
  }

  *#try(rows?: Rows): Edits<Rows, Trial> {
    const trial = yield rows;
    if (trial !== "fails") return trial;
    this.#successes++;
    this.#now = new ParsedInput(rows!, this.#now.structures);
    if (this.#now.structures.size === 0) this.#now = ParsedInput.guess(rows!);
    if (this.#now.weight <= this.#trail.at(-1)!.weight / 2) {
      this.#trail.push(this.#now);
    }
    return trial;
  }
}
