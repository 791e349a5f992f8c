import { Cursor, type Reading } from "./cursor.ts";
import { isSpace } from "./decoder.ts";
import { InputError, quote } from "./error.ts";
import {
  type BigField,
  checkBigRange,
  checkRange,
  DECIMAL,
  DOUBLE,
  type Field,
  INT32,
  LENGTH,
  notIn,
  REAL,
  scanned,
  toBigint,
  toInt,
  toReal,
  toWord,
  type WordField,
} from "./fields.ts";
import { isHeading, isHtml, MAX_HEADING } from "./headings.ts";
import { CurrentRead, type Pending } from "./pending.ts";
import { listsAt, valuesAt } from "./scanner/compiled.ts";
import { type Range, UNSCANNED } from "./scanner/types.ts";

export type { BigField, Field, Range, Reading, WordField };
export type Format<T> = (tokens: Tokens) => Pending<T>;

/** The scripts and the library take this many times each contest count. */
export const MAX_SCALE = 10;

const LF = 0x0a;
const CR = 0x0d;
const CTRL_Z = 0x1a;
const END = "the end of the input";
/** Past these a word or heading is refused, so endless junk fails quickly. */
const MAX_WORD = 64;
const MAX_REAL = 1000;
const MAX_HEADINGS = 100;

interface Heading {
  readonly line: number;
  readonly text: string;
}

/** Reads the fields of an input, and says what is wrong with a bad one. */
export class Tokens {
  #cursor = new Cursor();
  #headings: Heading[] = [];
  #closing: Heading | undefined;
  /** Until the first field, lines may be headings. */
  #isAtStart = true;
  #read = new CurrentRead();

  /**
   * Reads a whole input: `format`, and then nothing but space. If a
   * heading closes the input, it returns without reading the rest.
   */
  *run<T>(format: Format<T>): Reading<T> {
    const result = yield* format(this);
    this.#read.checkFinished();
    yield* this.#end();
    return result;
  }

  /** Reads an integer that a double holds exactly: less than 2^53 in size. */
  int(field: Field): Pending<number> {
    checkRange(field, DOUBLE);
    const cursor = this.#cursor;
    const value = cursor.values[cursor.next];
    if (value > UNSCANNED && value >= field.min && value <= field.max) {
      cursor.next++;
      return this.#read.ready(field.name, value);
    }
    return this.#take(field, toInt, MAX_WORD) ??
      this.#read.later(field.name, this.#slowInt(field, ""));
  }

  /** Reads a decimal number, such as -0.5, 3 or 1e-3, as the nearest double. */
  real(field: Field): Pending<number> {
    checkRange(field, REAL);
    return this.#take(field, toReal, MAX_REAL) ??
      this.#read.later(field.name, this.#slowReal(field));
  }

  /** Reads an integer of any size, exactly. */
  bigint(field: BigField): Pending<bigint> {
    checkBigRange(field);
    return this.#take(field, toBigint, MAX_WORD) ??
      this.#read.later(field.name, this.#slowBigint(field));
  }

  /** Reads the text up to the next space. A first word is never a heading. */
  word(field: WordField): Pending<string> {
    checkRange(field, LENGTH);
    return this.#take(field, toWord, field.max) ??
      this.#read.later(field.name, this.#slowWord(field));
  }

  /** Fills `target` from index `from` up to, but not including, `to`. */
  ints(
    field: Field,
    target: Int32Array,
    from: number,
    to: number,
  ): Pending<void> {
    checkRange(field, INT32);
    const stop = this.#copy(field, target, from, to);
    if (stop === to) return this.#read.ready(field.name, undefined);
    const rest = this.#slowInts(field, target, from, stop, to);
    return this.#read.later(field.name, rest);
  }

  /**
   * Reads `starts.length - 1` lists, each a size and then its
   * items. The sizes may add up to `size.max`. List i goes into `items`, from
   * `starts[i]` up to `starts[i + 1]`.
   */
  lists(
    size: Field,
    item: Field,
    starts: Int32Array,
    items: Int32Array,
  ): Pending<void> {
    checkRange(size, { min: 0, max: items.length });
    checkRange(item, INT32);
    return this.#read.later(item.name, this.#lists(size, item, starts, items));
  }

  /** Reads as many pairs as `firsts` and `seconds` have room for. */
  pairs(
    first: Field,
    second: Field,
    firsts: Int32Array,
    seconds: Int32Array,
  ): Pending<void> {
    checkRange(first, INT32);
    checkRange(second, INT32);
    const stop = this.#copyPairs(first, second, firsts, seconds, 0);
    if (stop === firsts.length) return this.#read.ready(first.name, undefined);
    const rest = this.#slowPairs(first, second, firsts, seconds, stop);
    return this.#read.later(first.name, rest);
  }

  /** Reads one word of 0s and 1s, exactly long enough to fill that range. */
  bits(
    name: string,
    target: Uint8Array,
    from: number,
    to: number,
  ): Pending<void> {
    const isRead = this.#cursor.takeBits(target, from, to);
    if (isRead) return this.#read.ready(name, undefined);
    return this.#read.later(name, this.#slowBits(name, target, from, to));
  }

  /** Refuses the integer just read if it takes a running total past `max`. */
  checkSum({ name }: Field, sum: number, max: number): void {
    if (sum > max) {
      throw this.error(
        `${name} to add up to at most ${max}`,
        `a sum of ${sum}`,
      );
    }
  }

  /** An error at the word just read. */
  error(expected: string, found: string): InputError {
    this.#read.checkFinished();
    const { line, column } = this.#cursor.place();
    const note = this.note ? ` (${this.note})` : "";
    const problem = `expected ${expected}, found ${found}${note}`;
    return new InputError(problem, line, column);
  }

  /** Says which headings were skipped, if any were. */
  get note(): string {
    if (this.#headings.length === 0) return "";
    const name = ({ line, text }: Heading): string =>
      `the heading ${quote(text)} on line ${line}`;
    const [first, ...more] = this.#headings;
    const others = more.length ? ` and ${more.length} more` : "";
    const end = this.#closing ? `, and stopped at ${name(this.#closing)}` : "";
    return `skipped ${name(first)}${others}${end}`;
  }

  /** Takes the next word, if it is whole in the window and is right for `field`. */
  #take<F extends Field | BigField, T>(
    field: F,
    toValue: (word: string, field: F) => T | undefined,
    limit: number,
  ): Pending<T> | undefined {
    const word = this.#cursor.peekWord();
    const value = word.length <= limit ? toValue(word, field) : undefined;
    if (value === undefined) return undefined;
    this.#cursor.next++;
    return this.#read.ready(field.name, value);
  }

  /** Takes scanned values while they are in range; returns where it got to. */
  #copy(field: Field, target: Int32Array, from: number, to: number): number {
    const { values, next } = this.#cursor;
    const most = Math.min(to - from, values.length - next);
    const taken = valuesAt(next, most, scanned(field));
    target.set(taken, from);
    this.#cursor.next += taken.length;
    return from + taken.length;
  }

  #copyPairs(
    first: Field,
    second: Field,
    firsts: Int32Array,
    seconds: Int32Array,
    from: number,
  ): number {
    const { values, next } = this.#cursor;
    let at = next;
    let i = from;
    for (; i < firsts.length && at + 1 < values.length; i++, at += 2) {
      const a = firsts[i] = values[at];
      const b = seconds[i] = values[at + 1];
      if (a === UNSCANNED || b === UNSCANNED) break;
      if (a < first.min || a > first.max) break;
      if (b < second.min || b > second.max) break;
    }
    this.#cursor.next = at;
    return i;
  }

  *#lists(
    size: Field,
    item: Field,
    starts: Int32Array,
    items: Int32Array,
  ): Reading<void> {
    const cursor = this.#cursor;
    const count = starts.length - 1;
    const range = scanned(item);
    starts[0] = 0;
    for (let i = 0; i < count; i++) {
      // The scanner takes a list of any size from 1 up.
      const most = size.min > 1 ? 0 : count - i;
      const whole = listsAt(cursor.next, most, starts[i], size.max, range);
      items.set(whole.items, starts[i]);
      starts.set(whole.ends, i + 1);
      cursor.next += whole.ends.length + whole.items.length;
      i += whole.ends.length;
      if (i === count) return;
      // This list is cut by the window's end, or has something odd in it.
      starts[i + 1] = starts[i] + (yield* this.int(size));
      this.checkSum(size, starts[i + 1], size.max);
      yield* this.ints(item, items, starts[i], starts[i + 1]);
    }
  }

  *#slowPairs(
    first: Field,
    second: Field,
    firsts: Int32Array,
    seconds: Int32Array,
    stop: number,
  ): Reading<void> {
    for (let i = stop; i < firsts.length;) {
      firsts[i] = yield* this.int(first);
      seconds[i] = yield* this.int(second);
      i = this.#copyPairs(first, second, firsts, seconds, i + 1);
    }
  }

  *#slowInts(
    field: Field,
    target: Int32Array,
    from: number,
    stop: number,
    to: number,
  ): Reading<void> {
    for (let i = stop; i < to; i = this.#copy(field, target, i + 1, to)) {
      const which = ` (number ${i - from + 1} of ${to - from})`;
      target[i] = yield* this.#slowInt(field, which);
    }
  }

  *#slowBits(
    name: string,
    target: Uint8Array,
    from: number,
    to: number,
  ): Reading<void> {
    const expected = `${name}, a 0/1 string of length ${to - from}`;
    const start = yield* this.#skipHeadings(MAX_WORD);
    if (start) throw this.#badWord(expected, start);
    yield* this.#cursor.skipSpace();
    const length = yield* this.#cursor.bits(target, from, to);
    const rest = yield* this.#cursor.text(endsWord, MAX_WORD);
    if (length === to - from && !rest) return;
    if (/[^01]/.test(rest)) {
      throw this.#badWord(expected, rest, ` at character ${length + 1}`);
    }
    throw this.#badLength(expected, length + rest.length, length + MAX_WORD);
  }

  *#slowInt(field: Field, which: string): Reading<number> {
    const word = yield* this.#number(MAX_WORD);
    const value = word.length <= MAX_WORD ? toInt(word, field) : undefined;
    if (value !== undefined) return value;
    throw this.#badInteger(field, which, word);
  }

  *#slowBigint(field: BigField): Reading<bigint> {
    const { min, max } = field;
    const limit = Math.max(MAX_WORD, `${min}`.length, `${max}`.length);
    const word = yield* this.#number(limit);
    const value = word.length <= limit ? toBigint(word, field) : undefined;
    if (value !== undefined) return value;
    throw this.#badInteger(field, "", word);
  }

  *#slowReal(field: Field): Reading<number> {
    const word = yield* this.#number(MAX_REAL);
    const value = word.length <= MAX_REAL ? toReal(word, field) : undefined;
    if (value !== undefined) return value;
    const { name, min, max } = field;
    throw this.#badWord(`${name}, a real number from ${min} to ${max}`, word);
  }

  *#slowWord(field: WordField): Reading<string> {
    const { name, min, max, alphabet } = field;
    const limit = max + MAX_WORD;
    const stop = notIn(alphabet);
    this.#isAtStart = false;
    yield* this.#cursor.skipSpace();
    const word = yield* this.#cursor.ascii(stop, limit);
    const isCut = word.length > limit;
    const [other] = isCut ? "" : yield* this.#cursor.text(endsWord, MAX_WORD);
    if (!other && word.length >= min && word.length <= max) return word;
    const length = min === max ? min : `${min} to ${max}`;
    const letters = alphabet ? `from ${quote(alphabet)}` : "in ASCII";
    const expected = `${name}, a word of length ${length} ${letters}`;
    if (!other) throw this.#badLength(expected, word.length, limit);
    const found = `${quote(other)} at character ${word.length + 1}`;
    throw this.error(expected, found);
  }

  #badInteger(
    field: Field | BigField,
    which: string,
    word: string,
  ): InputError {
    const { name, min, max } = field;
    const expected = `${name}${which}, an integer from ${min} to ${max}`;
    return this.#badWord(expected, word);
  }

  /** Past `limit`, we stopped reading. */
  #badLength(expected: string, length: number, limit: number): InputError {
    const more = length > limit ? " or more" : "";
    return this.error(
      expected,
      length ? `one of length ${length}${more}` : END,
    );
  }

  #badWord(expected: string, word: string, where = ""): InputError {
    if (!word) return this.error(expected, END);
    if (!isHtml(word)) return this.error(expected, `${quote(word)}${where}`);
    const advice = "copy the sample as the page shows it, not from its source";
    return this.error("plain text", `HTML, ${quote(word)}: ${advice}`);
  }

  /** The next word, or "" at the end. Ctrl-Z is a word by itself. */
  *#word(limit: number = MAX_WORD): Reading<string> {
    return (yield* this.#cursor.skipSpace()) === CTRL_Z
      ? yield* this.#cursor.text(isSpace, 0)
      : yield* this.#cursor.text(endsWord, limit);
  }

  /** The word where a number should stand, which may be below headings. */
  *#number(limit: number): Reading<string> {
    const start = this.#isAtStart && (yield* this.#skipHeadings(limit));
    return start || (yield* this.#word(limit));
  }

  /** Returns the data's first word, if it had to read that to tell. */
  *#skipHeadings(limit: number): Reading<string> {
    if (!this.#isAtStart) return "";
    this.#isAtStart = false;
    const cursor = this.#cursor;
    for (let first; (first = yield* cursor.skipSpace()) >= 0;) {
      if (first >= 0x30 && first <= 0x39) break;
      const word = yield* cursor.text(endsWord, Math.max(limit, MAX_HEADING));
      if (DECIMAL.test(word)) return word;
      const room = MAX_HEADING - word.length;
      const text = word + (yield* cursor.text(endsLine, room));
      if (!isHeading(text) || this.#headings.length === MAX_HEADINGS) {
        return isHtml(text) ? text : text.split(/[ \t]/)[0];
      }
      this.#headings.push({ line: cursor.place().line, text });
    }
    return "";
  }

  /** Below a heading, another one after the data is where the output begins. */
  *#end(): Reading<void> {
    const cursor = this.#cursor;
    const lastLine = this.#headings.length ? cursor.place().line : Infinity;
    let extra = yield* this.#word();
    if (extra === "\x1a") extra = yield* this.#word();
    if (!extra) return;
    const { line } = cursor.place();
    if (line > lastLine) {
      const text = extra + (yield* cursor.text(endsLine, MAX_HEADING));
      if (isHeading(text)) {
        this.#closing = { line, text };
        return;
      }
    }
    throw this.#badWord(END, extra);
  }
}

function endsWord(byte: number): boolean {
  return isSpace(byte) || byte === CTRL_Z;
}

function endsLine(byte: number): boolean {
  return byte === LF || byte === CR;
}

/** Reads an input that is already in memory. */
export function parse<T>(format: Format<T>, input: string | Uint8Array): T {
  const reading = new Tokens().run(format);
  reading.next();
  let step = reading.next(
    typeof input === "string" ? new TextEncoder().encode(input) : input,
  );
  if (!step.done) step = reading.next(null);
  return step.value as T;
}
