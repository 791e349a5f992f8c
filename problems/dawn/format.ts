import {
  type Field,
  MAX_SCALE,
  type Reading,
  type Tokens,
} from "../../lib/input/tokens.ts";
import { writeValueAndRow } from "../../lib/writer.ts";
import { arrange } from "./compiled.ts";

export const HINT = "n, then for each scene its palette size m and m colours";

/** Each scene's colours. */
export type Palettes = readonly (readonly number[])[];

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

export function* answer(tokens: Tokens): Reading<Uint8Array> {
  const { starts, items } = yield* readFlat(tokens, MAX_SCALE);
  return writeValueAndRow(arrange(starts, items));
}

function* readFlat(tokens: Tokens, scale: number): ReturnType<Tokens["lists"]> {
  const { scenes, paletteSize, colour } = limits(scale);
  return yield* tokens.lists(yield* tokens.int(scenes), paletteSize, colour);
}

export function* read(tokens: Tokens, scale: number): Reading<Palettes> {
  const { starts, items } = yield* readFlat(tokens, scale);
  return Array.from(
    starts.subarray(1),
    (end, scene) => [...items.subarray(starts[scene], end)],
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
