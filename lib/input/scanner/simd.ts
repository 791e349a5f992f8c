import * as kernel from "./kernel.wasm";

/** The words of one window of text. The next scan overwrites the arrays. */
export interface Words {
  /**
   * Each word's value. It is -1 unless the word is at most ten digits, is
   * below 2^31, and has a space after it inside the window.
   */
  readonly values: Int32Array;
  /** The offset just past each word. */
  readonly ends: Int32Array;
  readonly lineBreaks: number;
  /** The offset just past the last LF or CR, or 0 if there is none. */
  readonly lineStart: number;
}

/** Small, since each new page costs time; large, since each window does too. */
export const WINDOW_BYTES = 256 * 1024;

// The kernel loads 16 bytes at a time, so each area has a margin.
const MARGIN = 32, TEXT = MARGIN, BITS = TEXT + WINDOW_BYTES + MARGIN;
const VALUES = BITS + WINDOW_BYTES + MARGIN, ENDS = VALUES + 2 * WINDOW_BYTES;
const LINES = ENDS + 2 * WINDOW_BYTES;
kernel.memory.grow(Math.ceil((LINES + 8) / 65536));
const { buffer } = kernel.memory;
const bytes = new Uint8Array(buffer);
const ends = new Int32Array(buffer, ENDS);
const lines = new Int32Array(buffer, LINES);

/** Splits at most `WINDOW_BYTES` into words. `byteBefore` may be half a CRLF. */
export function scan(window: Uint8Array, byteBefore: number): Words {
  bytes[TEXT - 1] = byteBefore;
  bytes.set(window, TEXT);
  bytes[TEXT + window.length] = 0; // Neither a digit nor a space.
  const count = kernel.scan(TEXT, window.length, VALUES, ENDS, LINES);
  const values = new Int32Array(buffer, VALUES, count);
  return { values, ends, lineBreaks: lines[0], lineStart: lines[1] };
}

/** The last scan's values from `index`, `most` at most, while in range. */
export function valuesAt(
  index: number,
  most: number,
  min: number,
  max: number,
): Int32Array {
  const count = kernel.countBetween(VALUES + 4 * index, most, min, max);
  return new Int32Array(buffer, VALUES + 4 * index, Math.min(count, most));
}

/** The last window's digits from `offset`, `most` at most, while 0 or 1. */
export function bitsAt(offset: number, most: number): Uint8Array {
  const count = kernel.copyBits(TEXT + offset, most, BITS);
  return new Uint8Array(buffer, BITS, Math.min(count, most));
}
