// An input as its formats see it: all the lists that could be cut.
import { countedLists, type KeyedList } from "./counted.ts";
import { type Format, placeAll, placeCase, type Size } from "./format.ts";
import { guessFormats } from "./guess.ts";
import { Layout } from "./layout.ts";
import { countOf, type List, plainList } from "./list.ts";
import { looseLists } from "./loose.ts";
import { type Rows, weightOf } from "./rows.ts";

/** Of many cases, only the largest are looked into. */
const MOST_CASES = 4;

export class Reading {
  readonly weight: number;
  /** The formats that still fit, by their ids. */
  readonly formats = new Map<string, Format>();
  /** The largest cases, under the first of them. */
  readonly layouts: Layout[] = [];
  /** The heaviest first. */
  readonly lists: List[] = [];

  /** The `known` formats stay first, since a larger input was better evidence. */
  static guess(rows: Rows, known?: ReadonlyMap<string, Format>): Reading {
    const formats = new Map(known);
    for (const format of guessFormats(rows)) {
      const id = idOf(format);
      if (!formats.has(id)) formats.set(id, format);
    }
    return new Reading(rows, formats);
  }

  constructor(readonly rows: Rows, formats: ReadonlyMap<string, Format>) {
    this.weight = weightOf(rows);
    const keys = new Set<string>();
    for (const [id, format] of formats) {
      const bounds = placeAll(rows, format);
      if (!bounds) continue;
      this.formats.set(id, format);
      const doubt = this.formats.size > 1 ? 1 : 0;
      if (bounds.length > 2) {
        this.lists.push({ ...this.#cases(id, format, bounds), doubt });
      }
      const layouts = this.#largest(format, bounds);
      if (doubt === 0) this.layouts = layouts;
      for (const [i, layout] of layouts.entries()) {
        for (const list of [...countedLists(layout), ...restOf(layout)]) {
          if (keys.size === keys.add(list.key).size) continue;
          this.lists.push({ ...list, id: `${id} ${i} ${list.id}`, doubt });
        }
      }
    }
    const counted = this.layouts.flatMap(({ spans }) => spans)
      .filter(({ part }) => part.across && !part.isText);
    this.lists.push(
      ...looseLists(
        rows,
        (row) => !counted.some(({ start, end }) => start <= row && row < end),
      ),
    );
    this.lists.sort((a, b) => b.weight - a.weight);
  }

  #cases(id: string, { cases }: Format, bounds: readonly number[]): List {
    const { rows } = this;
    return plainList(`${id} cases`, bounds.length - 1, this.weight, (stays) => {
      const head = cases === "counted" ? [rows[0].with(0, countOf(stays))] : [];
      const kept = bounds.flatMap((start, i) =>
        stays[i] === 0 ? [] : rows.slice(start, bounds[i + 1])
      );
      return [...head, ...kept];
    });
  }

  #largest({ parts }: Format, bounds: readonly number[]): Layout[] {
    const weights = bounds.slice(1).map((end, i) =>
      weightOf(this.rows, bounds[i], end)
    );
    return [...weights.keys()].sort((a, b) => weights[b] - weights[a])
      .slice(0, MOST_CASES).sort((a, b) => a - b)
      .map((i) =>
        new Layout(this.rows, placeCase(this.rows, parts, bounds[i])!)
      );
  }
}

function restOf({ rows, spans }: Layout): KeyedList[] {
  const { part, start, end } = spans.at(-1)!;
  if (!part.isRest || start === end) return [];
  const list = plainList(
    "rest",
    end - start,
    weightOf(rows, start),
    (stays) => rows.filter((_, i) => i < start || stays[i - start]),
  );
  return [{ ...list, key: `rest ${start}` }];
}

function idOf({ parts, cases }: Format): string {
  const name = (size?: Size): string =>
    size ? `${size.part}.${size.column}:${size.rule.name}` : "";
  const names = parts.map(({ down, across, isText, isRest }) =>
    [name(down), name(across), isText, isRest].join("/")
  );
  return `${cases} ${names}`;
}
