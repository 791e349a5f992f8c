import type { KeepFlags } from "./structure.ts";
import type { Rows } from "./rows.ts";

/** Items that can be cut: cases, the things that a number counts, characters. */
export interface List {
  /** The same for this list in each version of the input. */
  readonly id: string;
  readonly length: number;
  /** How much of the input is at stake. */
  readonly weight: number;
  /** Whether the likeliest structure has this list. */
  readonly isLikely: boolean;
  /** The items that a coarse cut should keep, as they are unlike the rest. */
  rare?(): ReadonlySet<number>;
  /** The likeliest first. */
  strategies(): Strategy[];
}

/** One way to cut a list and update all that depends on it. */
export interface Strategy {
  readonly id: string;
  /** The others get runs only when the likely ones have come to nothing. */
  readonly isLikely: boolean;
  cut(kept: KeepFlags): Rows;
}

export function countOf(kept: KeepFlags): number {
  return kept.reduce((sum, it) => sum + it, 0);
}

/** A list with only one way to be cut. */
export function plainList(
  id: string,
  length: number,
  weight: number,
  cut: Strategy["cut"],
): List {
  const strategy = { id: "plain", isLikely: true, cut };
  return { id, length, weight, isLikely: true, strategies: () => [strategy] };
}
