// The lists inside one row, which no structure is needed to find.
import { LINE_TOKENS } from "./structure.ts";
import { countOf, type List, plainList } from "./list.ts";
import { cutWord, type Row, type Rows, type Token, weightOf } from "./rows.ts";

const MOST_ROWS = 12;

export function looseLists(
  rows: Rows,
  isUncounted: (row: number) => boolean,
): List[] {
  const weights = Float64Array.from(rows, (_, i) => weightOf(rows, i, i + 1));
  const least = weights.toSorted().at(-MOST_ROWS) ?? 0;
  const heaviest = rows.keys().filter((i) => weights[i] >= least).take(
    2 * MOST_ROWS,
  );
  return [
    ...heaviest.flatMap((i) => listsIn(rows, i, isUncounted(i))),
    ...allWords(rows),
  ];
}

function* listsIn(rows: Rows, i: number, isUncounted: boolean): Iterable<List> {
  const row = rows[i];
  const put = (next: Row): Rows => rows.with(i, next);
  for (const [at, token] of row.slice(0, LINE_TOKENS).entries()) {
    const rest = row.length - at - 1;
    if (token === rest && rest > 1 && isUncounted) {
      yield plainList(
        `tail ${i} ${at}`,
        rest,
        rest,
        (kept) =>
          put(
            row.with(at, countOf(kept)).filter((_, j) =>
              j <= at || kept[j - at - 1]
            ),
          ),
      );
    }
    const { length } = `${token}`;
    const isCounted = row[at - 1] === length;
    if (length < 2 || !isCounted && typeof token === "number") continue;
    yield plainList(`word ${i} ${at}`, length, length / 8, (kept) => {
      const next = row.with(at, cutWord(token, (j) => kept[j]));
      return put(isCounted ? next.with(at - 1, countOf(kept)) : next);
    });
  }
  if (isUncounted && row.length > 4) {
    yield plainList(
      `row ${i}`,
      row.length,
      row.length / 2,
      (kept) => put(row.filter((_, j) => kept[j])),
    );
  }
}

/** The same positions of every word, as for numbers that must stay equally long. */
function allWords(rows: Rows): List[] {
  let count = 0;
  let longest = 0;
  let total = 0;
  for (const row of rows) {
    for (const token of row) {
      if (typeof token === "number" || token.length < 2) continue;
      count++;
      longest = Math.max(longest, token.length);
      total += token.length;
    }
  }
  if (count < 2) return [];
  return [plainList("words", longest, total / 16, (kept) => {
    const cut = (token: Token): Token => {
      const next = typeof token === "string"
        ? cutWord(token, (j) => kept[j])
        : token;
      return next === "" ? token : next;
    };
    return rows.map((row) => row.map(cut));
  })];
}
