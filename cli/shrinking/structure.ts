// A guess at an input's structure: which numbers count which rows and tokens.
import type { Row, Rows } from "./rows.ts";

/** A longer row is a list, and holds no counts. */
export const LINE_TOKENS = 8;

/** For each item of a list, 1 if it stays and 0 if it is cut. */
export type KeepFlags = Uint8Array;

/** How a count, n, gives a length. */
export interface Formula {
  readonly name: string;
  /** How much less likely it is than n itself. */
  readonly cost: number;
  lengthFor(count: number): number;
  /** Which positions stay, when the items that are counted do. */
  keeper(kept: KeepFlags): (position: number) => unknown;
}

export const FORMULAS: readonly Formula[] = [
  {
    name: "n",
    cost: 0,
    lengthFor: (n) => n,
    keeper: (kept) => (i) => kept[i],
  },
  {
    // One for each item but the first, as with a tree's parents.
    name: "n-1",
    cost: 1,
    lengthFor: (n) => n - 1,
    keeper(kept) {
      const first = kept.indexOf(1);
      return (i) => kept[i + 1] && i + 1 !== first;
    },
  },
  {
    name: "n+1",
    cost: 2,
    lengthFor: (n) => n + 1,
    keeper: (kept) => (i) => kept[i] ?? 1,
  },
  {
    name: "2n",
    cost: 2,
    lengthFor: (n) => 2 * n,
    keeper: (kept) => (i) => kept[i >> 1],
  },
  {
    // The items are the bits of a position.
    name: "2^n",
    cost: 2,
    lengthFor: (n) => 2 ** n,
    keeper(kept) {
      const cut = kept.reduce((bits, it, i) => it ? bits : bits | 1 << i, 0);
      return (i) => (i & cut) === 0;
    },
  },
];

/** A number on a line that is a part of its own. */
export interface Count {
  readonly part: number;
  readonly column: number;
}

export interface Size extends Count {
  readonly formula: Formula;
}

/** With neither size, it is one line, whose numbers may count later parts. */
export interface Part {
  /** How many rows it has. */
  readonly down?: Size;
  /** How many tokens each row has, or characters if it is text. */
  readonly across?: Size;
  readonly isText?: boolean;
  /** Each row starts with its kind, and not with data. */
  readonly isTagged?: boolean;
  /** The place in each row of a number that counts the rest of that row. */
  readonly tailAt?: number;
  /** It takes all the rows that are left, which nothing counts. */
  readonly isRest?: boolean;
}

export interface Structure {
  readonly parts: readonly Part[];
  /** The parts repeat, as often as the first row says or up to the end. */
  readonly cases?: "counted" | "open";
}

/** The rows of one part in one case. */
export interface Span {
  readonly part: Part;
  readonly start: number;
  readonly end: number;
}

export function isLine({ down, across, isRest, tailAt }: Part): boolean {
  return !down && !across && !isRest && tailAt === undefined;
}

/** NaN if there is no such number. */
export function valueOf(
  rows: Rows,
  spans: readonly Span[],
  count: Count,
): number {
  const token = rows[spans[count.part].start][count.column];
  return typeof token === "number" && token >= 0 ? token : NaN;
}

export function widthOf(row: Row, isText?: boolean): number {
  if (!isText || row.length === 0) return row.length;
  return row.length === 1 ? `${row[0]}`.length : NaN;
}

/** Where each part of the case at `start` lies, if they all fit. */
export function placeCase(
  rows: Rows,
  parts: readonly Part[],
  start: number,
): Span[] | undefined {
  const spans: Span[] = [];
  const lengthOf = (size: Size): number =>
    size.formula.lengthFor(valueOf(rows, spans, size));
  for (const part of parts) {
    const height = part.down ? lengthOf(part.down) : 1;
    const end = part.isRest ? rows.length : start + height;
    if (!(start <= end && end <= rows.length)) return undefined;
    const width = part.across && lengthOf(part.across);
    for (let i = start; i < end && width !== undefined; i++) {
      if (widthOf(rows[i], part.isText) !== width) return undefined;
    }
    spans.push({ part, start, end });
    start = end;
  }
  return spans;
}

/** The row where each case starts, then where the last ends, if the structure fits. */
export function placeAll(
  rows: Rows,
  { parts, cases }: Structure,
): number[] | undefined {
  const bounds = [cases === "counted" ? 1 : 0];
  const wanted = cases === "open" ? Infinity : cases ? Number(rows[0]?.[0]) : 1;
  while (bounds.length <= wanted) {
    const spans = placeCase(rows, parts, bounds.at(-1)!);
    if (!spans) break;
    bounds.push(spans.at(-1)!.end);
  }
  const filled = rows.findLastIndex((row) => row.length > 0) + 1;
  const left = filled - bounds.at(-1)!;
  // Cases that nothing counts may end with a row such as "0 0".
  const fits = cases === "open"
    ? bounds.length > 1 && left <= 1
    : bounds.length > wanted && left <= 0;
  return fits ? bounds : undefined;
}
