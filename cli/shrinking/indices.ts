// Guesses which numbers are indices of a list's items, and of what kind.
import { type Count, isLine, type Part } from "./structure.ts";
import { type Column, isAmong, type Layout } from "./layout.ts";
import type { Style } from "./renumber.ts";

/** A guess at the columns that hold indices. */
export interface IndexGuess {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly isLikely?: boolean;
}

/** The likeliest first. Some are empty, and some are the same as others. */
export function guessIndices(
  layout: Layout,
  counts: readonly Count[],
): IndexGuess[] {
  const [count] = counts;
  const length = layout.valueOf(count);
  const partOf = ({ part }: Column): Part => layout.spans[part].part;
  const fitting = layout.columns.filter(({ min, max }) =>
    min >= -1 && max > 0 && max <= length
  );
  const inLists = fitting.filter((it) => !isLine(partOf(it)));
  // Such as a source, a target or a window's length, which follow their bound.
  const spares = fitting.filter((it) =>
    isLine(partOf(it)) && (it.part - count.part || it.index - count.column) > 0
  );
  const [firstUse] = layout.usesOf(counts);
  const likely = inLists.filter((it) => {
    const { down, across, isTagged, isText, tailAt } = partOf(it);
    const own = [down, across].find((size) => isAmong(size, counts));
    const place = it.index - Number(isTagged);
    const isPlausible = 2 * it.max > length || place < 2 && (!across || own);
    if (isText || place < 0 || !isPlausible) return false;
    if (tailAt !== undefined && it.index > tailAt) return true;
    if (own) return own.formula.name === "n-1";
    return layout.spans[it.part].start >= (firstUse?.start ?? 0);
  });
  const inBlocks = (...indices: number[]): Column[] =>
    inLists.filter((it) => !partOf(it).across && indices.includes(it.index));
  const withSpares = [...likely, ...spares];
  const ends = inBlocks(0, 1);
  return [
    {
      name: "plausible, with spares",
      columns: likely.length > 0 ? withSpares : [],
      isLikely: true,
    },
    { name: "plausible", columns: likely, isLikely: true },
    { name: "spares alone", columns: withSpares },
    { name: "an edge's ends", columns: ends },
    { name: "the two after a tag", columns: inBlocks(1, 2) },
    { name: "all that fit", columns: inLists },
    { name: "the first", columns: inBlocks(0) },
    { name: "the second", columns: inBlocks(1) },
    { name: "an edge's ends, with spares", columns: [...ends, ...spares] },
  ];
}

/** The styles that suit the columns, the likeliest first. */
export function stylesFor(
  layout: Layout,
  counts: readonly Count[],
  columns: readonly Column[],
): Style[] {
  const parts = columns.map(({ part }) => layout.spans[part].part);
  const ownParts = layout.usesOf(counts).map(({ part }) => part);
  const isInOwn = parts.some((part) => ownParts.includes(part));
  if (parts.every(isLine)) return ["clamp"];
  if (parts.some(({ tailAt }) => tailAt !== undefined)) {
    return isInOwn ? ["omit", "clamp"] : ["drop", "omit", "clamp"];
  }
  // A count of nothing that the input lists is most often of vertices.
  if (ownParts.length === 0) return ["drop", "simple", "merge", "clamp"];
  return isInOwn
    ? ["merge", "simple", "clamp"]
    : ["clamp", "drop", "merge", "simple"];
}

/** Each first index and style that the columns' values allow, the likeliest first. */
export function numberingsFor(
  layout: Layout,
  counts: readonly Count[],
  columns: readonly Column[],
): [number, Style][] {
  const min = columns.reduce((least, it) => Math.min(least, it.min), Infinity);
  const reachesEnd = columns.some(({ max }) =>
    max === layout.valueOf(counts[0])
  );
  const styles = stylesFor(layout, counts, columns);
  const from = (base: number): [number, Style][] =>
    styles.map((style) => [base, style]);
  const fromZero = reachesEnd ? [] : from(0);
  if (columns.length > 1 && min >= 0) {
    fromZero.splice(styles[0] === "clamp" ? 1 : styles.length, 0, [0, "range"]);
  }
  return min > 0
    ? [...from(1), ...fromZero]
    : [...fromZero, ...reachesEnd ? from(1) : []];
}
