// Building blocks for a problem's `simplify`. Each step is a function, so that
// passing over one does not cost a copy of a large input.

export type Steps<T> = Iterable<() => T>;

export function* mapSteps<T, U>(
  steps: Steps<T>,
  make: (value: T) => U,
): Steps<U> {
  for (const step of steps) yield () => make(step());
}

/** Ranges to cut that leave at least `keep` items: halves, quarters, ... ones. */
export function* cuts(
  length: number,
  keep: number,
): Iterable<{ from: number; to: number }> {
  for (let size = length; size > 1;) {
    size = Math.ceil(size / 2);
    for (let from = 0; from < length; from += size) {
      const to = Math.min(length, from + size);
      if (length - (to - from) >= keep) yield { from, to };
    }
  }
}

export function* shorter<T>(items: readonly T[], keep: number): Steps<T[]> {
  for (const { from, to } of cuts(items.length, keep)) {
    yield () => items.toSpliced(from, to - from);
  }
}

/** The list with fewer items, then with each item simplified in turn. */
export function* simplerList<T>(
  items: readonly T[],
  keep: number,
  simplify: (item: T) => Steps<T>,
): Steps<T[]> {
  yield* shorter(items, keep);
  for (const [i, item] of items.entries()) {
    yield* mapSteps(simplify(item), (simpler) => items.with(i, simpler));
  }
}

/** Smaller or rounder values. Large ones never go down by one: that crawls. */
export function* lower(value: number, min: number): Steps<number> {
  const unit = 10 ** (`${value}`.length - 1);
  const choices = [min, Math.floor(value / 2), value - value % unit];
  if (value <= 20) choices.push(value - 1);
  for (const choice of new Set(choices)) {
    if (choice >= min && choice < value) yield () => choice;
  }
}

/** Maps each of `values` to its place among the distinct ones, from 1. */
export function ranks(values: Iterable<number>): (value: number) => number {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const places = new Map(sorted.map((value, i) => [value, i + 1]));
  return (value) => places.get(value)!;
}
