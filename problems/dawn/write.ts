/// <reference types="../../lib/wasm/types.d.ts" />
// Compiled with the solver: JavaScript would still be warming up at the end.

const ZERO = 0x30;
const LF = 0x0a;
const SPACE = 0x20;

/** The first integer on a line, and the rest, which are 1 to n, on a second. */
export function writeValueAndRow(values: Int32Array): Uint8Array {
  const n = values.length - 1;
  let length = 2 * values.length;
  for (let power = 10; power <= n; power *= 10) {
    length += n - power + (values[0] >= power ? 2 : 1);
  }
  // From the end, so that digits come out in the order division gives them.
  const bytes = new Uint8Array(length);
  let at = bytes.length;
  for (let i = values.length - 1; i >= 0; i--) {
    bytes[--at] = i === 0 || i === values.length - 1 ? LF : SPACE;
    let value = values[i];
    do {
      const rest = (value / 10) | 0;
      bytes[--at] = ZERO + value - 10 * rest;
      value = rest;
    } while (value > 0);
  }
  return bytes;
}
