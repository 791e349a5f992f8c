// The lists that a case's numbers count, and the ways to cut each.
import { cut } from "./cut.ts";
import type { Count } from "./structure.ts";
import {
  guessIndices,
  type IndexGuess,
  numberingsFor,
  stylesFor,
} from "./indices.ts";
import { findNames, type Labels, numberedFrom } from "./labels.ts";
import { type Column, isAmong, type Layout } from "./layout.ts";
import type { List, Strategy } from "./list.ts";
import { rareItems } from "./rare.ts";
import { Renumbering, type Style } from "./renumber.ts";
import { weightOf } from "./rows.ts";

/** A larger number is no count of items that we could hold. */
const MOST_ITEMS = 2e7;

/** Structures that differ elsewhere may have a list in common: it has one key. */
export type KeyedList = List & { readonly key: string };

export function countedLists(layout: Layout): KeyedList[] {
  const all = layout.counts().filter((it) => layout.valueOf(it) <= MOST_ITEMS);
  const used = all.filter((count) => layout.usesOf([count]).length > 0);
  // Equal counts may be one, as in a square matrix, so they are cut together too.
  const equal = Map.groupBy(used, (count) => layout.valueOf(count)).values();
  const ties = [...equal].filter(({ length }) => length > 1);
  return [...all.map((count) => [count]), ...ties]
    .map((counts) => listOf(layout, counts))
    .filter(({ weight }) => weight > 0);
}

function listOf(layout: Layout, counts: readonly Count[]): KeyedList {
  const uses = layout.usesOf(counts);
  const length = layout.valueOf(counts[0]);
  const guesses = guessIndices(layout, counts);
  const naming = guesses[0].columns.map(({ part }) => layout.spans[part]);
  const weight = [...new Set([...uses, ...naming])]
    .reduce(
      (sum, { start, end }) => sum + weightOf(layout.rows, start, end),
      0,
    );
  const places = counts.map((it) => [layout.spans[it.part].start, it.column]);
  const extents = uses.map(({ part, start, end }) => {
    const axes = [part.down, part.across].map((size) => isAmong(size, counts));
    return [start, end, part.isText, ...axes];
  });
  let rare: Set<number> | undefined;
  return {
    id: counts.map(({ part, column }) => `${part}.${column}`).join(),
    key: `${places} ${extents}`,
    length,
    isLikely: true,
    // Vertices take no tokens, but a large count of them slows every run.
    weight: uses.length > 0
      ? weight / counts.length
      : weight && Math.max(weight / 2, length / 8),
    rare: () => rare ??= rareItems(layout, counts),
    strategies: () => strategiesFor(layout, counts, guesses),
  };
}

function strategiesFor(
  layout: Layout,
  counts: readonly Count[],
  guesses: readonly IndexGuess[],
): Strategy[] {
  const length = layout.valueOf(counts[0]);
  const uses = layout.usesOf(counts);
  // Values that may have to stay within the count, as a permutation's do.
  const bounded = layout.columns.filter(({ part, min, max }) =>
    uses.includes(layout.spans[part]) && min >= 0 && max <= length
  );
  const isTight = bounded.some(({ max }) => 2 * max > length);
  /** One strategy, and a second that also closes the gaps in such values. */
  const variants = (
    id: string,
    isLikely: boolean,
    indices?: Renumbering,
  ): Strategy[] => {
    const ranked = bounded.filter((column) => !indices?.columns.has(column));
    return (ranked.length > 0 ? [[], ranked] : [[]]).map((columns) => ({
      id: `${id} ${columns.length > 0}`,
      isLikely: isLikely && (columns.length === 0 || isTight),
      cut: (kept) =>
        cut(layout, counts, indices?.pin(kept) ?? kept, columns, indices),
    }));
  };
  const updating = (
    columns: readonly Column[],
    labels: Labels,
    style: Style,
  ): Renumbering =>
    new Renumbering(layout, counts, new Set(columns), labels, style);

  const names = findNames(layout, counts);
  const byName = names
    ? stylesFor(layout, counts, names.columns).flatMap((style) =>
      variants(
        `names ${style}`,
        true,
        updating(names.columns, names.labels, style),
      )
    )
    : [];
  const seen = new Set([""]);
  const [likeliest, ...others] = guesses.map(
    ({ name, columns, isLikely = false }) => {
      const key = columns.map((column) => layout.columns.indexOf(column))
        .join();
      if (seen.has(key)) return [];
      seen.add(key);
      return numberingsFor(layout, counts, columns).flatMap(([base, style]) =>
        variants(
          `${name} ${base} ${style}`,
          isLikely,
          updating(columns, numberedFrom(base), style),
        )
      );
    },
  );
  return [byName, likeliest, variants("plain", true), ...others].flat();
}
