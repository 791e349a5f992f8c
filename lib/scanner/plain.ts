import { isSpace } from "../decoder.ts";
import type { Words } from "./simd.ts";

const LF = 0x0a, CR = 0x0d, ZERO = 0x30;

export const WINDOW_BYTES = 64 * 1024;

const values = new Int32Array(WINDOW_BYTES / 2);
const ends = new Int32Array(WINDOW_BYTES / 2);

/** The `scan` of simd.ts, for runtimes without WebAssembly SIMD. */
export function scan(window: Uint8Array, byteBefore: number): Words {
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
