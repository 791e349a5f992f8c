// table.ts as WebAssembly. plain.ts is the same, run as TypeScript.
import { addProblem, memory } from "./kernel.wasm";
import type { Table, Triple } from "./table.ts";

const BLOCK = 32;
const IMPOSSIBLE = 0x7fff;

/** The table in the kernel's memory, so only the newest is valid. */
export function newTable([p1, p2, p3]: Triple): Table {
  // Whole blocks, and one more that is the next row's impossible margin.
  const stride = (p2 & -BLOCK) + 2 * BLOCK;
  const origin = stride + BLOCK;
  const end = origin + (p1 + 1) * stride;
  const missing = 2 * end - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / 65536));
  const cells = new Int16Array(memory.buffer, 0, end);
  cells.fill(IMPOSSIBLE, 0, origin + stride).fill(0, origin, origin + p2 + 1);
  for (let done = stride; origin + done < end; done *= 2) {
    cells.copyWithin(origin + done, origin, origin + done);
  }
  return {
    loads: cells.subarray(origin),
    stride,
    add: ([c1, c2, c3], lowestRow) =>
      addProblem(2 * origin, 2 * stride, p1, p2, p3, c1, c2, c3, lowestRow),
  };
}
