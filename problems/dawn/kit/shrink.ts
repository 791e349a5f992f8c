import {
  ranks,
  shorter,
  simplerList,
  type Steps,
} from "../../../lib/kit/shrink.ts";
import type { Palettes } from "../palettes.ts";

export function* simplify(palettes: Palettes): Steps<Palettes> {
  yield* simplerList(palettes, 2, (palette) => shorter(palette, 1));

  const recolour = (change: (colour: number) => number): Palettes =>
    palettes.map((palette) => [...new Set(palette.map(change))]);
  const colours = [...new Set(palettes.flat())].sort((a, b) => a - b);
  // Merging neighbouring colours shortens a chain without breaking it.
  for (let i = 1; i < colours.length; i++) {
    yield () =>
      recolour((colour) => colour === colours[i] ? colours[i - 1] : colour);
  }
  if (colours.at(-1)! > colours.length) yield () => recolour(ranks(colours));
  yield () => palettes.map((palette) => palette.toSorted((a, b) => a - b));
}
