// Makes numbers smaller: many at once, then equal ones, then each alone.
import type { Column, Layout } from "./layout.ts";
import type { Rows } from "./rows.ts";

/** Picks numbers out of a case. */
export type Group = (value: number, column: Column, place: number) => boolean;
/** Gets a group's values in order, and gives what each becomes. */
export type Lowering = (values: Float64Array) => (value: number) => number;

const divide = (by: number): Lowering => () => (value) =>
  Math.trunc(value / by);
const rankFrom = (base: number): Lowering => (values) => {
  const ranks = new Map(
    [...new Set(values)].map((value, i) => [value, base + i]),
  );
  return (value) => ranks.get(value)!;
};

export const LOWERINGS: readonly Lowering[] = [
  () => () => 0,
  () => () => 1,
  rankFrom(0),
  rankFrom(1),
  divide(1000),
  divide(10),
  () => (value) => value % 10 ** Math.ceil(`${Math.abs(value)}`.length / 2),
  // A round number is easier to follow than one that is only a little smaller.
  () => (value) => +`${value}`.replace(/(?<=\d)\d/g, "0"),
  divide(2),
  (values) => (value) => values.at(-1)! <= 10 ? value - 1 : value,
];

/** Every number, those of each part, and those of each column. */
export function bulkGroups({ spans, columns }: Layout): Group[] {
  const indices = Map.groupBy(columns, ({ part }) => part);
  return [
    () => true,
    ...spans.map((_, part): Group => (_, column) => column.part === part),
    ...[...indices].flatMap(([part, all]) =>
      [...new Set(all.map(({ index }) => index))].map(
        (index): Group => (_, column) =>
          column.part === part && column.index === index,
      )
    ),
  ];
}

/** Equal numbers, and then single ones. */
export function fineGroups(layout: Layout): Group[] {
  const places = new Map<number, number>();
  visit(layout, () => true, (value, place) => places.set(place, value));
  const values = [...new Set(places.values())].filter((value) =>
    Math.abs(value) > 1
  );
  return [
    ...values.sort((a, b) => b - a).map((wanted): Group => (value) =>
      value === wanted
    ),
    ...[...places.keys()].map((wanted): Group => (_, __, place) =>
      place === wanted
    ),
  ];
}

/** Nothing, if no number would come nearer to 0. */
export function lower(
  layout: Layout,
  group: Group,
  lowering: Lowering,
): Rows | undefined {
  const values: number[] = [];
  visit(layout, group, (value) => values.push(value));
  const next = lowering(Float64Array.from(values).sort());
  if (values.every((it) => Math.abs(next(it)) >= Math.abs(it))) {
    return undefined;
  }
  const rows = layout.rows.map((row) => row.slice());
  visit(layout, group, (value, _, row, at) => rows[row][at] = next(value));
  return rows;
}

function visit(
  layout: Layout,
  group: Group,
  action: (value: number, place: number, row: number, at: number) => void,
): void {
  const { rows, spans, columns } = layout;
  const free = new Set(columns);
  for (const [part, { start, end }] of spans.entries()) {
    for (let i = start; i < end; i++) {
      const columnAt = layout.columnsOf(part, rows[i]);
      rows[i].forEach((token, at) => {
        if (typeof token === "string" || !free.has(columnAt(at))) return;
        const place = at * rows.length + i;
        if (group(token, columnAt(at), place)) action(token, place, i, at);
      });
    }
  }
}
