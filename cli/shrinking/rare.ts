// Finds the few items of a list that stand out, such as a grid's start and goal.
// A coarse cut would lose them, and the input is seldom valid without them.
import { isAmong, type Layout } from "./layout.ts";
import type { Token } from "./rows.ts";
import type { Count } from "./structure.ts";

/** A symbol is rare if at most this many items of a column have it. */
const MOST_USES = 4;
/** Where more than this many stand out, as in a permutation, none does. */
const MOST_RARE = 12;
/** In a shorter list everything is rare. */
const LEAST_LENGTH = 32;
/** In a long row, the tokens from here on are one column. */
const LAST_COLUMN = 3;

/** For each symbol of one column, the first few items that have it. */
type Uses = Map<Token, number[]>;

export function rareItems(
  layout: Layout,
  counts: readonly Count[],
): Set<number> {
  if (layout.valueOf(counts[0]) < LEAST_LENGTH) return new Set();
  const columns: Uses[] = [];
  for (const { part, start, end } of layout.usesOf(counts)) {
    const isDown = isAmong(part.down, counts);
    const isAcross = isAmong(part.across, counts);
    if ((isDown ? part.down : part.across)!.formula.name !== "n") continue;
    const own: Uses[] = [];
    for (let i = start; i < end; i++) {
      layout.rows[i].forEach((token, at) => {
        const uses = own[part.across ? 0 : Math.min(at, LAST_COLUMN)] ??=
          new Map();
        symbolsOf(token, part.isText).forEach((symbol, position) => {
          if (isDown) note(uses, symbol, i - start);
          if (isAcross) note(uses, symbol, part.isText ? position : at);
        });
      });
    }
    columns.push(...own);
  }
  return new Set(columns.flatMap(rareIn));
}

/** A word's characters, or a number. Large numbers are all alike but for sign. */
function symbolsOf(token: Token, isText?: boolean): Token[] {
  if (isText || typeof token === "string") return `${token}`.split("");
  return [Math.max(-100, Math.min(token, 100))];
}

function note(uses: Uses, symbol: Token, item: number): void {
  const items = uses.get(symbol);
  if (!items) uses.set(symbol, [item]);
  else if (items.length <= MOST_USES) items.push(item);
}

function rareIn(uses: Uses): number[] {
  const rare = [...uses.values()].filter(({ length }) => length <= MOST_USES)
    .flat();
  return rare.length <= MOST_RARE ? rare : [];
}
