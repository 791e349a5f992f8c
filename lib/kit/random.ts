/** Seeded random numbers. Integer arithmetic keeps them the same everywhere. */
export class Random {
  #state: number;

  constructor(seed: number) {
    // Mixed, or neighbouring seeds would give shifted copies of one sequence.
    this.#state = mix(seed);
  }

  /** From `min` to `max`, both included. */
  int(min: number, max: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const fraction = (mix(this.#state) >>> 0) / 2 ** 32;
    return min + Math.floor(fraction * (max - min + 1));
  }

  /** Like `int`, but half the time at or next to an end of the range. */
  edgy(min: number, max: number): number {
    if (this.oneIn(2)) return this.int(min, max);
    const inset = Math.min(this.oneIn(3) ? 1 : 0, max - min);
    return this.oneIn(2) ? min + inset : max - inset;
  }

  oneIn(odds: number): boolean {
    return this.int(1, odds) === 1;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)];
  }

  /** Shuffles in place. */
  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.int(0, i);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }

  /** `parts` positive integers that add up to `total`. */
  split(total: number, parts: number): number[] {
    const cuts = times(parts - 1, () => this.int(0, total - parts));
    const ends = [0, ...cuts.sort((a, b) => a - b), total - parts];
    return times(parts, (i) => ends[i + 1] - ends[i] + 1);
  }
}

function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** The array of `make(0)` to `make(count - 1)`. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < count; i++) items.push(make(i));
  return items;
}
