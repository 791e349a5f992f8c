import { Groups } from "../groups.ts";
import { bestSeating } from "../solve.ts";
import type { Palettes } from "../palettes.ts";

/** The palettes as `arrange` takes them. */
export function flatten(palettes: Palettes): [Int32Array, Int32Array] {
  const starts = new Int32Array(palettes.length + 1);
  for (const [i, { length }] of palettes.entries()) {
    starts[i + 1] = starts[i] + length;
  }
  return [starts, Int32Array.from(palettes.flat())];
}

/** The matching's steps: its work, in a unit that no clock changes. */
export function stepsOn(palettes: Palettes): number {
  return bestSeating(new Groups(...flatten(palettes))).steps;
}
