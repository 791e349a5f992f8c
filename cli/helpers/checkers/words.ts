// Compares an output with an answer word by word, as a judge with no checker does.
import { equals } from "@std/bytes/equals";
import { isWithin, NUMBER } from "../../../lib/comparison.ts";
import { quote } from "../../../lib/input/error.ts";
import {
  cleanText,
  countLineBreaks,
  skipSpace,
  skipWord,
} from "../../io/text.ts";
import type { Checker } from "./checker.ts";

/** No longer word is read as a number. */
const MOST_DIGITS = 2 ** 20;
const MOST_QUOTED = 30;

export interface Difference {
  /** How many words come before it. */
  readonly index: number;
  readonly message: string;
}

/** How an output may differ from the answer. By default, only in its spacing. */
export interface Comparison {
  /** A number matches if it is within either of these. */
  readonly absolute?: number;
  readonly relative?: number;
  /** Numbers are compared in plain doubles, integers too, as Kattis does. */
  readonly usesDoubles?: boolean;
  /** Two whole numbers must be equal, however large they are. */
  readonly isWholeExact?: boolean;
  readonly ignoresCase?: boolean;
  readonly countsSpace?: boolean;
}

export function wordChecker(comparison: Comparison): Checker {
  return {
    needsAnswer: true,
    whyWrong: ({ answer, output }) =>
      Promise.resolve(findDifference(answer, output, comparison)?.message),
    accepts: ({ answer, output }) =>
      Promise.resolve(!findDifference(answer, output, comparison)),
    firstDifference: (answer, output) =>
      findDifference(answer, output, comparison)?.index ?? 0,
    notes: () => [],
  };
}

/** The user's --tolerance, if there is one, is both absolute and relative. */
export function withFlags(
  comparison: Comparison,
  { tolerance, ignoresCase }: { tolerance?: number; ignoresCase?: boolean },
): Comparison {
  return {
    ...comparison,
    ...tolerance === undefined
      ? {}
      : { absolute: tolerance, relative: tolerance },
    ...ignoresCase ? { ignoresCase } : {},
  };
}

export function findDifference(
  answer: Uint8Array,
  printed: Uint8Array,
  comparison: Comparison = {},
): Difference | undefined {
  const output = cleanText(printed);
  let answerEnd = 0;
  let outputEnd = 0;
  for (let index = 0;; index++) {
    const answerAt = skipSpace(answer, answerEnd);
    const outputAt = skipSpace(output, outputEnd);
    if (
      comparison.countsSpace &&
      !equals(
        answer.subarray(answerEnd, answerAt),
        output.subarray(outputEnd, outputAt),
      )
    ) {
      const place = `line ${lineAt(output, outputEnd)}`;
      return { index, message: `the spacing on ${place} is not the answer's` };
    }
    if (answerAt === answer.length && outputAt === output.length) return;
    answerEnd = skipWord(answer, answerAt);
    outputEnd = skipWord(output, outputAt);
    const length = answerEnd - answerAt;
    let same = 0;
    while (
      same < length && answer[answerAt + same] === output[outputAt + same]
    ) same++;
    if (same === length && length === outputEnd - outputAt) continue;
    const wanted = answer.subarray(answerAt, answerEnd);
    const found = output.subarray(outputAt, outputEnd);
    if (comparison.ignoresCase && equals(wanted.map(lower), found.map(lower))) {
      continue;
    }
    if (isClose(wanted, found, comparison)) continue;
    const line = found.length > 0
      ? `line ${lineAt(output, outputAt)}`
      : `line ${lineAt(answer, answerAt)} of the answer`;
    const place = `word ${index + 1} (${line})`;
    return { index, message: place + contrast(wanted, found, same) };
  }
}

function lower(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

function lineAt(text: Uint8Array, at: number): number {
  return 1 + countLineBreaks(text.subarray(0, at));
}

/** The two words begin with the `same` bytes. An empty one is missing. */
function contrast(wanted: Uint8Array, found: Uint8Array, same: number): string {
  const start = same > MOST_QUOTED ? same - 1 : 0;
  const from = start > 0 ? `, from byte ${start + 1},` : "";
  const show = (word: Uint8Array, ifNone: string): string =>
    word.length > 0 ? quote(textOf(word.subarray(start))) : ifNone;
  const expected = show(wanted, "the end");
  return `${from} is ${show(found, "missing")}, expected ${expected}`;
}

const decoder = new TextDecoder();

function textOf(word: Uint8Array): string {
  return decoder.decode(word.subarray(0, MOST_DIGITS));
}

function isClose(
  wanted: Uint8Array,
  found: Uint8Array,
  { absolute, relative, usesDoubles, isWholeExact }: Comparison,
): boolean {
  if (absolute === undefined && relative === undefined) return false;
  if (Math.max(wanted.length, found.length) > MOST_DIGITS) return false;
  const a = textOf(wanted);
  const b = textOf(found);
  if (!NUMBER.test(a) || !NUMBER.test(b) || !Number.isFinite(+a)) return false;
  if (isWholeExact && Number.isInteger(+a) && Number.isInteger(+b)) {
    return +a === +b && Number.isSafeInteger(+a) && /[.e]/i.test(a + b);
  }
  const allowed = Math.max(absolute ?? 0, (relative ?? 0) * Math.abs(+a));
  return usesDoubles ? Math.abs(+a - +b) <= allowed : isWithin(a, b, allowed);
}
