/// <reference types="../../lib/wasm/types.d.ts" />

const DIGIT_BITS = 10;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** The indices of `keys`, which are below 2^30, by key: a radix sort. O(n). */
export function sortedIndices(keys: Int32Array): Int32Array {
  const order = new Int32Array(keys.length);
  const other = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) other[i] = i;
  sortByDigit(keys, 0, other, order);
  sortByDigit(keys, DIGIT_BITS, order, other);
  sortByDigit(keys, 2 * DIGIT_BITS, other, order);
  return order;
}

/** A counting sort, which keeps the order of indices whose digits are equal. */
function sortByDigit(
  keys: Int32Array,
  shift: i32,
  from: Int32Array,
  to: Int32Array,
): void {
  const next = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < keys.length; i++) {
    next[(keys[i] >> shift & DIGIT_MASK) + 1]++;
  }
  for (let digit = 1; digit <= DIGIT_MASK; digit++) {
    next[digit] += next[digit - 1];
  }
  for (let i = 0; i < keys.length; i++) {
    const digit = keys[from[i]] >> shift & DIGIT_MASK;
    to[next[digit]] = from[i];
    next[digit]++;
  }
}

/** The last index up to `last` whose value is at most `value`, or else 0. */
export function lastAtMost(sorted: Int32Array, last: i32, value: i32): i32 {
  let low = 0;
  // With no early exit, the processor has no branch to mispredict.
  for (let length = last + 1; length > 1;) {
    const half = length >> 1;
    low += sorted[low + half] <= value ? half : 0;
    length -= half;
  }
  return low;
}
