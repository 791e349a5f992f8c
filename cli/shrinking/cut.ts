// Cuts items out of every part that a number counts, and updates the counts.
import type { Count, KeepFlags, Span } from "./structure.ts";
import { type Column, isAmong, type Layout } from "./layout.ts";
import { countOf } from "./list.ts";
import type { Renumbering } from "./renumber.ts";
import { cutWord, type Rows } from "./rows.ts";

export function cut(
  layout: Layout,
  counts: readonly Count[],
  kept: KeepFlags,
  ranked: readonly Column[],
  indices?: Renumbering,
): Rows {
  const { rows, spans } = layout;
  const update = indices?.updater(kept);
  const changes = new Map(counts.map((count) => [count, countOf(kept)]));
  const pieces = spans.map((span, part) => {
    const { part: { down }, start, end } = span;
    const isOwn = isAmong(down, counts);
    let piece: Rows = rows.slice(start, end);
    if (isOwn && part !== indices?.edgePart) {
      const keeps = down!.formula.keeper(kept);
      piece = piece.filter((_, at) => keeps(at));
    }
    if (isAmong(span.part.across, counts)) {
      piece = cutAcross(span, piece, kept);
    }
    piece = update?.(part, piece) ?? piece;
    const lost = end - start - piece.length;
    if (down && !isOwn && lost > 0) {
      changes.set(down, layout.valueOf(down) - lost);
    }
    return ranked.filter((column) => column.part === part)
      .reduce((piece, column) => rank(layout, column, piece), piece);
  });
  for (const [{ part, column }, value] of changes) {
    pieces[part] = [pieces[part][0].with(column, value)];
  }
  const before = rows.slice(0, spans[0].start);
  return before.concat(...pieces, rows.slice(spans.at(-1)!.end));
}

function cutAcross({ part }: Span, rows: Rows, kept: KeepFlags): Rows {
  const keeps = part.across!.formula.keeper(kept);
  return rows.map((row) =>
    part.isText
      ? row.map((word) => cutWord(word, keeps))
      : row.filter((_, at) => keeps(at))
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
