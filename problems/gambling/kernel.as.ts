// @ts-nocheck: AssemblyScript has types and built-ins of its own.
// The source of kernel.wasm; `deno task wasm` rebuilds it.
// It is the step of table.ts, on eight 16-bit cells at a time.

/** A row's cells follow 32 cells of "impossible", and row -1 is all that. */
export function addProblem(
  table: isize,
  rowBytes: isize,
  p1: isize,
  p2: isize,
  p3: i16,
  c1: isize,
  c2: isize,
  c3: i16,
  lowestRow: isize,
): void {
  const budget = i16x8.splat(p3);
  const effort = i16x8.splat(c3);
  for (let a = p1; a >= lowestRow; a--) {
    const row = table + a * rowBytes;
    const rowOfFirst = table + max(a - c1, -1) * rowBytes;
    // 32 cells a turn, to spread the cost of the loop itself.
    for (let b = p2 & ~31; b >= 0; b -= 32) {
      const cell = row + 2 * b;
      const first = rowOfFirst + 2 * b;
      const second = row + 2 * max(b - c2, -32);
      inline.always(update(cell + 48, first + 48, second + 48, budget, effort));
      inline.always(update(cell + 32, first + 32, second + 32, budget, effort));
      inline.always(update(cell + 16, first + 16, second + 16, budget, effort));
      inline.always(update(cell, first, second, budget, effort));
    }
  }
}

/** The best of giving the problem to person 1, to person 2, or to neither. */
function update(
  cell: isize,
  first: isize,
  second: isize,
  p3: v128,
  c3: v128,
): void {
  const load = v128.load(cell);
  const skipped = i16x8.add(i16x8.max_s(load, p3), i16x8.splat(1));
  const neither = i16x8.min_s(i16x8.add(load, c3), skipped);
  const either = i16x8.min_s(v128.load(first), v128.load(second));
  v128.store(cell, i16x8.min_s(neither, either));
}
