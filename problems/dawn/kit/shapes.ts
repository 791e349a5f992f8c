import type { Shape } from "../../../lib/kit/problem.ts";
import { type Random, times } from "../../../lib/kit/random.ts";
import { limits } from "../format.ts";
import { shapeOf, TAILS, WORST } from "./hard.ts";
import type { Palettes } from "../palettes.ts";

const MAX_COLOUR = limits(1).colour.max;

/** Draws palettes whose colours are ranks: small integers in the right order. */
type Draw = (random: Random, scenes: number) => number[][];
/** Turns `count` ranks into rising colours. */
type Paint = (random: Random, count: number) => number[];

const spread: Paint = (random, count) => {
  const step = Math.floor(MAX_COLOUR / count);
  return times(count, (i) => {
    if (i === 0) return 0;
    return i === count - 1 ? MAX_COLOUR : i * step + random.int(0, step - 1);
  });
};
const lowest: Paint = (_, count) => times(count, (i) => i);
const highest: Paint = (_, count) =>
  times(count, (i) => MAX_COLOUR - count + 1 + i);
const powerOfTwo: Paint = (_, count) => {
  const step = 2 ** (31 - Math.clz32(MAX_COLOUR / count));
  return times(count, (i) => i * step);
};
const anyPaint: Paint = (random, count) =>
  random.pick([spread, lowest, highest, powerOfTwo])(random, count);

/** `width` is the mean palette size: the sum of m then caps the scenes. */
function shape(
  about: string,
  width: number,
  draw: Draw,
  paint: Paint = spread,
): Shape<Palettes> {
  return {
    about,
    make(random, size, scale): Palettes {
      let room = limits(scale).paletteSize.max;
      const scenes = Math.min(size, Math.floor(room / width));
      const drawn = draw(random, scenes).slice(0, scenes);
      while (drawn.length < 2) drawn.push([0]);
      const ranks = drawn.map((palette) => [...new Set(palette)])
        .filter((palette) => (room -= palette.length) >= 0);
      const top = ranks.flat().reduce((a, b) => Math.max(a, b));
      const colours = paint(random, top + 1);
      return random.shuffle(ranks).map((palette) =>
        random.shuffle(palette).map((rank) => colours[rank])
      );
    },
  };
}

/** Palettes of `least` to `most` colours out of `pool(scenes)`. */
function fromPool(
  least: number,
  most: number,
  pool: (scenes: number) => number,
): Draw {
  return (random, scenes) =>
    times(
      scenes,
      () => times(random.int(least, most), () => random.int(0, pool(scenes))),
    );
}

/**
 * Plays out a bipartite graph. Each left node is a scene of one colour, and
 * each right node a scene with its neighbours' colours under one of its own.
 */
function bipartite(neighbours: number[][]): number[][] {
  const { length } = neighbours;
  return neighbours.flatMap((left, i) => [[i], [...left, length + i]]);
}

/** Disjoint paths or cycles, of `nodes` left nodes in all. */
function zigzags(
  nodes: number,
  length: (index: number) => number,
  areCycles: boolean,
): number[][] {
  const neighbours: number[][] = [];
  for (let index = 0; neighbours.length < nodes; index++) {
    const first = neighbours.length;
    const last = Math.min(nodes, first + length(index)) - 1;
    for (let i = first; i < last; i++) neighbours.push([i, i + 1]);
    neighbours.push(areCycles ? [last, first] : [last]);
  }
  return bipartite(neighbours);
}

const grid: Draw = (_, scenes) => {
  // Left and right nodes alternate like a chessboard with an odd width.
  const nodes = scenes >> 1;
  const half = Math.floor(Math.sqrt(scenes) / 2);
  const width = 2 * half + 1;
  return bipartite(times(nodes, (i) => {
    const cell = 2 * i + 1;
    const column = cell % width;
    const around = [cell - width, cell + width];
    if (column > 0) around.push(cell - 1);
    if (column < width - 1) around.push(cell + 1);
    return around.filter((at) => at >= 0 && at < 2 * nodes).map((at) => at / 2);
  }));
};

/** Low colours lead into a middle one, which must split to lead high ones. */
const fan: Draw = (random, scenes) => {
  const runs = Math.ceil(scenes / 3);
  const middle = runs;
  return times(runs, (i) => [[i], [i, middle], [middle, middle + 1 + i]]).flat()
    .map((palette) =>
      random.oneIn(8) ? [...palette, random.int(0, middle)] : palette
    );
};

/** Right node i has left node i and earlier ones, so only i to i is perfect. */
const decoys: Draw = (random, scenes) =>
  bipartite(times(scenes >> 1, (i) => {
    const earlier = (): number => Math.max(0, i - random.int(1, 10));
    return [i, earlier(), earlier()];
  }));

const puzzle: Draw = (random, scenes) => {
  if (scenes >= 5 && random.oneIn(4)) return fan(random, scenes);
  const pool = random.int(1, scenes + 2);
  const most = random.pick([2, 2, 3, 4]);
  return fromPool(1, most, () => pool)(random, scenes);
};

const puzzles: Draw = (random, scenes) => {
  const all: number[][] = [];
  for (let base = 0; all.length < scenes; base += 16) {
    for (const ranks of puzzle(random, random.int(2, 12))) {
      all.push(ranks.map((rank) => base + rank));
    }
  }
  return all;
};

export const small: Shape<Palettes> = shape(
  "a varied puzzle, now and then with a colour that must be split",
  2,
  puzzle,
  anyPaint,
);

export const shapes: Record<string, Shape<Palettes>> = {
  "random": shape(
    "random palettes of 2 to 10 colours",
    6,
    fromPool(2, 10, (n) => n),
  ),
  "random-pairs": shape(
    "random palettes of 2 colours",
    2,
    fromPool(2, 2, (n) => n >> 1),
  ),
  "near-window": shape(
    "4 colours from a window that slides along",
    4,
    (random, n) => times(n, (i) => times(4, () => i + random.int(0, 20))),
    highest,
  ),
  "few-colours": shape(
    "300 colours shared by all scenes",
    2,
    fromPool(2, 2, () => 299),
  ),
  "triples": shape(
    "three scenes to each main colour",
    2,
    (random, n) =>
      times(n, (i) => {
        const main = Math.floor(i / 3);
        return [main, random.int(0, main)];
      }),
  ),
  "chain": shape(
    "one long chain",
    2,
    (_, n) => times(n, (i) => [i, i + 1]),
    lowest,
  ),
  "long-path": shape(
    "one long alternating path",
    2,
    (_, n) => zigzags(n >> 1, () => n, false),
  ),
  "long-cycles": shape(
    "a few long alternating cycles",
    2,
    (_, n) => zigzags(n >> 1, () => 1 + (n >> 3), true),
  ),
  "many-paths": shape(
    "alternating paths of every length",
    2,
    (_, n) => zigzags(n >> 1, (i) => i + 1, false),
  ),
  "grid": shape("a matching in a grid", 3, grid),
  "huge-palette": {
    about: "one palette that has most of the colours",
    make(random, size, scale): Palettes {
      const room = limits(scale).paletteSize.max;
      const others = Math.ceil(size / 10);
      const colours = spread(random, Math.min(room, 2 * size) - others);
      return random.shuffle([
        ...times(others, () => [random.pick(colours)]),
        random.shuffle(colours),
      ]);
    },
  },
  "powers-of-two": shape(
    "multiples of a power of two, against weak hashes",
    2,
    fromPool(2, 2, (n) => n),
    powerOfTwo,
  ),
  "split-colour": shape("one colour that must be split into many runs", 2, fan),
  "one-colour": shape(
    "the same palette in every scene",
    2,
    (_, n) => times(n, () => [0, 1]),
  ),
  "no-links": shape(
    "no colour used twice",
    2,
    (_, n) => times(n, (i) => [2 * i, 2 * i + 1]),
  ),
  "many-puzzles": shape(
    "thousands of small puzzles side by side",
    2,
    puzzles,
    anyPaint,
  ),
  "near-groups": shape(
    "groups of 4, each scene with one of the 1,000 colours below",
    2,
    (random, n) =>
      times(n, (i) => {
        const main = Math.floor(i / 4);
        return [main, Math.max(0, main - random.int(1, 1000))];
      }),
  ),
  "decoys": shape("a unique perfect matching among decoy edges", 2.5, decoys),
  "tails": shapeOf("free seats at many distances behind a tangle", TAILS),
  "band-and-tails": shapeOf("the most steps that a search has found", WORST),
};
