import {
  type Field,
  MAX_SCALE,
  type Reading,
  type Tokens,
} from "../../lib/input/tokens.ts";
import type { Arena } from "../../lib/wasm/arena.ts";
import * as compiled from "./compiled.ts";

export const TITLE = "Intro: Dawn of a New Era";
export const HINT = "n, then for each scene its palette size m and m colours";

/** Scene i has the colours from `starts[i]` up to `starts[i + 1]`. */
export interface Scenes {
  readonly starts: Int32Array;
  readonly colours: Int32Array;
}

/** The statement's constraints, with each count multiplied by `scale`. */
export function limits(
  scale: number,
): Record<"scenes" | "paletteSize" | "colour", Field> {
  return {
    scenes: { name: "the number of scenes n", min: 2, max: 100_000 * scale },
    // Also the limit on the sum of the sizes.
    paletteSize: { name: "the palette size m", min: 1, max: 200_000 * scale },
    colour: { name: "a colour", min: 0, max: 1_000_000_000 },
  };
}

/** The tests also pass plain.ts as `solver`. */
export function* answer(
  tokens: Tokens,
  solver = compiled,
): Reading<Uint8Array> {
  const { arena, arrange, writeValueAndRow } = solver;
  const { starts, colours } = yield* readScenes(tokens, MAX_SCALE, arena);
  return writeValueAndRow(arrange(starts, colours));
}

export function* readScenes(
  tokens: Tokens,
  scale: number,
  arena: Arena,
): Reading<Scenes> {
  const { scenes, paletteSize, colour } = limits(scale);
  const n = yield* tokens.int(scenes);
  arena.clear();
  const starts = arena.ints(n + 1);
  // Pages that are never written cost nothing.
  const colours = arena.ints(paletteSize.max);
  yield* tokens.lists(paletteSize, colour, starts, colours);
  return { starts, colours };
}
