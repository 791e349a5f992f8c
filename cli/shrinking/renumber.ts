// Mends the indices that name a list's items, once some of the items are cut.
import type { Count, Stays } from "./format.ts";
import { type Column, isAmong, type Layout } from "./layout.ts";
import type { Row, Rows } from "./rows.ts";

/**
 * What becomes of a row that names an item that was cut.
 * - clamp: it names the next item. This suits queries on an array.
 * - range: likewise, but a range whose end is excluded stays non-empty.
 * - drop: it goes. This suits subgraphs.
 * - merge: the item joins a neighbour, and the edge between them goes. This
 *   suits trees, paths and cycles, which a drop would break.
 * - simple: likewise, but every loop and repeat goes, in queries too.
 */
export type Style = "clamp" | "range" | "drop" | "merge" | "simple";

export class Renumbering {
  constructor(
    private layout: Layout,
    private counts: readonly Count[],
    private columns: ReadonlySet<Column>,
    /** The index of the first item. */
    private base: number,
    private style: Style,
  ) {}

  named(length: number): Stays {
    const stays = new Uint8Array(length);
    for (const part of this.#parts()) {
      for (const row of this.#rowsOf(part)) {
        this.#placesIn(part, row).forEach((place, i) => {
          const isEnd = this.style === "range" && i > 0;
          stays[+row[place] - this.base - +isEnd] = 1;
        });
      }
    }
    return stays;
  }

  /** The part whose rows are edges. A merge cuts them, whatever their position. */
  edgePart(): number | undefined {
    if (this.style !== "merge" && this.style !== "simple") return undefined;
    return this.#parts().find((part) => {
      const { down, across } = this.layout.spans[part].part;
      const own = [...this.columns].filter((column) => column.part === part);
      return down && !across && own.length > 1;
    });
  }

  /** What mends the rows of each part. */
  mender(stays: Stays): (part: number, rows: Rows) => Rows {
    const { base, style } = this;
    const parts = this.#parts();
    const edgePart = this.edgePart();
    const target = targetsOf(stays, this.#neighbours(stays));
    const kept = target[stays.length];
    return (part, rows) => {
      if (!parts.includes(part)) return rows;
      const { down, across } = this.layout.spans[part].part;
      const mayGo = down && !across;
      const isSimple = style === "simple" && mayGo;
      const isSorted = isSimple && rows.every((row) => {
        const [a, b] = this.#placesIn(part, row);
        return row[a] < row[b];
      });
      const edges = new Set<number>();
      return rows.flatMap((row) => {
        const places = this.#placesIn(part, row);
        const isCut = (place: number): boolean =>
          stays[+row[place] - base] === 0;
        if (style === "drop" && mayGo && places.some(isCut)) return [];
        const next = row.slice();
        for (const place of places) {
          next[place] = base + Math.min(target[+row[place] - base], kept - 1);
        }
        const [a, b] = places;
        if (b === undefined || across) return [next];
        if (style === "range" && row[a] < row[b]) {
          next[b] = Math.max(target[+row[b]], +next[a] + 1);
        }
        const isLoop = next[a] === next[b] && row[a] !== row[b];
        if (isLoop && (isSimple || part === edgePart)) return [];
        if (!isSimple || part !== edgePart) return [next];
        if (isSorted && next[a] > next[b]) {
          [next[a], next[b]] = [next[b], next[a]];
        }
        const edge = Math.min(+next[a], +next[b]) * (kept + 1) +
          Math.max(+next[a], +next[b]);
        return edges.size < edges.add(edge).size ? [next] : [];
      });
    };
  }

  /** For each item, the one that it joins, or itself. */
  #neighbours(stays: Stays): (item: number) => number {
    if (this.style !== "merge" && this.style !== "simple") {
      return (item) => item;
    }
    const above = Int32Array.from(stays, (_, item) => item);
    const find = (item: number): number => {
      while (above[item] !== item) item = above[item] = above[above[item]];
      return item;
    };
    const join = (item: number, other: number): void => {
      const root = find(item);
      if (!stays[root]) above[root] = find(other);
    };
    for (const part of this.#parts()) {
      const { down, across } = this.layout.spans[part].part;
      const size = across ?? down;
      const isEdges = part === this.edgePart();
      if (!isEdges && !isAmong(size, this.counts)) continue;
      // If they are not edges, each item has one index: its parent's.
      let child = size?.rule.name === "n-1" ? 1 : 0;
      for (const row of this.#rowsOf(part)) {
        const items = this.#placesIn(part, row).map((at) =>
          +row[at] - this.base
        );
        if (isEdges && items.length > 1) {
          join(items[1], items[0]);
          join(items[0], items[1]);
        }
        if (isEdges) continue;
        for (const token of across ? row : row.slice(0, 1)) {
          const parent = across ? +token - this.base : items[0];
          if (parent >= 0 && child < stays.length) join(child, parent);
          child++;
        }
      }
      break;
    }
    return find;
  }

  #parts(): number[] {
    return [...new Set([...this.columns].map(({ part }) => part))];
  }

  #rowsOf(part: number): Rows {
    const { start, end } = this.layout.spans[part];
    return this.layout.rows.slice(start, end);
  }

  /** Where a row has indices. One below the base stands for "none". */
  #placesIn(part: number, row: Row): number[] {
    const columnAt = this.layout.columnsOf(part, row);
    const places: number[] = [];
    for (let at = 0; at < row.length; at++) {
      if (this.columns.has(columnAt(at)) && +row[at] >= this.base) {
        places.push(at);
      }
    }
    return places;
  }
}

/** The new index of each item, from 0, and then how many there are. */
function targetsOf(stays: Stays, joins: (item: number) => number): Int32Array {
  const before = new Int32Array(stays.length + 1);
  stays.forEach((it, item) => before[item + 1] = before[item] + it);
  return before.map((all, item) =>
    item < stays.length ? before[joins(item)] : all
  );
}
