// Finds the rows that start with their kind, and those that count themselves.
// It is decided once, while the input is large enough to tell these from data.
import type { Row, Rows } from "./rows.ts";
import {
  LINE_TOKENS,
  type Part,
  placeCase,
  type Structure,
} from "./structure.ts";

const SAMPLED_ROWS = 1000;
const MOST_KINDS = 10;
/** A row's own count may follow a name, a cost or the like. */
const TAIL_PLACES = [0, 1, 2];
/** Queries such as "1 x" and "2 l r" count themselves only by chance. */
const LONGEST_QUERY = 4;

export function withRowKinds(rows: Rows, structure: Structure): Structure {
  const first = structure.cases === "counted" ? 1 : 0;
  const spans = placeCase(rows, structure.parts, first)!;
  const parts = spans.map(({ part, start, end }) =>
    withKind(part, rows.slice(start, Math.min(end, start + SAMPLED_ROWS)))
  );
  return { ...structure, parts };
}

export function countsTail(row: Row, at: number): boolean {
  return row[at] === row.length - at - 1;
}

function withKind(part: Part, rows: Rows): Part {
  const longest = Math.max(0, ...rows.map(({ length }) => length));
  const isList = part.down || part.isRest || longest > LINE_TOKENS;
  if (part.across || !isList || longest === 0) return part;
  const tailAt = TAIL_PLACES.find((at) =>
    rows.every((row) => countsTail(row, at))
  );
  const mayBeQueries = tailAt === undefined || longest <= LONGEST_QUERY;
  return {
    ...part,
    tailAt,
    isTagged: !!part.down && mayBeQueries && hasTags(rows),
  };
}

function hasTags(rows: Rows): boolean {
  const isTag = ([first, second]: Row): boolean =>
    second !== undefined && (typeof first === "string" || first < MOST_KINDS);
  const tags = new Set(rows.map(([first]) => first));
  return tags.size <= MOST_KINDS && rows.some(isTag) &&
    rows.every((row) => row.length === 1 || isTag(row));
}
