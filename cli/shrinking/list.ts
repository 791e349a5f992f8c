import type { Stays } from "./format.ts";
import type { Rows } from "./rows.ts";

/** Items that can be cut: cases, the things that a number counts, characters. */
export interface List {
  /** The same for this list in each version of the input. */
  readonly id: string;
  readonly length: number;
  /** How much of the input is at stake. */
  readonly weight: number;
  /** Adds to the doubt of each of its ways. */
  readonly doubt?: number;
  /** The likeliest first. */
  ways(): Way[];
}

/** One way to cut a list and mend all that depends on it. */
export interface Way {
  readonly id: string;
  /** 0 if it is likely. Others get runs only when those have come to nothing. */
  readonly doubt: number;
  cut(stays: Stays): Rows;
  /** The items that an index names. */
  named?(): Stays;
}

export function countOf(stays: Stays): number {
  return stays.reduce((sum, it) => sum + it, 0);
}

/** A list with only one way to be cut. */
export function plainList(
  id: string,
  length: number,
  weight: number,
  cut: Way["cut"],
): List {
  return { id, length, weight, ways: () => [{ id: "plain", doubt: 0, cut }] };
}
