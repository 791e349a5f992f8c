// The kinds of token on which the reader races `split`. Each side keeps every
// value, as a solver would, and prints how many there are and the last one.
import type { Reading, Tokens } from "../../../lib/input/tokens.ts";

type Values = ArrayLike<number | bigint | string>;

export interface Kind {
  readonly count: number;
  /** A token, from a function that draws a number from 0 up to 1. */
  make(draw: () => number): string;
  read(tokens: Tokens, count: number): Reading<Values>;
  convert(words: string[]): Values;
}

const INT = { name: "x", min: -1e9, max: 1e9 };
const LARGE = { name: "x", min: 0, max: 1e15 };
const BIG = { name: "x", min: 0n, max: 10n ** 19n };
const WORD = { name: "x", min: 1, max: 1e7 };

const digits = (draw: number, most: number): number => Math.ceil(draw * most);

function* ints(tokens: Tokens, count: number): Reading<Values> {
  const values = new Int32Array(count);
  yield* tokens.ints(INT, values, 0, count);
  return values;
}

function oneByOne(
  readOne: (tokens: Tokens) => Iterable<void, Values[0], Uint8Array | null>,
): Kind["read"] {
  return function* (tokens, count) {
    const values = new Array(count);
    for (let i = 0; i < count; i++) values[i] = yield* readOne(tokens);
    return values;
  };
}

export const KINDS: Readonly<Record<string, Kind>> = {
  "positive, by `ints`": {
    count: 2e6,
    make: (draw) => `${digits(draw(), 1e9)}`,
    read: ints,
    convert: (words) => words.map(Number),
  },
  "negative, by `ints`": {
    count: 2e6,
    make: (draw) => `${-digits(draw(), 1e9)}`,
    read: ints,
    convert: (words) => words.map(Number),
  },
  "of either sign, by `ints`": {
    count: 2e6,
    make: (draw) => `${digits(draw(), 2e9) - 1e9}`,
    read: ints,
    convert: (words) => words.map(Number),
  },
  "integers above 2^31": {
    count: 1e6,
    make: (draw) => `${2 ** 31 + digits(draw(), 1e14)}`,
    read: oneByOne((tokens) => tokens.int(LARGE)),
    convert: (words) => words.map(Number),
  },
  "bigints": {
    count: 1e6,
    make: (draw) => `${digits(draw(), 1e9)}${1e8 + digits(draw(), 8e8)}`,
    read: oneByOne((tokens) => tokens.bigint(BIG)),
    convert: (words) => words.map(BigInt),
  },
  "reals": {
    count: 1e6,
    make: (draw) => (2000 * draw() - 1000).toFixed(6),
    read: oneByOne((tokens) => tokens.real(INT)),
    convert: (words) => words.map(Number),
  },
  "short words": {
    count: 1e6,
    make: (draw) => digits(draw(), 36 ** 5).toString(36),
    read: oneByOne((tokens) => tokens.word(WORD)),
    convert: (words) => words,
  },
  "word of 10,000,000 characters": {
    count: 1,
    make: () => "ab".repeat(5e6),
    read: oneByOne((tokens) => tokens.word(WORD)),
    convert: (words) => words,
  },
};

export function summary(values: Values): string {
  const last = `${values[values.length - 1]}`;
  return `${values.length} ${last.length} ${last.slice(-20)}`;
}
