import { addProblem, memory } from "./kernel.wasm";
import type { Table, Triple } from "./solve.ts";

const LANES = 8, IMPOSSIBLE = 0x7fff;

/** The table of plain.ts in the kernel's memory, so only the newest is valid. */
export function newTable([p1, p2, p3]: Triple): Table {
  // Whole vectors, and one more that is the next row's impossible margin.
  const stride = (p2 & -LANES) + 2 * LANES;
  const origin = stride + LANES, end = origin + (p1 + 1) * stride;
  const missing = 2 * end - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / 65536));
  const cells = new Int16Array(memory.buffer, 0, end).fill(IMPOSSIBLE);
  for (let row = origin; row < end; row += stride) cells.fill(0, row, row + p2 + 1);
  return {
    loads: cells.subarray(origin),
    stride,
    add: ([c1, c2, c3]) => addProblem(2 * origin, 2 * stride, p1, p2, p3, c1, c2, c3),
  };
}
