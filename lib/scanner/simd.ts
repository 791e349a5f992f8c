import { memory, scan as scanMemory } from "./kernel.wasm";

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

// The kernel loads 16 bytes at a time, so the text has a margin on each side.
const TEXT = 32, VALUES = TEXT + WINDOW_BYTES + 32;
const ENDS = VALUES + 2 * WINDOW_BYTES, LINES = ENDS + 2 * WINDOW_BYTES;
memory.grow(Math.ceil((LINES + 8) / 65536));
const bytes = new Uint8Array(memory.buffer);
const values = new Int32Array(memory.buffer, VALUES);
const ends = new Int32Array(memory.buffer, ENDS);
const lines = new Int32Array(memory.buffer, LINES);

/** Splits at most `WINDOW_BYTES` into words. `byteBefore` may be half a CRLF. */
export function scan(window: Uint8Array, byteBefore: number): Words {
  bytes[TEXT - 1] = byteBefore;
  bytes.set(window, TEXT);
  bytes[TEXT + window.length] = 0; // Neither a digit nor a space.
  const count = scanMemory(TEXT, window.length, VALUES, ENDS, LINES);
  return {
    values: values.subarray(0, count),
    ends,
    lineBreaks: lines[0],
    lineStart: lines[1],
  };
}
