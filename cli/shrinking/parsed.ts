// An input as its structures see it: all the lists that could be cut.
import { countedLists, type KeyedList } from "./counted.ts";
import { placeAll, placeCase, type Size, type Structure } from "./structure.ts";
import { guessStructures } from "./guess.ts";
import { Layout } from "./layout.ts";
import { countOf, type List, plainList } from "./list.ts";
import { looseLists } from "./loose.ts";
import { type Rows, weightOf } from "./rows.ts";

/** Of many cases, only the largest are looked into. */
const MOST_CASES = 4;

export class ParsedInput {
  readonly weight: number;
  /** The structures that still fit, by their ids. */
  readonly structures = new Map<string, Structure>();
  /** The largest cases, under the first of them. */
  readonly layouts: Layout[] = [];
  /** The heaviest first. */
  readonly lists: List[] = [];

  /** The `known` structures stay first, since a larger input was better evidence. */
  static guess(
    rows: Rows,
    known?: ReadonlyMap<string, Structure>,
  ): ParsedInput {
    const structures = new Map(known);
    for (const structure of guessStructures(rows)) {
      const id = idOf(structure);
      if (!structures.has(id)) structures.set(id, structure);
    }
    return new ParsedInput(rows, structures);
  }

  constructor(readonly rows: Rows, structures: ReadonlyMap<string, Structure>) {
    this.weight = weightOf(rows);
    const keys = new Set<string>();
    for (const [id, structure] of structures) {
      const bounds = placeAll(rows, structure);
      if (!bounds) continue;
      this.structures.set(id, structure);
      const isLikely = this.structures.size === 1;
      if (bounds.length > 2) {
        this.lists.push({ ...this.#cases(id, structure, bounds), isLikely });
      }
      const layouts = this.#largest(structure, bounds);
      if (isLikely) this.layouts = layouts;
      for (const [i, layout] of layouts.entries()) {
        for (const list of [...countedLists(layout), ...restOf(layout)]) {
          if (keys.size === keys.add(list.key).size) continue;
          this.lists.push({ ...list, id: `${id} ${i} ${list.id}`, isLikely });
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

  #cases(id: string, { cases }: Structure, bounds: readonly number[]): List {
    const { rows } = this;
    return plainList(`${id} cases`, bounds.length - 1, this.weight, (kept) => {
      const head = cases === "counted" ? [rows[0].with(0, countOf(kept))] : [];
      const staying = bounds.flatMap((start, i) =>
        kept[i] === 0 ? [] : rows.slice(start, bounds[i + 1])
      );
      return [...head, ...staying];
    });
  }

  #largest({ parts }: Structure, bounds: readonly number[]): Layout[] {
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
    (kept) => rows.filter((_, i) => i < start || kept[i - start]),
  );
  return [{ ...list, key: `rest ${start}` }];
}

function idOf({ parts, cases }: Structure): string {
  const name = (size?: Size): string =>
    size ? `${size.part}.${size.column}:${size.formula.name}` : "";
  const names = parts.map(({ down, across, isText, isRest }) =>
    [name(down), name(across), isText, isRest].join("/")
  );
  return `${cases} ${names}`;
}
