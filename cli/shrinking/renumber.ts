// Updates the indices that name a list's items, once some of the items are cut.
import { type Count, isLine, type KeepFlags } from "./structure.ts";
import { Groups } from "./groups.ts";
import type { Labels } from "./labels.ts";
import { type Column, isAmong, type Layout } from "./layout.ts";
import type { Row, Rows, Token } from "./rows.ts";

/**
 * What becomes of a row that names an item that was cut.
 * - clamp: it names the next item. This suits queries on an array.
 * - range: likewise, but a range whose end is excluded stays non-empty.
 * - drop: it goes. This suits subgraphs.
 * - omit: if it counts its own tail, it loses only that index. This suits sets
 *   and lists of neighbours. A drop does so too, until the tail is empty.
 * - merge: the item joins a neighbour, and the edge between them goes. This
 *   suits trees, paths and cycles, which a drop would break.
 * - simple: likewise, but no loop or repeat is left, in queries either.
 */
export type Style = "clamp" | "range" | "drop" | "omit" | "merge" | "simple";

export class Renumbering {
  /** The part whose rows are edges. A merge cuts them, whatever their position. */
  readonly edgePart: number | undefined;
  #parts: number[];
  #isMerge: boolean;

  constructor(
    private layout: Layout,
    private counts: readonly Count[],
    readonly columns: ReadonlySet<Column>,
    private labels: Labels,
    private style: Style,
  ) {
    const byPart = Map.groupBy(columns, ({ part }) => part);
    this.#parts = [...byPart.keys()];
    this.#isMerge = style === "merge" || style === "simple";
    this.edgePart = this.#parts.find((part) =>
      this.#isMerge && this.#mayLoseRows(part) && byPart.get(part)!.length > 1
    );
  }

  /** Keeps too what is named on a line of its own, which cannot go. */
  pin(kept: KeepFlags): KeepFlags {
    const edges = this.layout.spans[this.edgePart ?? -1]?.part.down;
    if (isAmong(edges, this.counts) && edges!.formula.name === "n") {
      kept = this.#pinCycles(kept, this.edgePart!);
    }
    const lines = this.#parts.filter((i) => isLine(this.layout.spans[i].part));
    const isNeeded = lines.length > 0 && this.style !== "clamp";
    return isNeeded ? this.#mark(kept.slice(), lines) : kept;
  }

  /** What updates the rows of each part. */
  updater(kept: KeepFlags): (part: number, rows: Rows) => Rows {
    const target = targetsOf(kept, this.#contract(kept));
    const labelOf = this.labels.after(kept);
    return (part, rows) => {
      if (!this.#parts.includes(part)) return rows;
      const updated = rows.map((row) => this.#withoutLost(part, row, kept))
        .map((row) => row && this.#relabel(part, row, target, labelOf))
        .filter((row) => row !== undefined);
      if (this.style !== "simple") return updated;
      return part === this.edgePart
        ? this.#withoutRepeats(part, updated)
        : this.#withoutSelfLinks(part, updated, labelOf);
    };
  }

  /** What a drop or an omission leaves of a row. */
  #withoutLost(part: number, row: Row, kept: KeepFlags): Row | undefined {
    if (this.style !== "drop" && this.style !== "omit") return row;
    const lost = new Set(
      this.#placesIn(part, row).filter((at) =>
        !kept[this.labels.itemOf(row[at])]
      ),
    );
    if (lost.size === 0) return row;
    const { tailAt = Infinity } = this.layout.spans[part].part;
    const mayGo = this.style === "drop" && this.#mayLoseRows(part);
    if (lost.values().some((at) => at < tailAt)) return mayGo ? undefined : row;
    const rest = row.filter((_, at) => !lost.has(at));
    const length = rest.length - tailAt - 1;
    return length === 0 && mayGo ? undefined : rest.with(tailAt, length);
  }

  /** The row with its items' new labels, or nothing if it becomes an unwanted loop. */
  #relabel(
    part: number,
    row: Row,
    target: Int32Array,
    labelOf: (item: number) => Token,
  ): Row | undefined {
    const { style } = this;
    const places = this.#placesIn(part, row);
    const mayGo = this.#mayLoseRows(part);
    const last = target.at(-1)! - 1;
    const next = row.slice();
    for (const place of places) {
      next[place] = labelOf(
        Math.min(target[this.labels.itemOf(row[place])], last),
      );
    }
    const [a, b] = places;
    if (b === undefined || !mayGo) return next;
    if (style === "range" && row[a] < row[b]) {
      next[b] = Math.max(target[+row[b]], +next[a] + 1);
    }
    const isLoop = next[a] === next[b] && row[a] !== row[b];
    return isLoop && (style === "simple" || part === this.edgePart)
      ? undefined
      : next;
  }

  /** Where each item names another, one that now names itself names the next. */
  #withoutSelfLinks(
    part: number,
    rows: Rows,
    labelOf: (item: number) => Token,
  ): Rows {
    const { down, across } = this.layout.spans[part].part;
    const size = across ?? down;
    if (!isAmong(size, this.counts) || size!.formula.name !== "n") return rows;
    const length = across ? rows[0]?.length : rows.length;
    return rows.map((row, i) => {
      const next = row.slice();
      for (const place of this.#placesIn(part, row)) {
        const item = across ? place : i;
        if (row[place] === labelOf(item)) {
          next[place] = labelOf((item + 1) % length);
        }
      }
      return next;
    });
  }

  /** If each edge had its smaller end first, it has so again. */
  #withoutRepeats(part: number, rows: Rows): Rows {
    const wasSorted = this.#rowsOf(part).every((row) => {
      const [a, b] = this.#placesIn(part, row);
      return row[a] < row[b];
    });
    const seen = new Set<string>();
    return rows.flatMap((row) => {
      const [a, b] = this.#placesIn(part, row);
      if (b === undefined) return [row];
      const [low, high] = row[a] < row[b] ? [row[a], row[b]] : [row[b], row[a]];
      const edge = `${low} ${high}`;
      if (seen.has(edge)) return [];
      seen.add(edge);
      return [wasSorted ? row.with(a, low).with(b, high) : row];
    });
  }

  /** For each item, the one that it joins, or itself. */
  #contract(kept: KeepFlags): (item: number) => number {
    if (!this.#isMerge) return (item) => item;
    const groups = new Groups(kept.length);
    this.#forEachLink((item, other) => {
      if (!kept[groups.rootOf(item)] && other >= 0) groups.join(item, other);
    });
    return (item) => groups.rootOf(item);
  }

  /** With as many edges as items, each piece that stays must keep its cycle. */
  #pinCycles(kept: KeepFlags, edgePart: number): KeepFlags {
    const groups = new Groups(kept.length);
    const ends: number[] = [];
    for (const row of this.#rowsOf(edgePart)) {
      const [a, b] = this.#placesIn(edgePart, row).map((at) =>
        this.labels.itemOf(row[at])
      );
      if (b === undefined) continue;
      if (groups.rootOf(a) === groups.rootOf(b)) ends.push(a, b);
      groups.join(a, b);
    }
    const staying = new Set(
      kept.keys().filter((i) => kept[i]).map((i) => groups.rootOf(i)),
    );
    const pinned = kept.slice();
    for (const end of ends) {
      if (staying.has(groups.rootOf(end))) pinned[end] = 1;
    }
    return pinned;
  }

  /** Each item with its parent, if they are listed; or else each edge, both ways. */
  #forEachLink(visit: (item: number, other: number) => void): void {
    const { itemOf } = this.labels;
    for (const part of this.#parts) {
      const { down, across } = this.layout.spans[part].part;
      const size = across ?? down;
      if (part !== this.edgePart && !isAmong(size, this.counts)) continue;
      let child = size!.formula.name === "n-1" ? 1 : 0;
      for (const row of this.#rowsOf(part)) {
        const [a, b] = this.#placesIn(part, row);
        if (part !== this.edgePart) {
          const parents = across ? row : [row[a]];
          for (const parent of parents) visit(child++, itemOf(parent));
        } else if (b !== undefined) {
          visit(itemOf(row[b]), itemOf(row[a]));
          visit(itemOf(row[a]), itemOf(row[b]));
        }
      }
      return;
    }
  }

  #mark(kept: KeepFlags, parts: readonly number[]): KeepFlags {
    for (const part of parts) {
      for (const row of this.#rowsOf(part)) {
        this.#placesIn(part, row).forEach((place, i) => {
          const isEnd = this.style === "range" && i > 0;
          kept[this.labels.itemOf(row[place]) - +isEnd] = 1;
        });
      }
    }
    return kept;
  }

  #mayLoseRows(part: number): boolean {
    const { down, across } = this.layout.spans[part].part;
    return down !== undefined && !across;
  }

  #rowsOf(part: number): Rows {
    const { start, end } = this.layout.spans[part];
    return this.layout.rows.slice(start, end);
  }

  /** Where a row has indices. A token such as 0 or -1 may stand for "none". */
  #placesIn(part: number, row: Row): number[] {
    const columnAt = this.layout.columnsOf(part, row);
    const places: number[] = [];
    for (let at = 0; at < row.length; at++) {
      if (this.columns.has(columnAt(at)) && this.labels.itemOf(row[at]) >= 0) {
        places.push(at);
      }
    }
    return places;
  }
}

/** The new index of each item, from 0, and then how many there are. */
function targetsOf(
  kept: KeepFlags,
  joins: (item: number) => number,
): Int32Array {
  const before = new Int32Array(kept.length + 1);
  kept.forEach((it, item) => before[item + 1] = before[item] + it);
  return before.map((all, item) =>
    item < kept.length ? before[joins(item)] : all
  );
}
