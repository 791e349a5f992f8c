// @ts-nocheck: AssemblyScript has types and built-ins of its own.
// The source of kernel.wasm; `deno task wasm` rebuilds it.
// plain.ts does the same a byte at a time, and simd.ts lays out the memory.

function isSpace(byte: u32): bool {
  return byte == 32 || byte - 9 <= 4;
}

/** The 16 bytes at `at` as digits: anything else comes out above 9. */
function digitsAt(at: usize): v128 {
  return i8x16.sub(v128.load(at), i8x16.splat(48));
}

/** The value of the `length` digits that end at `end`. */
function decimal(end: usize, length: usize): u64 {
  const distance = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  const inWord = i8x16.lt_s(distance, i8x16.splat(<i8> length));
  const ones = v128.and(digitsAt(end - 16), inWord);
  // Each step joins neighbours: to two digits, then four, then eight.
  const twos = i16x8.shr_u(i16x8.mul(ones, i16x8.splat(10 * 256 + 1)), 8);
  const fours = i32x4.dot_i16x8_s(twos, i32x4.splat(0x10000 + 100));
  const packed = i16x8.narrow_i32x4_u(fours, fours);
  const eights = i32x4.dot_i16x8_s(packed, i32x4.splat(0x10000 + 10000));
  const both = <u64> i64x2.extract_lane(eights, 0);
  return (both & 0xffffffff) * 100000000 + (both >> 32);
}

export function scan(
  text: usize,
  length: usize,
  values: usize,
  ends: usize,
  lines: usize,
): usize {
  const end = text + length;
  let count: usize = 0, lineBreaks = 0, lineStart: usize = 0;
  for (let at = text; at < end;) {
    const byte = load<u8>(at);
    if (isSpace(byte)) {
      if (byte == 10 || byte == 13) {
        if (byte == 13 || load<u8>(at - 1) != 13) lineBreaks++;
        lineStart = at + 1 - text;
      }
      at++;
      continue;
    }
    const others = i8x16.bitmask(i8x16.gt_u(digitsAt(at), i8x16.splat(9)));
    const digits = <usize> ctz(others | 0x10000);
    at += digits;
    let value = decimal(at, digits);
    if (digits > 10 || value > 0x7fffffff || !isSpace(load<u8>(at))) {
      value = -1;
      while (i8x16.all_true(i8x16.le_u(digitsAt(at), i8x16.splat(9)))) at += 16;
      while (at < end && !isSpace(load<u8>(at))) at++;
    }
    store<i32>(values + 4 * count, <i32> value);
    store<i32>(ends + 4 * count++, at - text);
    if (load<u8>(at) == 32) at++;
  }
  store<i32>(lines, lineBreaks);
  store<i32>(lines + 4, lineStart);
  return count;
}

/** How many integers in a row are from `min` to `max`. May overshoot `most`. */
export function countBetween(at: usize, most: i32, min: i32, max: i32): i32 {
  for (let count = 0; count < most; count += 4, at += 16) {
    const values = v128.load(at);
    const outside = i32x4.bitmask(v128.or(
      i32x4.lt_s(values, i32x4.splat(min)),
      i32x4.gt_s(values, i32x4.splat(max)),
    ));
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
