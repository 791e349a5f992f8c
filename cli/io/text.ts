// Text as bytes, since an input may be too large to handle as a string.
import { concat } from "@std/bytes/concat";
import { isSpace } from "../../lib/input/decoder.ts";

const LF = 0x0a;
const CR = 0x0d;

export function skipSpace(text: Uint8Array, at: number): number {
  while (at < text.length && isSpace(text[at])) at++;
  return at;
}

export function skipWord(text: Uint8Array, at: number): number {
  while (at < text.length && !isSpace(text[at])) at++;
  return at;
}

export function isBlank(text: Uint8Array): boolean {
  return skipSpace(text, 0) === text.length;
}

export function countTokens(text: Uint8Array): number {
  let count = 0;
  for (let at = 0; (at = skipSpace(text, at)) < text.length; count++) {
    at = skipWord(text, at);
  }
  return count;
}

export function countLineBreaks(text: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === LF) count++;
  return count;
}

/** Without their line breaks. */
export function linesOf(text: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let at = 0; at < text.length;) {
    const found = text.indexOf(LF, at);
    const end = found < 0 ? text.length : found;
    lines.push(text.subarray(at, end));
    at = end + 1;
  }
  return lines;
}

/** The text with no BOM, and with LF for its line ends. With the BOM of UTF-16, it becomes UTF-8. */
export function cleanText(text: Uint8Array): Uint8Array {
  const mark = String.fromCharCode(...text.subarray(0, 3));
  if (mark === "\xef\xbb\xbf") text = text.subarray(3);
  else if (/^(\xff\xfe|\xfe\xff)/.test(mark)) {
    const encoding = text[0] === 0xff ? "utf-16le" : "utf-16be";
    text = new TextEncoder().encode(new TextDecoder(encoding).decode(text));
  }
  if (!text.includes(CR)) return text;
  const clean = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== CR) clean[length++] = text[at];
    // A CR that stands alone still parts two words.
    else if (text[at + 1] !== LF && text[at + 1] !== CR) clean[length++] = LF;
  }
  return clean.subarray(0, length);
}

/** A sample that was pasted often lacks it. */
export function withFinalLineBreak(text: Uint8Array): Uint8Array {
  return text.at(-1) === LF ? text : concat([text, Uint8Array.of(LF)]);
}

/** Stands for a text among the few thousand that one search meets. */
export function hashOf(text: Uint8Array): string {
  let first = 0x811c9dc5;
  let second = text.length;
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text[at], 0x01000193);
    second = (Math.imul(second, 0x85ebca6b) + (first >>> 13)) | 0;
  }
  return `${first} ${second}`;
}
