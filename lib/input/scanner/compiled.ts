// scan.ts as WebAssembly. plain.ts is the same, run as TypeScript.
import * as kernel from "./kernel.wasm";
import { type Lists, type Range, UNSCANNED, type Words } from "./types.ts";

/** Small, since each new page costs time; large, since each window does too. */
export const WINDOW_BYTES = 256 * 1024;

// The kernel reads and writes past both ends of an area, so each has a margin.
const AREA = 2 * WINDOW_BYTES + 4096;
const LINE_START = 2048;
const TEXT = 4096;
const VALUES = TEXT + AREA;
const ENDS = VALUES + AREA;
const COPIES = ENDS + AREA;
const LIST_ENDS = COPIES + AREA;
kernel.memory.grow(Math.ceil((LIST_ENDS + AREA) / 65536));
const { buffer } = kernel.memory;
const bytes = new Uint8Array(buffer);
const ints = new Int32Array(buffer);
const ends = ints.subarray(ENDS / 4);
bytes[TEXT - 1] = 0x20;

/** Text that is read into this buffer is scanned without being copied. */
export const inbox: Uint8Array = bytes.subarray(TEXT, TEXT + WINDOW_BYTES);

let wordCount = 0;

/** Splits at most `WINDOW_BYTES` into words. `byteBefore` may be half a CRLF. */
export function scan(window: Uint8Array, byteBefore: number): Words {
  const { length } = window;
  if (window.buffer !== buffer || window.byteOffset !== TEXT) inbox.set(window);
  wordCount = kernel.findEnds(TEXT, length, ENDS);
  kernel.findValues(TEXT, ENDS, wordCount, VALUES);
  const values = new Int32Array(buffer, VALUES, wordCount);
  if (ends[wordCount - 1] === length) values[wordCount - 1] = UNSCANNED;
  const lineBreaks = kernel.countLines(TEXT, length, byteBefore, LINE_START);
  return { values, ends, lineBreaks, lineStart: ints[LINE_START / 4] };
}

/** The last scan's values from `index`, `most` at most, while in range. */
export function valuesAt(
  index: number,
  most: number,
  { min, max }: Range,
): Int32Array {
  const count = kernel.countBetween(VALUES + 4 * index, most, min, max);
  return new Int32Array(buffer, VALUES + 4 * index, Math.min(count, most));
}

/** The last window's digits from `offset`, `most` at most, while 0 or 1. */
export function bitsAt(offset: number, most: number): Uint8Array {
  const count = kernel.copyBits(TEXT + offset, most, COPIES);
  return new Uint8Array(buffer, COPIES, Math.min(count, most));
}

/**
 * The last scan's whole lists from `index`, each a size and then its items:
 * `most` at most, while none is empty, the items are in range and the sizes,
 * added to `total`, stay within `room`.
 */
export function listsAt(
  index: number,
  most: number,
  total: number,
  room: number,
  { min, max }: Range,
): Lists {
  const count = kernel.splitLists(
    VALUES + 4 * index,
    VALUES + 4 * wordCount,
    most,
    total,
    room,
    min,
    max,
    COPIES,
    LIST_ENDS,
  );
  const ends = new Int32Array(buffer, LIST_ENDS, count);
  const itemCount = count > 0 ? ends[count - 1] - total : 0;
  return { ends, items: new Int32Array(buffer, COPIES, itemCount) };
}
