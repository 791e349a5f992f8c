// AssemblyScript source of kernel.wasm; `deno task wasm` rebuilds it.
// It is the step of plain.ts, on eight 16-bit cells at a time.

/** A row's cells follow 16 bytes of "impossible", and row -1 is all that. */
export function addProblem(
  table: isize,
  rowBytes: isize,
  p1: isize,
  p2: isize,
  p3: i16,
  c1: isize,
  c2: isize,
  c3: i16,
): void {
  const budget = i16x8.splat(p3), effort = i16x8.splat(c3), one = i16x8.splat(1);
  for (let a = p1; a >= 0; a--) {
    const row = table + a * rowBytes;
    const rowOfFirst = table + max(a - c1, -1) * rowBytes;
    for (let b = p2 & ~7; b >= 0; b -= 8) {
      const load = v128.load(row + 2 * b);
      const skipped = i16x8.add(i16x8.max_s(load, budget), one);
      const third = i16x8.min_s(i16x8.add(load, effort), skipped);
      const first = v128.load(rowOfFirst + 2 * b);
      const second = v128.load(row + 2 * max(b - c2, -8));
      v128.store(row + 2 * b, i16x8.min_s(third, i16x8.min_s(first, second)));
    }
  }
}
