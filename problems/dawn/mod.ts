import { checkArray, checkInt, checkInts } from "../../lib/arguments.ts";
import { MAX_SCALE } from "../../lib/input/tokens.ts";
import { type TextSolver, textSolver } from "../../lib/text_solver.ts";
import { compare } from "./check.ts";
import { arena, arrange } from "./compiled.ts";
import { answer, limits, TITLE } from "./format.ts";

export const dawn: TextSolver = textSolver(
  { title: TITLE, timeLimitSeconds: 3, memoryLimitMb: 512 },
  answer,
  compare,
);

/**
 * Orders scenes to get the most transitions: neighbours where the first one's
 * largest colour is in the second one's palette. `order` holds indices into
 * `palettes`. A colour repeated in a palette counts once.
 *
 * Constraints: 2 to 1,000,000 scenes; no empty palette; 2,000,000 colours in
 * all, each an integer from 0 to 10^9. Otherwise it throws a `RangeError` or a
 * `TypeError`.
 *
 * Complexity: O(M sqrt(n)) time and O(M) memory, where M is n plus the sum of m.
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
  const offsets = new Int32Array(n + 1);
  for (let i = 0; i < n; i++) {
    checkInts(palettes[i], `palettes[${i}]`, paletteSize, colour);
    const sum = offsets[i] + palettes[i].length;
    offsets[i + 1] = checkInt(sum, "the number of colours in all", paletteSize);
  }
  arena.clear();
  const starts = arena.ints(n + 1);
  const colours = arena.ints(offsets[n]);
  starts.set(offsets);
  for (let i = 0; i < n; i++) colours.set(palettes[i], starts[i]);
  const result = arrange(starts, colours);
  const order = Array.from(result.subarray(1), (scene) => scene - 1);
  return { transitions: result[0], order };
}
