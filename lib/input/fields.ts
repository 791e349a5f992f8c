// How a format describes what it reads, and what the reader can hold.
import { type Range, UNSCANNED } from "./scanner/types.ts";

/** A number in the input: its name in messages, and its range. */
export interface Field extends Range {
  readonly name: string;
}

/** An integer of any size. */
export interface BigField {
  readonly name: string;
  readonly min: bigint;
  readonly max: bigint;
}

/** A word, whose length is from `min` to `max`. */
export interface WordField extends Field {
  /** The characters that it may have. By default, any visible ones in ASCII. */
  readonly alphabet?: string;
}

export const INT32: Range = { min: -(2 ** 31), max: 2 ** 31 - 1 };
export const DOUBLE: Range = { min: 1 - 2 ** 53, max: 2 ** 53 - 1 };
export const REAL: Range = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };
export const LENGTH: Range = { min: 1, max: 50_000_000 };

/** A range that is too wide is a fault of the format, whatever the input. */
export function checkRange({ name, min, max }: Field, held: Range): void {
  if (min >= held.min && max <= held.max) return;
  const isInteger = held !== LENGTH && held !== REAL;
  const advice = isInteger ? ". `bigint` reads any integer" : "";
  throw new RangeError(
    `The range of ${name} is ${min} to ${max}, but this method of the reader ` +
      `holds only ${held.min} to ${held.max}${advice}`,
  );
}

/** A bound such as 1e18 + 1 would be rounded before we saw it. */
export function checkBigRange({ name, min, max }: BigField): void {
  if (typeof min === "bigint" && typeof max === "bigint") return;
  throw new RangeError(
    `The range of ${name} needs bigints, such as 10n ** 18n`,
  );
}

/** The part of `range` in which the scanner's values can be believed. */
export function scanned(range: Range): Range {
  return range.min > UNSCANNED ? range : { min: UNSCANNED + 1, max: range.max };
}

/** A decimal number, such as "-0.5", "3" or "1e-3". */
export const DECIMAL = /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const SIGNED = /^-?\d+$/;
const UNSIGNED = /^\d+$/;

// Each of these gives the value of `word`, if it is one that `field` allows.

export function toInt(word: string, field: Field): number | undefined {
  // A value that rounds is out of range either way.
  return toNumber(word, field.min < 0 ? SIGNED : UNSIGNED, field);
}

export function toReal(word: string, field: Field): number | undefined {
  return toNumber(word, DECIMAL, field);
}

export function toBigint(word: string, field: BigField): bigint | undefined {
  if (!(field.min < 0n ? SIGNED : UNSIGNED).test(word)) return undefined;
  const value = BigInt(word);
  return value >= field.min && value <= field.max ? value : undefined;
}

export function toWord(word: string, field: WordField): string | undefined {
  const fits = word.length >= field.min && word.length <= field.max;
  return fits && !notIn(field.alphabet).test(word) ? word : undefined;
}

function toNumber(
  word: string,
  form: RegExp,
  { min, max }: Range,
): number | undefined {
  // Adding 0 turns -0 into 0.
  const value = form.test(word) ? Number(word) + 0 : NaN;
  return value >= min && value <= max ? value : undefined;
}

const NOT_VISIBLE = /[^!-~]/;
/** By alphabet, since a pattern takes longer to make than a word to read. */
const patterns = new Map<string, RegExp>();

/** Finds a character that is not in `alphabet`. */
export function notIn(alphabet?: string): RegExp {
  if (alphabet === undefined) return NOT_VISIBLE;
  const known = patterns.get(alphabet);
  if (known) return known;
  if (alphabet === "" || NOT_VISIBLE.test(alphabet)) {
    throw new RangeError("An alphabet takes only visible characters in ASCII");
  }
  const pattern = new RegExp(`[^${alphabet.replace(/\W/g, "\\$&")}]`);
  patterns.set(alphabet, pattern);
  return pattern;
}
