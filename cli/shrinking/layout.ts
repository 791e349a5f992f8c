// One case of an input, with the range of each of its columns.
import { type Count, isLine, type Span, valueOf } from "./structure.ts";
import type { Row, Rows, Token } from "./rows.ts";

/** In a long row, the tokens from here on are one column. */
const LAST_COLUMN = 7;

/** The tokens that have one meaning, as far as their place shows. */
export interface Column {
  readonly part: number;
  readonly index: number;
  /** Infinite, if one of them is a word. */
  min: number;
  max: number;
}

export class Layout {
  #byTag: Map<Token, Column[]>[];
  #columns: Column[] | undefined;

  constructor(readonly rows: Rows, readonly spans: readonly Span[]) {
    this.#byTag = spans.map(() => new Map());
  }

  /** All but the counts. */
  get columns(): Column[] {
    return this.#columns ??= this.#measure().filter(({ part, index }) =>
      this.usesOf([{ part, column: index }]).length === 0 &&
      index !== this.spans[part].part.tailAt
    );
  }

  /** The column of each token of a row, once `columns` has been read. */
  columnsOf(part: number, row: Row): (index: number) => Column {
    const { isTagged, across, tailAt } = this.spans[part].part;
    const tag = isTagged ? row[0] : 0;
    const columns = this.#byTag[part].get(tag) ?? [];
    if (columns.length === 0) this.#byTag[part].set(tag, columns);
    const isOneTail = tailAt !== undefined && !isTagged;
    const last = across ? 0 : isOneTail ? tailAt + 1 : LAST_COLUMN;
    return (index) => {
      index = Math.min(index, last);
      return columns[index] ??= { part, index, min: Infinity, max: -Infinity };
    };
  }

  tokensOf(column: Column): Token[] {
    const { start, end } = this.spans[column.part];
    return this.rows.slice(start, end).flatMap((row) => {
      const columnAt = this.columnsOf(column.part, row);
      return row.filter((_, at) => columnAt(at) === column);
    });
  }

  /** Every number that may count something. */
  counts(): Count[] {
    return this.spans.flatMap(({ part, start }, i) => {
      const row = isLine(part) ? this.rows[start].slice(0, LAST_COLUMN) : [];
      return row.map((_, column) => ({ part: i, column }));
    }).filter((count) => this.valueOf(count) > 0);
  }

  valueOf(count: Count): number {
    return valueOf(this.rows, this.spans, count);
  }

  /** The spans whose rows or tokens are counted by one of `counts`. */
  usesOf(counts: readonly Count[]): Span[] {
    return this.spans.filter(({ part }) =>
      isAmong(part.down, counts) || isAmong(part.across, counts)
    );
  }

  #measure(): Column[] {
    for (const [part, { start, end }] of this.spans.entries()) {
      for (let i = start; i < end; i++) {
        const row = this.rows[i];
        const columnAt = this.columnsOf(part, row);
        row.forEach((token, index) => {
          const column = columnAt(index);
          const isWord = typeof token === "string";
          column.min = Math.min(column.min, isWord ? -Infinity : token);
          column.max = Math.max(column.max, isWord ? Infinity : token);
        });
      }
    }
    return this.#byTag.flatMap((byTag) => [...byTag.values()].flat());
  }
}

export function isAmong(
  it: Count | undefined,
  counts: readonly Count[],
): boolean {
  return counts.some(({ part, column }) =>
    it?.part === part && it.column === column
  );
}
