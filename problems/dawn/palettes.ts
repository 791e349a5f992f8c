// dawn's input as plain arrays, which are easy to make, shrink and check.
import type { Reading, Tokens } from "../../lib/input/tokens.ts";
import { plainArena } from "../../lib/wasm/arena.ts";
import { limits, readScenes } from "./format.ts";

/** Each scene's colours. */
export type Palettes = readonly (readonly number[])[];

export function mainColour(palette: readonly number[]): number {
  return palette.reduce((a, b) => Math.max(a, b));
}

export function* read(tokens: Tokens, scale: number): Reading<Palettes> {
  const { starts, colours } = yield* readScenes(tokens, scale, plainArena);
  return Array.from(
    starts.subarray(1),
    (end, scene) => [...colours.subarray(starts[scene], end)],
  );
}

/** The solver takes a repeated colour as one; the statement forbids it. */
export function* validate(tokens: Tokens): Reading<void> {
  const { scenes, paletteSize, colour } = limits(1);
  let sum = 0;
  for (let left = yield* tokens.int(scenes); left > 0; left--) {
    const size = yield* tokens.int(paletteSize);
    tokens.checkSum(paletteSize, sum += size, paletteSize.max);
    for (const seen = new Set<number>(); seen.size < size;) {
      const next = yield* tokens.int(colour);
      if (seen.has(next)) {
        throw tokens.error("distinct colours in a palette", `${next} again`);
      }
      seen.add(next);
    }
  }
}

export function write(palettes: Palettes): string {
  const rows = palettes.map((colours) =>
    `${colours.length} ${colours.join(" ")}\n`
  );
  return `${palettes.length}\n${rows.join("")}`;
}
