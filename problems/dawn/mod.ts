import { checkArray, checkInt, checkInts } from "../../lib/arguments.ts";
import { MAX_SCALE } from "../../lib/input/tokens.ts";
import { arrange } from "./compiled.ts";
import { limits } from "./format.ts";

/**
 * Orders scenes to get the most transitions: neighbours where the first one's
 * largest colour is in the second one's palette. `order` holds indices into
 * `palettes`. A colour repeated in a palette counts once.
 *
 * Constraints: 2 to 1,000,000 scenes; no empty palette; 2,000,000 colours in
 * all, each an integer from 0 to 10^9. Otherwise it throws a `RangeError` or a
 * `TypeError`.
 *
 * Complexity: O(n + sum of m) for each round of the matching. There are at most
 * n + 1 rounds, and usually fewer than ten.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { solveDawn } from "@upsolve/upsolve";
 *
 * assertEquals(solveDawn([[2, 3], [1], [1, 2]]), {
 *   transitions: 2,
 *   order: [1, 2, 0],
 * });
 * ```
 */
export function solveDawn(
  palettes: readonly ArrayLike<number>[],
): { transitions: number; order: number[] } {
  const { scenes, paletteSize, colour } = limits(MAX_SCALE);
  const n = checkArray(palettes, "palettes", scenes);
  const starts = new Int32Array(n + 1);
  for (let i = 0; i < n; i++) {
    checkInts(palettes[i], `palettes[${i}]`, paletteSize, colour);
    const sum = starts[i] + palettes[i].length;
    starts[i + 1] = checkInt(sum, "the number of colours in all", paletteSize);
  }
  const colours = new Int32Array(starts[n]);
  for (let i = 0; i < n; i++) colours.set(palettes[i], starts[i]);
  const answer = arrange(starts, colours);
  const order = Array.from(answer.subarray(1), (scene) => scene - 1);
  return { transitions: answer[0], order };
}
