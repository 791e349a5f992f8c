// How a format describes what it reads, and what the reader can hold.
import { type Range, UNSCANNED } from "./scanner/types.ts";

/** An integer in the input: its name in messages, and its range. */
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
export const LENGTH: Range = { min: 1, max: 50_000_000 };

/** A range that is too wide is a fault of the format, whatever the input. */
export function checkRange({ name, min, max }: Field, held: Range): void {
  if (min >= held.min && max <= held.max) return;
  const advice = held === LENGTH ? "" : ". `bigint` reads any integer";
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

export function isInteger(
  word: string,
  { min }: Field | BigField,
  limit: number,
): boolean {
  return word.length <= limit && (min < 0 ? /^-?\d+$/ : /^\d+$/).test(word);
}

/** Finds a character that is not in `alphabet`. */
export function strangerTo(alphabet?: string): RegExp {
  if (alphabet === undefined) return /[^!-~]/;
  if (!/^[!-~]+$/.test(alphabet)) {
    throw new RangeError("An alphabet takes only visible characters in ASCII");
  }
  return new RegExp(`[^${alphabet.replace(/\W/g, "\\$&")}]`);
}
