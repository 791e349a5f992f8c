// Which items of a list to keep, from the boldest cuts to the finest.
import { type Random, times } from "../../lib/kit/random.ts";
import type { List } from "./list.ts";

/** Whether an item stays. */
export type Mask = (item: number) => boolean;
export type Masks = (list: List) => Mask[];

const RANDOM_MASKS = 12;

export const keepFew: Masks = ({ length }) =>
  [4096, 64, 8].filter((share) => length >= 4 * share)
    .flatMap((share) => keepOneIn(share, length));

export const keepHalf: Masks = ({ length }) =>
  length === 1 ? [() => false] : [...keepOneIn(2, length), (i) => i % 2 === 1];

/** The same masks, but each also keeps the list's rare items. */
export function withRare(masksOf: Masks): Masks {
  return (list) =>
    masksOf(list).map((mask) => {
      const rare = list.rare?.();
      return rare?.size ? (i) => mask(i) || rare.has(i) : mask;
    });
}

/** The first items, the last, and an even spread. */
function keepOneIn(
  share: number,
  length: number,
): Mask[] {
  const count = Math.ceil(length / share);
  return [(i) => i < count, (i) => i >= length - count, (i) => i % share === 0];
}

/** From the end, since an early item more often sets up a later one. */
export function dropPieces(most: number): Masks {
  return ({ length }) => {
    const pieces = Math.min(most, length);
    const pieceOf = (item: number): number =>
      Math.floor(item * pieces / length);
    return times(pieces, (n) => (i) => pieceOf(i) !== pieces - 1 - n);
  };
}

export const dropPairs: Masks = ({ length }) =>
  times(length - 1, (first) => (i) => i !== first && i !== first + 1);

/** Stretches and scatterings, for a second try that must not repeat the first. */
export function keepRandom(random: Random): Masks {
  return ({ length }) =>
    times(length > 3 ? RANDOM_MASKS : 0, (n): Mask => {
      const count = Math.ceil(length * (n + 2) / (RANDOM_MASKS + 6));
      const start = random.int(0, length - count);
      return n % 2 === 0
        ? (i) => i >= start && i < start + count
        : () => random.int(1, length) <= count;
    });
}
