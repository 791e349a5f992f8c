// The lists that a case's numbers count, and the ways to cut each.
import { type Count, isLine, type Part, type Stays } from "./format.ts";
import { type Column, isAmong, type Layout } from "./layout.ts";
import { countOf, type List, type Way } from "./list.ts";
import { Renumbering, type Style } from "./renumber.ts";
import { cutWord, type Row, type Rows, weightOf } from "./rows.ts";

/** A larger number is no count of items that we could hold. */
const MOST_ITEMS = 2e7;

export function countedLists(layout: Layout): (List & { key: string })[] {
  const all = layout.counts().filter((it) => layout.valueOf(it) <= MOST_ITEMS);
  const used = all.filter((count) => layout.usesOf([count]).length > 0);
  // Equal counts may be one, as in a square matrix, so they are cut together too.
  const ties = [...Map.groupBy(used, (count) => layout.valueOf(count)).values()]
    .filter(({ length }) => length > 1);
  return [...all.map((count) => [count]), ...ties].flatMap((counts) => {
    const length = layout.valueOf(counts[0]);
    const uses = layout.usesOf(counts);
    const picks = picksFor(layout, counts);
    const naming = (picks[0] ?? []).map(({ part }) => layout.spans[part]);
    const spans = [...new Set([...uses, ...naming])];
    if (spans.length === 0) return [];
    const weights = spans.map(({ start, end }) =>
      weightOf(layout.rows, start, end)
    );
    const id = counts.map(({ part, column }) => `${part}.${column}`).join();
    const axes = uses.map((
      { part, start, end },
    ) => [
      start,
      end,
      isAmong(part.down, counts),
      isAmong(part.across, counts),
      part.isText,
    ]);
    return [{
      id,
      // Formats that differ elsewhere may have this list in common.
      key: `${layout.spans[counts[0].part].start} ${
        counts.map((it) => it.column)
      } ${axes}`,
      length,
      weight: weights.reduce((sum, weight) => sum + weight) /
        (uses.length > 0 ? counts.length : 2),
      ways: () => waysFor(layout, counts, picks),
    }];
  });
}

/** Guesses at which columns hold indices. The first two are the likely ones. */
function picksFor(layout: Layout, counts: readonly Count[]): Column[][] {
  const length = layout.valueOf(counts[0]);
  const partOf = ({ part }: Column): Part => layout.spans[part].part;
  const fitting = layout.columns.filter((it) =>
    it.min >= -1 && it.max > 0 && it.max <= length &&
    !isAmong({ part: it.part, column: it.index }, counts)
  );
  const onLines = fitting.filter((it) => isLine(partOf(it)));
  const inLists = fitting.filter((it) => !onLines.includes(it));
  const [firstUse] = layout.usesOf(counts);
  const likely = inLists.filter((it) => {
    const { down, across, isTagged, isText } = partOf(it);
    const own = [down, across].find((size) => isAmong(size, counts));
    if (own) return own.rule.name === "n-1";
    const isLater = layout.spans[it.part].start >= (firstUse?.start ?? 0);
    return isLater && !isText && !(isTagged && it.index === 0) &&
      (!across || 2 * it.max > length);
  });
  const inBlocks = (...indices: number[]): Column[] =>
    inLists.filter((it) => !partOf(it).across && indices.includes(it.index));
  const others = [
    inBlocks(0, 1),
    inBlocks(1, 2),
    inLists,
    inBlocks(0),
    inBlocks(1),
  ];
  return [likely, [...likely, ...onLines], ...others, [
    ...others[0],
    ...onLines,
  ], fitting];
}

function waysFor(
  layout: Layout,
  counts: readonly Count[],
  picks: readonly Column[][],
): Way[] {
  const length = layout.valueOf(counts[0]);
  const uses = layout.usesOf(counts);
  // Values that must stay within the count, as a permutation's do.
  const bounded = layout.columns.filter((it) =>
    uses.includes(layout.spans[it.part]) && it.min >= 0 && it.max <= length &&
    it.max >= length - 1
  );
  const ways: Way[] = [];
  const addWays = (
    id: string,
    pick: Column[],
    isLongShot: boolean,
    indices?: Renumbering,
  ): void => {
    const ranked = bounded.filter((column) => !pick.includes(column));
    for (const columns of ranked.length > 0 ? [[], ranked] : [[]]) {
      ways.push({
        id: `${id} ${columns.length > 0}`,
        isLongShot,
        cut: (stays) => cut(layout, counts, stays, columns, indices),
        named: indices && (() => indices.named(length)),
      });
    }
  };
  addWays("plain", [], false);
  const seen = new Set([""]);
  for (const [i, pick] of picks.entries()) {
    const key = pick.map((column) => layout.columns.indexOf(column)).join();
    if (seen.size === seen.add(key).size) continue;
    for (const [base, style] of stylesFor(pick, length, uses.length > 0)) {
      const indices = new Renumbering(
        layout,
        counts,
        new Set(pick),
        base,
        style,
      );
      addWays(`${i} ${base} ${style}`, pick, i > 1, indices);
    }
  }
  return ways;
}

function stylesFor(
  pick: readonly Column[],
  length: number,
  hasItems: boolean,
): [number, Style][] {
  const min = pick.reduce((least, it) => Math.min(least, it.min), Infinity);
  const reachesLength = pick.some(({ max }) => max === length);
  const bases = reachesLength ? [1] : min > 0 ? [1, 0] : [0];
  // A count of nothing that the input lists is most often of vertices.
  const styles: Style[] = hasItems
    ? ["clamp", "merge", "simple", "drop"]
    : ["drop", "merge", "simple", "clamp"];
  const all = bases.flatMap((base) =>
    styles.map((style): [number, Style] => [base, style])
  );
  if (pick.length > 1 && min >= 0) all.splice(min > 0 ? 4 : 1, 0, [0, "range"]);
  return all;
}

function cut(
  layout: Layout,
  counts: readonly Count[],
  stays: Stays,
  ranked: readonly Column[],
  indices?: Renumbering,
): Rows {
  const { rows, spans } = layout;
  const mend = indices?.mender(stays);
  const edgePart = indices?.edgePart();
  const changes = new Map(counts.map((count) => [count, countOf(stays)]));
  const pieces = spans.map(
    ({ part: { down, across, isText }, start, end }, i) => {
      let piece: Rows = rows.slice(start, end);
      const isOwn = isAmong(down, counts);
      if (isOwn && i !== edgePart) {
        const keeps = down!.rule.keeper(stays);
        piece = piece.filter((_, at) => keeps(at));
      }
      if (isAmong(across, counts)) {
        const keeps = across!.rule.keeper(stays);
        piece = piece.map((row): Row =>
          isText
            ? row.map((word) => cutWord(word, keeps))
            : row.filter((_, at) => keeps(at))
        );
      }
      piece = mend?.(i, piece) ?? piece;
      const lost = end - start - piece.length;
      if (down && !isOwn && lost > 0) {
        changes.set(down, layout.valueOf(down) - lost);
      }
      for (const column of ranked) {
        if (column.part === i) piece = rank(layout, column, piece);
      }
      return piece;
    },
  );
  for (const [{ part, column }, value] of changes) {
    pieces[part] = [pieces[part][0].with(column, value)];
  }
  return rows.slice(0, spans[0].start).concat(
    ...pieces,
    rows.slice(spans.at(-1)!.end),
  );
}

/** Closes the gaps between a column's values, and keeps their order. */
function rank(layout: Layout, column: Column, rows: Rows): Rows {
  const ranks = new Int32Array(column.max + 1);
  const change = (next: (value: number) => number): Rows =>
    rows.map((row) => {
      const columnAt = layout.columnsOf(column.part, row);
      return row.map((it, at) => columnAt(at) === column ? next(+it) : it);
    });
  change((value) => ranks[value] = 1);
  let next = Math.min(column.min, 1);
  ranks.forEach((isUsed, value) => ranks[value] = isUsed && next++);
  return change((value) => ranks[value]);
}
