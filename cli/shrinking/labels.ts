// How the rest of an input names a list's items: by number, or by a word.
import { type Column, isAmong, type Layout } from "./layout.ts";
import type { Token } from "./rows.ts";
import type { Count, KeepFlags } from "./structure.ts";

export interface Labels {
  /** The item that a token names, from 0. Below 0, it names none. */
  itemOf(token: Token): number;
  /** The label of each item of the list that is left after a cut. */
  after(kept: KeepFlags): (item: number) => Token;
}

export function numberedFrom(base: number): Labels {
  return {
    itemOf: (token) => +token - base,
    after: () => (item) => base + item,
  };
}

/** The names that a list gives its items, and the other columns that use them. */
export function findNames(
  layout: Layout,
  counts: readonly Count[],
): { labels: Labels; columns: Column[] } | undefined {
  const length = layout.valueOf(counts[0]);
  for (const key of layout.columns) {
    const { down, across, isText } = layout.spans[key.part].part;
    // A column of numbers up to the length is one of indices, not of names.
    if (isText || key.max <= length || !isAmong(down ?? across, counts)) {
      continue;
    }
    const users = layout.columns.filter((it) =>
      it !== key && it.max > length &&
      (it.max === Infinity || it.min >= key.min && it.max <= key.max)
    );
    const names = users.length > 0 ? layout.tokensOf(key) : [];
    if (names.length !== length) continue;
    const items = new Map(names.map((name, item) => [name, item]));
    // Not all need be names: a root's parent may be "-".
    const columns = users.filter((column) => {
      const tokens = layout.tokensOf(column);
      return 2 * tokens.filter((it) => items.has(it)).length >= tokens.length;
    });
    if (items.size < length || columns.length === 0) continue;
    const after: Labels["after"] = (kept) => {
      const left = names.filter((_, item) => kept[item]);
      return (item) => left[item] ?? "";
    };
    return {
      columns,
      labels: { itemOf: (token) => items.get(token) ?? -1, after },
    };
  }
}
