// Finds the simplest structures that account for every row, cheapest first.
import { timer } from "../io/budget.ts";
import {
  FORMULAS,
  isLine,
  LINE_TOKENS,
  type Part,
  placeAll,
  type Size,
  type Span,
  type Structure,
  valueOf,
  widthOf,
} from "./structure.ts";
import { isAmong } from "./layout.ts";
import { countsTail, withRowKinds } from "./row_kinds.ts";
import type { Rows } from "./rows.ts";

const MOST_STRUCTURES = 8;
/** A structure may cost this much more than the cheapest. */
const MARGIN = 2;
const MOST_STEPS = 20_000;
/** Small numbers count anything, so only this many drafts go on from one row. */
const BEAM = 40;
const MOST_SECONDS = 3;
/** This bounds a search for counted cases alone, which so needs no clock. */
const MOST_CASE_PARTS = 8;

/** What each feature adds to a structure's cost. The rarer, the dearer. */
const PRICES = {
  countedCases: 2,
  casesUpToTheEnd: 3,
  /** One line that nothing counts. */
  line: 2,
  evenRows: 1,
  unevenRows: 2,
  countedWidth: 1,
  /** A long row whose length nothing explains. */
  uncountedList: 3,
  /** Giving up on the rest, and on top of that, on each tenth of the rows. */
  rest: 6,
  tenthInRest: 1,
  /** Cases in which nothing is counted either. That fits any input at all. */
  nothingCounted: 9,
  /** A count of 0 or 1, which would fit anything. */
  tinyCount: 1,
  /** A number that equals a count before it, and is left unused. */
  coincidence: 2,
};

/** The start of a structure, laid on the first case. */
interface Draft {
  readonly spans: readonly Span[];
  readonly at: number;
  readonly cases?: Structure["cases"];
}

/** With `hasCount`, only those whose first row counts their cases. */
export function guessStructures(rows: Rows, hasCount = false): Structure[] {
  const queue: Draft[][] = [];
  const add = (cost: number, draft: Draft): void => {
    (queue[cost] ??= []).push(draft);
  };
  if (!hasCount) {
    add(0, { spans: [], at: 0 });
    add(PRICES.casesUpToTheEnd, { spans: [], at: 0, cases: "open" });
  }
  if (Number(rows[0]?.[0]) > 1) {
    add(PRICES.countedCases, { spans: [], at: 1, cases: "counted" });
  }
  const isTooFar: (draft: Draft) => boolean = hasCount
    ? ({ spans }) => spans.length > MOST_CASE_PARTS
    : timer(MOST_SECONDS);
  const isEven = evenness(rows);
  const found: [cost: number, structure: Structure][] = [];
  let mostCost = Infinity;
  let steps = 0;
  const visits = new Map<string, number>();
  for (let cost = 0; cost < queue.length && cost <= mostCost; cost++) {
    for (const draft of queue[cost] ?? []) {
      const { spans, at, cases } = draft;
      const structure = { parts: spans.map(({ part }) => part), cases };
      // Out of steps, only drafts that are already whole are worth a look.
      const isSpent = ++steps > MOST_STEPS || isTooFar(draft);
      if (cases && isSpent) continue;
      if (spans.length > (cases ? 1 : 0) && (cases || at >= rows.length - 2)) {
        const bounds = placeAll(rows, structure);
        if (bounds && (!cases || bounds.length > 2)) {
          const isVague = cases === "open" && structure.parts.every(isLine);
          const total = cost + (isVague ? PRICES.nothingCounted : 0);
          found.push([
            total + PRICES.coincidence * coincidences(rows, spans),
            structure,
          ]);
          mostCost = Math.min(mostCost, total + MARGIN);
          continue;
        }
      }
      const place = `${cases} ${at}`;
      visits.set(place, (visits.get(place) ?? 0) + 1);
      if (isSpent || at >= rows.length || visits.get(place)! > BEAM) continue;
      for (const [price, span] of nextParts(rows, draft, isEven)) {
        add(cost + price, { spans: [...spans, span], at: span.end, cases });
      }
    }
  }
  return found.sort(([a], [b]) => a - b).slice(0, MOST_STRUCTURES)
    .map(([, structure]) => withRowKinds(rows, structure));
}

/** Unused numbers that equal a count before them, as m does in a graph with m = n. */
function coincidences(rows: Rows, spans: readonly Span[]): number {
  const sizes = sizesOf(spans.map(({ part }) => part));
  return sizes.filter(({ part, column }) => {
    const line = rows[spans[part].start];
    return line.some((it, i) =>
      i > column && it === line[column] && !isAmong({ part, column: i }, sizes)
    );
  }).length;
}

type IsEven = (start: number, end: number, isText: boolean) => boolean;

/** Tells whether rows have one width, and reads no range twice. */
function evenness(rows: Rows): IsEven {
  const runEnds = new Map<number, number>();
  return (start, end, isText) => {
    const key = 2 * start + +isText;
    const width = widthOf(rows[start], isText);
    let at = runEnds.get(key) ?? start;
    while (at < end && widthOf(rows[at], isText) === width) at++;
    runEnds.set(key, at);
    return at >= end;
  };
}

/** Each part that could come next, with what it costs. */
function* nextParts(
  rows: Rows,
  { spans, at, cases }: Draft,
  isEven: IsEven,
): Iterable<[number, Span]> {
  const isWide = rows[at].length > LINE_TOKENS && !countsTail(rows[at], 0);
  const sizes = [...sizesAfter(rows, spans)];
  for (const [price, down, height] of [NO_SIZE, ...sizes]) {
    const end = at + height;
    if (end > rows.length || height === 0 && down!.formula.cost > 1) continue;
    const span = (part: Part): Span => ({ part, start: at, end });
    const areEven = height === 0 || isEven(at, end, false);
    const rowsPrice = areEven ? PRICES.evenRows : PRICES.unevenRows;
    const listPrice = isWide ? PRICES.uncountedList : 0;
    yield [
      price + (down ? rowsPrice : PRICES.line) + listPrice,
      span({ down }),
    ];
    for (const [more, across, width] of sizes) {
      for (const isText of [false, true]) {
        const fits = height > 0 && widthOf(rows[at], isText) === width;
        if (!fits || !isEven(at, end, isText)) continue;
        yield [
          price + more + PRICES.countedWidth,
          span({ down, across, isText }),
        ];
      }
    }
  }
  const tenths = Math.ceil(10 * (rows.length - at) / rows.length);
  const rest = { part: { isRest: true }, start: at, end: rows.length };
  if (!cases) yield [PRICES.rest + tenths * PRICES.tenthInRest, rest];
}

type Priced = readonly [price: number, size: Size | undefined, length: number];
const NO_SIZE: Priced = [0, undefined, 1];

/** Each length that a number on an earlier line could give. */
function* sizesAfter(rows: Rows, spans: readonly Span[]): Iterable<Priced> {
  for (const [part, span] of spans.entries()) {
    const { length } = rows[span.start];
    if (!isLine(span.part) || length > LINE_TOKENS) continue;
    for (let column = 0; column < length; column++) {
      const count = valueOf(rows, spans, { part, column });
      const price = count <= 1 ? PRICES.tinyCount : 0;
      for (const formula of FORMULAS) {
        const length = formula.lengthFor(count);
        if (length >= 0) {
          yield [price + formula.cost, { part, column, formula }, length];
        }
      }
    }
  }
}

function sizesOf(parts: readonly Part[]): Size[] {
  return parts.flatMap(({ down, across }) => [down ?? [], across ?? []].flat());
}
