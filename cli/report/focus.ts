// Which part of a long input or output is worth showing.
import { countLineBreaks, linesOf, skipSpace, skipWord } from "../io/text.ts";
import { Cases } from "../shrinking/cases.ts";

/** A view starts no more than this many words before the one that matters. */
const MOST_WORDS_BEFORE = 3;
/** To look for the cases of a larger input would hold up the report. */
const MOST_SPLIT_BYTES = 2 ** 21;

/** Where a word lies in a text. All count from 0. */
export interface Spot {
  readonly offset: number;
  readonly line: number;
  /** Of the word's end. */
  readonly column: number;
}

export function spotOf(text: Uint8Array, word: number): Spot {
  let offset = skipSpace(text, 0);
  for (let i = 0; i < word; i++) {
    offset = skipSpace(text, skipWord(text, offset));
  }
  const before = text.subarray(0, offset);
  const column = skipWord(text, offset) - (before.lastIndexOf(0x0a) + 1);
  return { offset, line: countLineBreaks(before), column };
}

/** The word to start at, for `word` to be seen with the start of its line or the line above. */
export function wordBefore(text: Uint8Array, word: number): number {
  const first = Math.max(0, word - MOST_WORDS_BEFORE);
  const rest = text.subarray(spotOf(text, first).offset);
  const lineOf = (other: number): number => spotOf(rest, other - first).line;
  const lineAbove = lineOf(word) - 1;
  let start = first;
  while (lineOf(start) < lineAbove) start++;
  return start;
}

/** The line where the case starts that a line of the answer seems to be for, or 0. */
export function lineOfCase(
  input: Uint8Array,
  answer: Uint8Array,
  answerLine: number,
): number {
  if (input.length > MOST_SPLIT_BYTES) return 0;
  const [cases] = Cases.guess(input);
  const height = cases && linesOf(answer).length / cases.length;
  if (!Number.isInteger(height) || height === 0) return 0;
  const index = Math.floor(answerLine / height);
  return index > 0 && index < cases.length ? cases.lineOf(index) : 0;
}

export function hasCases(input: Uint8Array): boolean {
  return input.length <= MOST_SPLIT_BYTES &&
    !Cases.guess(input)[Symbol.iterator]().next().done;
}

export function offsetOfLine(text: Uint8Array, line: number): number {
  let offset = skipSpace(text, 0);
  for (let i = 0; i < line; i++) offset = text.indexOf(0x0a, offset) + 1;
  return offset;
}
