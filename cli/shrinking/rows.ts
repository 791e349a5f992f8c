// An input of any structure, as rows of tokens.
import { isSpace } from "../../lib/input/decoder.ts";
import { skipWord } from "../io/text.ts";

/** An integer, if writing it back gives the same text, and otherwise a word. */
export type Token = number | string;
export type Row = readonly Token[];
export type Rows = readonly Row[];

const LF = 0x0a;
const ZERO = 0x30;
const MINUS = 0x2d;
const MOST_DIGITS = 15;
const decoder = new TextDecoder();

export function readRows(text: Uint8Array): Rows {
  const rows: Row[] = [];
  const row: Token[] = [];
  for (let at = 0; at < text.length;) {
    if (!isSpace(text[at])) {
      const end = skipWord(text, at);
      row.push(readToken(text, at, end));
      at = end;
    } else if (text[at++] === LF) rows.push(row.splice(0));
  }
  if (row.length > 0) rows.push(row);
  return rows;
}

function readToken(text: Uint8Array, start: number, end: number): Token {
  const first = text[start] === MINUS ? start + 1 : start;
  let isInteger = first < end && end - first <= MOST_DIGITS &&
    (text[first] !== ZERO || end - start === 1);
  let value = 0;
  for (let at = first; at < end && isInteger; at++) {
    const digit = text[at] - ZERO;
    isInteger = digit >= 0 && digit <= 9;
    value = 10 * value + digit;
  }
  if (!isInteger) return decoder.decode(text.subarray(start, end));
  return first > start ? -value : value;
}

export function writeRows(rows: Rows): Uint8Array {
  const lines = rows.map((row) => `${row.join(" ")}\n`);
  return new TextEncoder().encode(lines.join(""));
}

/** The word with only the characters that `keeps` passes. */
export function cutWord(word: Token, keeps: (index: number) => unknown): Token {
  const text = [...`${word}`].filter((_, i) => keeps(i)).join("");
  const isInteger = /^(0|-?[1-9]\d{0,14})$/.test(text);
  return isInteger ? +text : text;
}

/** About how much work there is, which orders the lists. A long word counts for many tokens. */
export function weightOf(rows: Rows, start = 0, end = rows.length): number {
  let weight = 0;
  for (let i = start; i < end; i++) {
    for (const token of rows[i]) {
      weight += typeof token === "string" ? 1 + token.length / 8 : 1;
    }
  }
  return weight;
}

export function hasNegative(rows: Rows): boolean {
  return rows.some((row) => row.some((token) => +token < 0));
}
