// The method and its proof are in docs/ropeway.md.

/** Arrays go by position. The stations, 0 and n + 1, cost nothing. */
export interface Line {
  readonly n: number;
  readonly maxGap: number;
  readonly costs: Int32Array;
  /** 1 where a tower must stand, else 0. */
  readonly forced: Uint8Array;
}

/** Prices changes to one line after another, reusing its memory. */
export class Solver {
  /** The cost of the cheapest plan, with no change. */
  total = 0;
  /** 1 at the towers of that plan. */
  built: Uint8Array = new Uint8Array(0);

  #line!: Line;
  // The cheapest way from the foot, or the top, to a tower at each position.
  // Only their differences are used, which fit in 32 bits, so they may wrap.
  #fromFoot: Int32Array = new Int32Array(0);
  #fromTop: Int32Array = new Int32Array(0);
  #older: Int32Array = new Int32Array(0);
  #detours = new Map<number, number>();

  /** O(n). */
  load(line: Line): this {
    const { n, maxGap, costs, forced } = this.#line = line;
    if (this.built.length < costs.length) {
      this.built = new Uint8Array(costs.length);
      this.#fromFoot = new Int32Array(costs.length);
      this.#fromTop = new Int32Array(costs.length);
      this.#older = new Int32Array(costs.length);
    }
    sweep(costs, forced, maxGap, 0, n + 1, this.#fromFoot, this.#older);
    sweep(costs, forced, maxGap, n + 1, 0, this.#fromTop, this.#older);
    this.total = trace(costs, forced, n, this.#fromFoot, this.built);
    this.#detours.clear();
    return this;
  }

  /** The cheapest total if a tower at `at` cost `cost`. Amortised O(1). */
  totalWith(at: number, cost: number): number {
    const { n, costs, forced } = this.#line;
    const rise = cost - costs[at];
    if (forced[at]) return this.total + rise;
    if (this.built[at]) return this.total + Math.min(rise, this.#detour(at));
    const through = this.#fromFoot[at] + this.#fromTop[at] - costs[at];
    const slack = (through - this.#fromFoot[n + 1]) | 0;
    return this.total + Math.min(0, slack + rise);
  }

  /**
   * The extra cost of doing without the plan's tower at `at`. It takes O(k),
   * once for each of the plan's O(n / k) unforced towers.
   */
  #detour(at: number): number {
    let least = this.#detours.get(at);
    if (least !== undefined) return least;
    const { n, maxGap, costs } = this.#line;
    const fromFoot = this.#fromFoot, fromTop = this.#fromTop;
    // `landing` is the best tower after `at` that is in reach of `left`.
    let landing = least = Infinity;
    for (let right = at + 1; right < at + maxGap; right++) {
      const left = right - maxGap;
      if (right <= n + 1) {
        landing = Math.min(landing, (fromTop[right] - fromTop[at]) | 0);
      }
      if (left >= 0) {
        const takeOff = (fromFoot[left] - fromFoot[at]) | 0;
        least = Math.min(least, takeOff + landing + costs[at]);
      }
    }
    this.#detours.set(at, least);
    return least;
  }
}

/** A forced tower is paid for in any case, so the search sees it as free. */
function price(costs: Int32Array, forced: Uint8Array, at: number): number {
  return costs[at] & (forced[at] - 1);
}

/** The lesser of two wrapped totals less than 2^31 apart, with no branch. */
function lesser(a: number, b: number): number {
  const difference = (a - b) | 0;
  return (b + (difference & (difference >> 31))) | 0;
}

/**
 * Sets best[i] to the price of i plus the least of the k entries before it.
 * Those k are the end of the previous block of k and the start of this one:
 * `older` holds that block's suffix minima, `newer` this one's minimum so far.
 */
function sweep(
  costs: Int32Array,
  forced: Uint8Array,
  k: number,
  first: number,
  last: number,
  best: Int32Array,
  older: Int32Array,
): void {
  const step = first < last ? 1 : -1;
  best[first] = 0;
  older.fill(0, 0, k);
  for (let at = first, offset = 0, newer = 0; at !== last;) {
    at += step;
    const cheapest = lesser(older[offset], newer);
    const total = best[at] = (cheapest + price(costs, forced, at)) | 0;
    newer = lesser(newer, total);
    if (++offset < k) continue;
    let least = newer = total;
    for (let back = at; offset > 0; back -= step) {
      older[--offset] = least = lesser(best[back], least);
    }
  }
}

/** Marks a cheapest plan in `built`, from the top down, and returns its cost. */
function trace(
  costs: Int32Array,
  forced: Uint8Array,
  n: number,
  fromFoot: Int32Array,
  built: Uint8Array,
): number {
  let total = 0;
  // `wanted` is what the next tower down must have cost to reach.
  for (let at = n, wanted = fromFoot[n + 1]; at > 0; at--) {
    const onRoute = +(fromFoot[at] === wanted);
    wanted = (wanted - (price(costs, forced, at) & -onRoute)) | 0;
    total += costs[at] & -(built[at] = onRoute | forced[at]);
  }
  return total;
}
