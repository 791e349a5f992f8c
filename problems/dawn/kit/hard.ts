// One family of inputs, with a part that is slow for each of our matchings.
//
// In the band, each scene has colours a little below its own. Augmenting paths
// there have many lengths, so Hopcroft-Karp needs many phases.
//
// In the tails, a full tangle lies between the heads and the free seats. Each
// free seat ends a tail, and no two tails are as long, so push-relabel leads
// every head to the same one.
import type { Shape } from "../../../lib/kit/problem.ts";
import { type Random, times } from "../../../lib/kit/random.ts";
import { limits } from "../format.ts";
import type { Palettes } from "../palettes.ts";

/** Counts are shares, so that a recipe has a meaning at every size. */
export interface Recipe {
  /** The share of the colours that is in the band. The rest is in the tails. */
  readonly band: number;
  /** The scenes in each of the band's groups, on average. */
  readonly groupSize: number;
  /** The share of the band below a scene that its other colours come from. */
  readonly reach: number;
  /** How many of those a scene has, on average. */
  readonly choices: number;
  /** The tangle's seats, as a share of the tails' colours. */
  readonly tangle: number;
  /** How many more seats each holder in the tangle may take, on average. */
  readonly degree: number;
  /** The share of the tangle that those come from. */
  readonly span: number;
  /** The heads, over the square root of the tails' colours. */
  readonly heads: number;
  /** How much longer each tail is than the last. */
  readonly step: number;
  /** The share of the band's scenes that may also sit in the tangle. */
  readonly intoTangle: number;
  /** The share of the tangle's holders that may also sit in the band. */
  readonly intoBand: number;
}

export const TAILS: Recipe = {
  band: 0,
  groupSize: 6,
  reach: 0.03,
  choices: 1,
  tangle: 0.027,
  degree: 4,
  span: 1,
  heads: 0.26,
  step: 9,
  intoTangle: 0,
  intoBand: 0,
};

/** The recipe with the most steps that tools/dawn_attack.ts has found. */
export const WORST: Recipe = {
  band: 0.54,
  groupSize: 6,
  reach: 0.015,
  choices: 1.7,
  tangle: 0.1,
  degree: 3.2,
  span: 0.97,
  heads: 0.31,
  step: 4,
  intoTangle: 0.001,
  intoBand: 0.0001,
};

export function shapeOf(about: string, recipe: Recipe): Shape<Palettes> {
  return {
    about,
    make(random, size, scale): Palettes {
      let room = Math.min(2 * size, limits(scale).paletteSize.max);
      const drawn = new Drawing(random, recipe, room).palettes();
      // Any scenes are a valid input, so what does not fit is dropped.
      const kept = drawn.map((palette) => [...new Set(palette)])
        .filter((palette) => (room -= palette.length) >= 0).slice(0, size);
      while (kept.length < 2) kept.push([0]);
      return kept;
    },
  };
}

/**
 * From 0 up, the colours are the tangle's seats and then the paths'. The band's
 * begin at `room`. Those from twice that are each in one scene.
 */
class Drawing {
  #random: Random;
  #recipe: Recipe;
  #room: number;
  #tailRoom: number;
  #seats: number;
  #bandScenes: number;
  #groups: number;
  #nextOnPath: number;
  #nextUnique: number;
  #paths: number[][] = [];

  constructor(random: Random, recipe: Recipe, room: number) {
    const width = Math.max(2, 1 + recipe.choices + recipe.intoTangle);
    this.#random = random;
    this.#recipe = recipe;
    this.#room = room;
    this.#tailRoom = Math.floor(room * (1 - recipe.band));
    this.#seats = Math.floor(this.#tailRoom * recipe.tangle);
    this.#bandScenes = Math.floor((room - this.#tailRoom) / width);
    this.#groups = Math.ceil(this.#bandScenes / recipe.groupSize);
    this.#nextOnPath = this.#seats;
    this.#nextUnique = 2 * room;
  }

  /** In the tails, a palette starts with the seat that a greedy start gives it. */
  palettes(): number[][] {
    const band = times(this.#bandScenes, (i) => this.#bandScene(i));
    if (this.#seats === 0) return this.#random.shuffle(band);
    const seats = times(this.#seats, (seat) => [seat]);
    const holders = times(this.#seats, (seat) => this.#holder(seat));
    const headCount = Math.ceil(this.#recipe.heads * Math.sqrt(this.#tailRoom));
    const heads = times(headCount, (i) => this.#head(i));
    const used = [seats, holders, heads, this.#paths].flat(2).length;
    this.#addTails(holders, this.#tailRoom - used);
    const others = [band, seats, holders, this.#paths].flat();
    return [...this.#random.shuffle(others), ...heads];
  }

  #bandScene(index: number): number[] {
    const { groupSize, reach, choices, intoTangle } = this.#recipe;
    const main = Math.floor(index / groupSize);
    const lowest = main - Math.ceil(reach * this.#groups);
    const below = this.#some(choices, lowest, main - 1);
    const own = [main, ...below].map((group) =>
      this.#room + Math.max(0, group)
    );
    const links = this.#some(intoTangle, 0, this.#seats - 1);
    return this.#random.shuffle([...own, ...links]);
  }

  #holder(seat: number): number[] {
    const { span, degree, intoBand } = this.#recipe;
    const offsets = this.#some(degree, 1, Math.ceil(span * this.#seats));
    const near = [0, 1, ...offsets].map((by) => (seat + by) % this.#seats);
    const links = this.#some(
      intoBand,
      this.#room,
      this.#room + this.#groups - 1,
    );
    return [...near, ...links, this.#nextUnique++];
  }

  /** A head walks a path into the tangle. The first few arrive early, and widely. */
  #head(index: number): number[] {
    const isEarly = index < 3;
    const { bottom, top } = this.#addPath(isEarly ? 2 + 3 * index : 11);
    const width = isEarly ? 1 + this.#seats / 16 : 2;
    const into = this.#some(width, 0, this.#seats - 1);
    this.#paths.push([top, ...into, this.#nextUnique++]);
    return [bottom, this.#nextUnique++];
  }

  #addTails(holders: number[][], room: number): void {
    for (let count = 1;; count++) {
      const length = 2 + Math.floor(count * this.#recipe.step);
      room -= 3 * length;
      if (room < 0) return;
      this.#random.pick(holders).splice(1, 0, this.#addPath(length).bottom);
    }
  }

  /** Each of a path's holders can move up by one, and its top seat is free. */
  #addPath(length: number): { bottom: number; top: number } {
    const bottom = this.#nextOnPath;
    const top = bottom + length - 1;
    this.#nextOnPath = top + 2;
    this.#paths.push([bottom], [bottom + 1]);
    for (let seat = bottom; seat < top; seat++) {
      this.#paths.push([seat, seat + 1, seat + 2]);
    }
    return { bottom, top };
  }

  /** On average `mean` integers from `min` to `max`, or none if there are none. */
  #some(mean: number, min: number, max: number): number[] {
    if (max < min) return [];
    const count = Math.floor(mean + this.#random.int(0, 999_999) / 1e6);
    return times(count, () => this.#random.int(min, max));
  }
}
