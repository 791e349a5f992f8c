// What simd.ts does, for runtimes without WebAssembly SIMD.
import { isSpace } from "../decoder.ts";
import type { Words } from "./simd.ts";

const LF = 0x0a, CR = 0x0d, ZERO = 0x30;

export const WINDOW_BYTES = 64 * 1024;

const values = new Int32Array(WINDOW_BYTES / 2);
const ends = new Int32Array(WINDOW_BYTES / 2);
let text: Uint8Array;

export function scan(window: Uint8Array, byteBefore: number): Words {
  text = window;
  let count = 0, lineBreaks = 0, lineStart = 0;
  for (let at = 0; at < window.length;) {
    const byte = window[at];
    if (isSpace(byte)) {
      if (byte === LF || byte === CR) {
        const previous = at > 0 ? window[at - 1] : byteBefore;
        if (byte === CR || previous !== CR) lineBreaks++;
        lineStart = at + 1;
      }
      at++;
      continue;
    }
    const start = at;
    let value = 0;
    for (; at < window.length && !isSpace(window[at]); at++) {
      const digit = window[at] ^ ZERO;
      value = digit < 10 ? value * 10 + digit : Infinity;
    }
    const isPlain = at < window.length && at - start <= 10 && value < 2 ** 31;
    values[count] = isPlain ? value : -1;
    ends[count++] = at;
  }
  return { values: values.subarray(0, count), ends, lineBreaks, lineStart };
}

export function valuesAt(
  index: number,
  most: number,
  min: number,
  max: number,
): Int32Array {
  let end = index;
  while (end < index + most && values[end] >= min && values[end] <= max) end++;
  return values.subarray(index, end);
}

export function bitsAt(offset: number, most: number): Uint8Array {
  const bits = new Uint8Array(most);
  let count = 0;
  while (count < most && (bits[count] = text[offset + count] ^ ZERO) <= 1) {
    count++;
  }
  return bits.subarray(0, count);
}
