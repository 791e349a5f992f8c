// @ts-nocheck: AssemblyScript has types and built-ins of its own.
// The source of kernel.wasm; `deno task wasm` rebuilds it.
// scan.ts does the same a byte at a time, and compiled.ts lays out the memory.

/** 16 bytes of 0, then 16 of 255: a load at offset n keeps the last n bytes. */
const KEEP_LAST = memory.data<i64>([0, 0, -1, -1]);
/** As in types.ts. */
const UNSCANNED = i32.MIN_VALUE;
/** What a minus sign adds to the first eight of a word's 16 digits. */
const MINUS = 100000000;

function isSpace(byte: u32): bool {
  return (byte == 32) | (byte - 9 <= 4);
}

/** A bit for each of the 16 bytes at `at` that is a space of any kind. */
function spaces16(at: usize): u64 {
  const bytes = v128.load(at);
  const isBlank = i8x16.eq(bytes, i8x16.splat(32));
  const isControl = i8x16.le_u(
    i8x16.sub(bytes, i8x16.splat(9)),
    i8x16.splat(4),
  );
  return <u32> i8x16.bitmask(v128.or(isBlank, isControl));
}

/** A bit for each of the 64 bytes at `at` that is a space of any kind. */
function spaces64(at: usize): u64 {
  return inline.always(spaces16(at)) |
    inline.always(spaces16(at + 16)) << 16 |
    inline.always(spaces16(at + 32)) << 32 |
    inline.always(spaces16(at + 48)) << 48;
}

/** Lists the offset just past each word, and returns how many there are. */
export function findEnds(text: usize, length: usize, ends: usize): usize {
  let to = ends;
  let wasSpace: u64 = 1;
  for (let block: usize = 0; block < length; block += 64) {
    const spaces = inline.always(spaces64(text + block));
    let found = spaces & ~(spaces << 1 | wasSpace);
    if (length - block < 64) found &= (<u64> 1 << (length - block)) - 1;
    wasSpace = spaces >> 63;
    const stop = to + 4 * <usize> popcnt(found);
    // Eight a turn, needed or not: a test after each would be mispredicted.
    do {
      found = inline.always(listTwo(to, block, found));
      found = inline.always(listTwo(to + 8, block, found));
      found = inline.always(listTwo(to + 16, block, found));
      found = inline.always(listTwo(to + 24, block, found));
      to += 32;
    } while (found);
    to = stop;
  }
  if (length > 0 && !isSpace(load<u8>(text + length - 1))) {
    store<i32>(to, length);
    to += 4;
  }
  return (to - ends) / 4;
}

/** Stores the places of the two lowest bits, and returns the other bits. */
function listTwo(to: usize, block: usize, bits: u64): u64 {
  store<i32>(to, block + <usize> ctz(bits));
  bits &= bits - 1;
  store<i32>(to, block + <usize> ctz(bits), 4);
  return bits & (bits - 1);
}

/**
 * Gives each word its value, or UNSCANNED, four words a turn. A space must
 * stand before the text. Up to three stale `ends` are read, to no effect.
 */
export function findValues(
  text: usize,
  ends: usize,
  count: usize,
  values: usize,
): void {
  const zero = i8x16.splat(48);
  const nine = i8x16.splat(9);
  const tens = i16x8.splat(10 * 256 + 1);
  const hundreds = i32x4.splat(0x10000 + 100);
  const myriads = i32x4.splat(0x10000 + 10000);
  for (let i: usize = 0; i < 4 * count; i += 16) {
    const at = ends + i;
    const a = inline.always(digitsTo(text + load<u32>(at), zero, nine));
    const b = inline.always(digitsTo(text + load<u32>(at, 4), zero, nine));
    const c = inline.always(digitsTo(text + load<u32>(at, 8), zero, nine));
    const d = inline.always(digitsTo(text + load<u32>(at, 12), zero, nine));
    const ab = inline.always(joinDigits(a, b, tens, hundreds, myriads));
    const cd = inline.always(joinDigits(c, d, tens, hundreds, myriads));
    const high = i32x4.shuffle(ab, cd, 0, 2, 4, 6);
    const low = i32x4.shuffle(ab, cd, 1, 3, 5, 7);
    const sum = i32x4.add(i32x4.mul(high, i32x4.splat(100000000)), low);
    const isPlain = !v128.any_true(inline.always(isLarge(high, sum)));
    v128.store(values + i, isPlain ? sum : inline.always(withSigns(high, low)));
  }
}

/** Up to a high part of 21 the sum cannot wrap, so its sign tells the rest. */
function isLarge(high: v128, sum: v128): v128 {
  return v128.or(i32x4.gt_s(high, i32x4.splat(21)), i32x4.shr_s(sum, 31));
}

/** The values of four words, of which some are negative or are no integers. */
function withSigns(markedHigh: v128, low: v128): v128 {
  const minus = i32x4.splat(MINUS);
  const isNegative = i32x4.ge_s(markedHigh, minus);
  const high = i32x4.sub(markedHigh, v128.and(isNegative, minus));
  const size = i32x4.add(i32x4.mul(high, i32x4.splat(100000000)), low);
  const value = v128.bitselect(i32x4.neg(size), size, isNegative);
  const isMinusZero = v128.and(isNegative, i32x4.eq(size, i32x4.splat(0)));
  const isLeft = v128.or(inline.always(isLarge(high, size)), isMinusZero);
  return v128.bitselect(i32x4.splat(UNSCANNED), value, isLeft);
}

/**
 * The word that ends at `end` as 16 digits; all nines if it is no integer. A
 * minus sign adds 10 to the first digit, and so MINUS to the first eight.
 */
function digitsTo(end: usize, zero: v128, nine: v128): v128 {
  const last16 = i8x16.sub(v128.load(end - 16), zero);
  const count = clz(~(i8x16.bitmask(i8x16.le_u(last16, nine)) << 16));
  const digits = v128.and(last16, v128.load(KEEP_LAST + count));
  const before: u32 = load<u8>(end - count - 1);
  if (before == 32 || before - 9 <= 4) return digits;
  const isSign = before == 45 &&
    inline.always(isSpace(load<u8>(end - count - 2)));
  return isSign ? i8x16.add(digits, i64x2(10, 0)) : nine;
}

/** The first and last eight digits of `a` as numbers, then those of `b`. */
function joinDigits(
  a: v128,
  b: v128,
  tens: v128,
  hundreds: v128,
  myriads: v128,
): v128 {
  // Each step joins neighbours: to two digits, then four, then eight.
  const twosOfA = i16x8.shr_u(i16x8.mul(a, tens), 8);
  const twosOfB = i16x8.shr_u(i16x8.mul(b, tens), 8);
  const fours = i16x8.narrow_i32x4_u(
    i32x4.dot_i16x8_s(twosOfA, hundreds),
    i32x4.dot_i16x8_s(twosOfB, hundreds),
  );
  return i32x4.dot_i16x8_s(fours, myriads);
}

function hasControl64(at: usize): bool {
  const least = i8x16.min_u(
    i8x16.min_u(v128.load(at), v128.load(at, 16)),
    i8x16.min_u(v128.load(at, 32), v128.load(at, 48)),
  );
  return v128.any_true(i8x16.sub_sat_u(i8x16.splat(32), least));
}

/** Counts LF, CRLF and CR, and stores the offset just past the last. */
export function countLines(
  text: usize,
  length: usize,
  byteBefore: i32,
  lineStart: usize,
): i32 {
  const lf = i8x16.splat(10);
  const cr = i8x16.splat(13);
  let count = 0;
  let start: usize = 0;
  let wasCr = <i32> (byteBefore == 13);
  for (let at: usize = 0; at < length; at += 16) {
    while (at + 64 < length && !inline.always(hasControl64(text + at))) {
      at += 64;
      wasCr = 0;
    }
    const bytes = v128.load(text + at);
    const inText = length - at < 16 ? (1 << (length - at)) - 1 : 0xffff;
    const lfs = i8x16.bitmask(i8x16.eq(bytes, lf)) & inText;
    const crs = i8x16.bitmask(i8x16.eq(bytes, cr)) & inText;
    count += popcnt(crs | (lfs & ~(crs << 1 | wasCr)));
    start = select(at + 32 - clz(lfs | crs), start, lfs | crs);
    wasCr = crs >> 15;
  }
  store<i32>(lineStart, start);
  return count;
}

/** How many integers in a row are from `min` to `max`. May overshoot `most`. */
export function countBetween(at: usize, most: i32, min: i32, max: i32): i32 {
  const least = i32x4.splat(min);
  const greatest = i32x4.splat(max);
  for (let count = 0; count < most; count += 4, at += 16) {
    const values = v128.load(at);
    const outside = i32x4.bitmask(
      v128.or(i32x4.lt_s(values, least), i32x4.gt_s(values, greatest)),
    );
    if (outside) return count + ctz(outside);
  }
  return most;
}

/** Copies digits 0 and 1 as values, and says how many. May overshoot `most`. */
export function copyBits(at: usize, most: i32, to: usize): i32 {
  for (let count = 0; count < most; count += 16) {
    const bits = v128.xor(v128.load(at + count), i8x16.splat(48));
    v128.store(to + count, bits);
    const others = i8x16.bitmask(i8x16.gt_u(bits, i8x16.splat(1)));
    if (others) return count + ctz(others);
  }
  return most;
}

/**
 * Splits up to `most` whole lists into their items and their ends, which count
 * on from `total`, and returns how many. It stops before a list that is empty,
 * takes the total past `room`, or has an item out of range.
 */
export function splitLists(
  at: usize,
  stop: usize,
  most: i32,
  total: i32,
  room: i32,
  min: i32,
  max: i32,
  items: usize,
  ends: usize,
): i32 {
  for (let count = 0; count < most; count++) {
    const size = load<i32>(at);
    const available = <i32> (stop - at) / 4 - 1;
    if (size < 1 || size > available || size > room - total) return count;
    const next = at + 4 + 4 * size;
    for (at += 4; at < next; at += 4, items += 4) {
      const item = load<i32>(at);
      if (item < min || item > max) return count;
      store<i32>(items, item);
    }
    total += size;
    store<i32>(ends + 4 * count, total);
  }
  return most;
}
