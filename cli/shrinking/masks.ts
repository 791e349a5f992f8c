// Which items of a list to keep, from the boldest cuts to the finest.
import { type Random, times } from "../../lib/kit/random.ts";

export type Mask = (index: number) => boolean;

/** Up to this length, a thorough search cuts every two items together. */
const PAIRED_LENGTH = 16;
const RANDOM_MASKS = 12;

/**
 * Level 0 keeps a small share, and level 1 half. Level k drops one piece in
 * 2^k. One level past single items, a thorough search drops pairs.
 */
export function masksFor(
  length: number,
  level: number,
  isThorough: boolean,
): Mask[] {
  if (level === 0) {
    return [64, 8].filter((share) => length >= 4 * share).flatMap((share) =>
      keepOneIn(share, length)
    );
  }
  if (level === 1) {
    const isMiddle: Mask = (i) => 4 * i >= length && 4 * i < 3 * length;
    if (length === 1) return [() => false];
    return [
      ...keepOneIn(2, length),
      (i) => i % 2 === 1,
      isMiddle,
      (i) => !isMiddle(i),
    ];
  }
  if (2 ** (level - 1) < length) {
    const pieces = Math.min(2 ** level, length);
    // From the end, since an early item more often sets up a later one.
    return times(
      pieces,
      (piece) => (i) => Math.floor(i * pieces / length) !== pieces - 1 - piece,
    );
  }
  if (!isThorough || 2 ** (level - 2) >= length) return [];
  const reach = length <= PAIRED_LENGTH ? length : 1;
  return times(length, (a) => a).flatMap((a) =>
    times(
      Math.min(reach, length - 1 - a),
      (gap): Mask => (i) => i !== a && i !== a + gap + 1,
    )
  );
}

function keepOneIn(share: number, length: number): Mask[] {
  const kept = Math.ceil(length / share);
  return [(i) => i < kept, (i) => i >= length - kept, (i) => i % share === 0];
}

/** Stretches and scatterings, for a second try that must not repeat the first. */
export function randomMasks(length: number, random: Random): Mask[] {
  return times(length > 3 ? RANDOM_MASKS : 0, (n): Mask => {
    const kept = Math.ceil(length * (n + 2) / (RANDOM_MASKS + 6));
    const start = random.int(0, length - kept);
    return n % 2 === 0
      ? (i) => i >= start && i < start + kept
      : () => random.int(1, length) <= kept;
  });
}
