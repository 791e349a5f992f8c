// Shrinks an input of unknown format. It only guesses: a validator decides.
import { Random } from "../../lib/kit/random.ts";
import type { Edits, Trial } from "./edits.ts";
import type { Stays } from "./format.ts";
import { guessFormats } from "./guess.ts";
import { countOf, type List, type Way } from "./list.ts";
import { type Mask, masksFor, randomMasks } from "./masks.ts";
import { Reading } from "./reading.ts";
import type { Rows } from "./rows.ts";
import {
  bulkGroups,
  fineGroups,
  type Group,
  lower,
  LOWERINGS,
} from "./values.ts";

/** Above this weight, it is worth trying the unlikely. */
const SMALL = 24;
/** Up to this weight, there is time to lower numbers one by one. */
const MODEST = 400;
/** A way that has never been valid is rested after this many refusals. */
const MOST_REFUSALS = 3;
const RESTARTS = 12;

interface Record {
  refusals: number;
  hasBeenValid: boolean;
  lastSuccess: number;
}

export class Shrinker {
  #now!: Reading;
  #guesses = 0;
  #successes = 0;
  #records = new Map<string, Record>();
  /** Failing inputs that came before, each at most half of the one before it. */
  #trail: Reading[] = [];
  #isThorough = false;
  #random: Random | undefined;

  constructor(rows: Rows) {
    this.#guess(rows);
  }

  *edits(): Edits<Rows> {
    yield* this.#settle();
    let least = this.#now.weight;
    // Where a path got stuck, another from further back may not.
    const random = this.#random = new Random(1);
    const trail = this.#trail.filter(({ weight }) => weight > 2 * least).slice(
      -4,
    );
    for (
      let i = 0;
      i < RESTARTS && least > 1.5 * SMALL && trail.length > 0;
      i++
    ) {
      this.#now = random.pick(trail);
      yield* this.#cut();
      if (this.#now.weight < least) yield* this.#settle();
      least = Math.min(least, this.#now.weight);
    }
  }

  /** Cuts and lowers until nothing more can be cut. */
  *#settle(): Edits<Rows> {
    yield* this.#cut();
    for (let before = Infinity; this.#now.weight < before;) {
      before = this.#now.weight;
      yield* this.#lower(bulkGroups);
      yield* this.#cut();
      if (this.#now.weight > SMALL) {
        this.#isThorough = true;
        yield* this.#cut();
        this.#isThorough = false;
      }
      if (this.#now.weight <= MODEST) yield* this.#lower(fineGroups);
      this.#guess(this.#now.rows);
      yield* this.#cut();
    }
  }

  /** Coarse cuts of every list come before fine cuts of any. */
  *#cut(): Edits<Rows> {
    let start = this.#now.weight;
    const hasHalved = (): boolean => this.#now.weight <= start / 2;
    const hasLevel = (level: number): boolean =>
      this.#now.lists.some(({ length }) => 2 ** (level - 2) < length);
    for (let level = 0; hasLevel(level); level++) {
      const before = this.#successes;
      for (const { id } of this.#now.lists) {
        yield* this.#cutList(id, level, hasHalved);
        if (level > 1 && hasHalved()) break;
      }
      const isSmall = this.#now.weight <= MODEST;
      if (this.#successes > before && (level <= 1 || isSmall || hasHalved())) {
        start = this.#now.weight;
        level = -1;
      } else if (level === 2 && !isSmall) {
        // Plainer values can free items that all seemed to matter.
        yield* this.#lower(bulkGroups, 4);
        if (this.#successes > before) level = 0;
      }
    }
  }

  *#cutList(id: string, level: number, hasHalved: () => boolean): Edits<Rows> {
    for (let from = 0; level <= 1 || !hasHalved();) {
      const list = this.#now.lists.find((list) => list.id === id);
      if (!list) return;
      const ways = list.ways();
      const masks: (Mask | "named")[] = masksFor(
        list.length,
        level,
        this.#isThorough,
      );
      if (level === 0) masks.push("named");
      if (level === 0 && this.#random) {
        masks.unshift(...randomMasks(list.length, this.#random));
      }
      for (;; from++) {
        if (from >= masks.length) return;
        if (yield* this.#tryMask(list, ways, masks[from])) break;
      }
      if (level <= 1) from = 0;
    }
  }

  /** Tries the ways that worked last, until two have given a valid input. */
  *#tryMask(
    list: List,
    ways: Way[],
    mask: Mask | "named",
  ): Edits<Rows, boolean> {
    const recordOf = (way: Way): Record =>
      this.#recordOf(`${list.id} ${way.id}`);
    const isSolved = ways.some((way) => recordOf(way).hasBeenValid);
    const chosen = ways.filter((way) => {
      const { hasBeenValid, refusals } = recordOf(way);
      if (this.#isThorough || hasBeenValid) return true;
      return way.isLongShot
        ? !isSolved && refusals < 1
        : refusals < MOST_REFUSALS;
    }).sort((a, b) => recordOf(b).lastSuccess - recordOf(a).lastSuccess);
    let stays: Stays | undefined;
    let passes = 0;
    for (const way of chosen) {
      stays = mask === "named"
        ? way.named?.()
        : stays ?? new Uint8Array(list.length).map((_, i) => +mask(i));
      if (!stays || countOf(stays) === list.length) continue;
      const trial = yield* this.#try(way.cut(stays));
      const record = recordOf(way);
      // An empty list is refused for being empty, whatever the way.
      if (trial === "invalid") record.refusals += +stays.includes(1);
      else record.hasBeenValid = true;
      if (trial === "fails") {
        return Boolean(record.lastSuccess = this.#successes);
      }
      if (trial === "passes" && ++passes === 2 && !this.#isThorough) break;
    }
    return false;
  }

  *#lower(
    groupsOf: (layout: Reading["layouts"][0]) => Group[],
    most = Infinity,
  ): Edits<Rows> {
    for (let i = 0; i < this.#now.layouts.length; i++) {
      for (const group of groupsOf(this.#now.layouts[i])) {
        for (const lowering of LOWERINGS.slice(0, most)) {
          let rows: Rows | undefined;
          do {
            const layout = this.#now.layouts[i];
            rows = layout && lower(layout, group, lowering);
          } while ((yield* this.#try(rows)) === "fails");
        }
      }
    }
  }

  *#try(rows?: Rows): Edits<Rows, Trial> {
    const trial = yield rows;
    if (trial !== "fails") return trial;
    this.#successes++;
    this.#now = new Reading(rows!, this.#now.formats);
    if (this.#now.formats.size === 0) this.#guess(rows!);
    const last = this.#trail.at(-1)?.weight ?? Infinity;
    if (this.#now.weight <= last / 2) this.#trail.push(this.#now);
    return trial;
  }

  /** The formats found so far stay first: a larger input was better evidence. */
  #guess(rows: Rows): void {
    const formats = new Map(this.#now?.formats);
    const keyOf = (format: object): string =>
      JSON.stringify(
        format,
        (key, value) => key === "isTagged" ? undefined : value,
      );
    const known = new Set([...formats.values()].map(keyOf));
    for (const format of guessFormats(rows)) {
      if (!known.has(keyOf(format))) formats.set(`${this.#guesses++}`, format);
    }
    this.#now = new Reading(rows, formats);
    if (this.#trail.length === 0) this.#trail.push(this.#now);
  }

  #recordOf(id: string): Record {
    const record = this.#records.get(id) ??
      { refusals: 0, hasBeenValid: false, lastSuccess: 0 };
    this.#records.set(id, record);
    return record;
  }
}
