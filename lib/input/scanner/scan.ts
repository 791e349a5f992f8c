// Splits text into integers. kernel.as.ts does the same, 16 bytes at a time.
import { isSpace } from "../decoder.ts";
import { type Lists, type Range, UNSCANNED, type Words } from "./types.ts";

const LF = 0x0a;
const CR = 0x0d;
const MINUS = 0x2d;
const ZERO = 0x30;

export const WINDOW_BYTES = 64 * 1024;

const values = new Int32Array(WINDOW_BYTES / 2);
const ends = new Int32Array(WINDOW_BYTES / 2);
let text: Uint8Array;
let wordCount = 0;

export function scan(window: Uint8Array, byteBefore: number): Words {
  let count = 0;
  let lineBreaks = 0;
  let lineStart = 0;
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
    const isNegative = byte === MINUS;
    if (isNegative) at++;
    const start = at;
    let value = 0;
    for (; at < window.length && !isSpace(window[at]); at++) {
      const digit = window[at] ^ ZERO;
      value = digit < 10 ? value * 10 + digit : Infinity;
    }
    const isPlain = at < window.length && at - start <= 16 && value < 2 ** 31;
    if (!isPlain || (isNegative && value === 0)) values[count] = UNSCANNED;
    else values[count] = isNegative ? -value : value;
    ends[count++] = at;
  }
  text = window;
  wordCount = count;
  return { values: values.subarray(0, count), ends, lineBreaks, lineStart };
}

export function valuesAt(
  index: number,
  most: number,
  { min, max }: Range,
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

export function listsAt(
  index: number,
  most: number,
  total: number,
  room: number,
  range: Range,
): Lists {
  const listEnds: number[] = [];
  const items: number[] = [];
  while (listEnds.length < most && index < wordCount) {
    const size = values[index++];
    if (size < 1 || size > wordCount - index || size > room - total) break;
    if (valuesAt(index, size, range).length < size) break;
    for (let i = 0; i < size; i++) items.push(values[index++]);
    listEnds.push(total += size);
  }
  return { ends: Int32Array.from(listEnds), items: Int32Array.from(items) };
}
