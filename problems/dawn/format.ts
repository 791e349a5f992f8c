import {
  type Field,
  MAX_SCALE,
  type Reading,
  type Tokens,
} from "../../lib/tokens.ts";
import type { Palettes } from "./groups.ts";
import { arrange } from "./solve.ts";

export const HINT = "n, then for each scene its number of colours and the colours";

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

export function* read(tokens: Tokens, scale: number): Reading<Palettes> {
  const { scenes, paletteSize, colour } = limits(scale);
  const n = yield* tokens.int(scenes);
  const starts = new Int32Array(n + 1);
  // Pages that are never written cost nothing.
  const colours = new Int32Array(paletteSize.max);
  for (let scene = 0; scene < n; scene++) {
    const end = starts[scene] + (yield* tokens.int(paletteSize));
    tokens.checkSum("the sum of m", end, paletteSize.max);
    yield* tokens.ints(colour, colours, starts[scene], end);
    starts[scene + 1] = end;
  }
  return { starts, colours: colours.subarray(0, starts[n]) };
}

export function* answer(tokens: Tokens): Reading<string> {
  const { transitions, order } = arrange(yield* read(tokens, MAX_SCALE));
  return `${transitions}\n${order.map((scene) => scene + 1).join(" ")}\n`;
}
