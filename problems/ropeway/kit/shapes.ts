import type { Shape } from "../../../lib/kit/problem.ts";
import { type Random, times } from "../../../lib/kit/random.ts";
import { gapOn, limits } from "../format.ts";
import type { Case } from "./cases.ts";

const MAX_COST = limits(1).cost.max;

interface Style {
  /** The k wanted for case number `index`. It is cut to what is allowed. */
  gap(random: Random, index: number, n: number): number;
  cost(random: Random, at: number, n: number): number;
  /** One position in this many is forced. */
  forcedOdds?: number;
}

const widest: Style["gap"] = () => Infinity;
const narrow: Style["gap"] = (_, index) => [2, 3, 1][index % 3];
const anyCost: Style["cost"] = (random) => random.int(1, MAX_COST);
const nearMax: Style["cost"] = (random) => MAX_COST - random.int(0, 2);
const anyLength: Style["cost"] = (random) =>
  random.int(1, 10 ** random.int(1, 9));
const rising: Style["cost"] = (_, at, n) => at * Math.floor(MAX_COST / n);

/** One case for each length, sharing out the sums of k and q. */
function makeCases(
  random: Random,
  lengths: number[],
  scale: number,
  styleOf: () => Style,
  changesWanted: (n: number) => number,
): Case[] {
  const limit = limits(scale);
  let gapsLeft = limit.gapSum - lengths.length;
  let changesLeft = limit.changesSum - lengths.length;
  return lengths.map((n, index) => {
    const { gap, cost, forcedOdds } = styleOf();
    const k = Math.min(
      gap(random, index, n),
      gapOn(n, limit.gap).max,
      gapsLeft + 1,
    );
    const q = Math.min(changesWanted(n), limit.changes.max, changesLeft + 1);
    gapsLeft -= k - 1;
    changesLeft -= q - 1;
    const costs = new Int32Array(n + 2);
    const forced = new Uint8Array(n + 2);
    for (let at = 1; at <= n; at++) {
      costs[at] = cost(random, at, n);
      if (forcedOdds && random.oneIn(forcedOdds)) forced[at] = 1;
    }
    const changes = times(q, () => {
      const at = changedPosition(random, costs, k);
      const nearby = costs[at] + random.pick([-1, 1]);
      const value = random.pick([
        1,
        MAX_COST,
        nearby,
        cost(random, random.int(1, n), n),
      ]);
      return { position: at, cost: Math.max(1, Math.min(MAX_COST, value)) };
    });
    return { costs, forced, k, changes };
  });
}

/** A random position is seldom in the best plan; a locally cheapest one often is. */
function changedPosition(random: Random, costs: Int32Array, k: number): number {
  const n = costs.length - 2;
  let best = random.oneIn(8) ? random.edgy(1, n) : random.int(1, n);
  if (random.oneIn(3)) {
    const last = Math.min(n, best + Math.min(k, limits(1).gap.max) - 1);
    for (let at = best; at <= last; at++) {
      if (costs[at] < costs[best]) best = at;
    }
  }
  return best;
}

/** As few cases as the limit on n allows, each with all the changes it can have. */
function shape(about: string, style: Style): Shape<Case[]> {
  return {
    about,
    make(random, size, scale): Case[] {
      const most = limits(scale).positions.max;
      const lengths = times(
        Math.ceil(size / most),
        (i) => Math.min(most, size - i * most),
      );
      return makeCases(random, lengths, scale, () => style, (n) => n);
    },
  };
}

function anyStyle(random: Random): Style {
  return {
    gap: (random, _, n) =>
      random.oneIn(2) ? random.int(1, 4) : random.edgy(1, n + 1),
    cost: random.pick<Style["cost"]>([
      anyCost,
      nearMax,
      anyLength,
      rising,
      (random) => random.int(1, 3),
      (random) => random.int(1, 20),
      (random) => random.edgy(1, MAX_COST),
    ]),
    forcedOdds: random.pick([0, 0, 1, 2, 4, 8]),
  };
}

/** Cases of random lengths, about `count(...)` of them. */
function mixed(
  about: string,
  count: (random: Random, size: number) => number,
  mostChanges: number,
): Shape<Case[]> {
  return {
    about,
    make(random, size, scale): Case[] {
      const { cases, positions } = limits(scale);
      const lengths = random.split(
        size,
        Math.min(count(random, size), size, cases.max),
      )
        .map((n) => Math.min(n, positions.max));
      return makeCases(
        random,
        lengths,
        scale,
        () => anyStyle(random),
        () => random.int(1, mostChanges),
      );
    },
  };
}

export const small: Shape<Case[]> = mixed(
  "one to three varied cases",
  (random) => random.pick([1, 1, 2, 3]),
  4,
);

export const shapes: Record<string, Shape<Case[]>> = {
  "wide": shape("k = 3000 and random costs", { gap: widest, cost: anyCost }),
  "narrow": shape("k from 1 to 3", { gap: narrow, cost: anyCost }),
  "sparse-forced": shape("a forced tower every few thousand positions", {
    gap: widest,
    cost: anyCost,
    forcedOdds: 5000,
  }),
  "dense-forced": shape("half of the towers forced", {
    gap: widest,
    cost: anyCost,
    forcedOdds: 2,
  }),
  "rising": shape("costs that rise, so no candidate is ever beaten", {
    gap: widest,
    cost: rising,
  }),
  "mixed-lengths": shape("costs of 1 to 10 digits, k up to 100", {
    gap: (random) => random.int(2, 100),
    cost: anyLength,
    forcedOdds: 500,
  }),
  "near-ties": shape("large costs that differ by one or two", {
    gap: widest,
    cost: nearMax,
  }),
  "largest-total": shape("k = 1 and large costs: totals near 5e14", {
    gap: () => 1,
    cost: nearMax,
  }),
  "many-cases": mixed(
    "thousands of short cases",
    (_, size) => Math.ceil(size / 200),
    1,
  ),
  "tiny-cases": {
    about: "up to 1,500 cases of about 8 positions, in every style",
    make: (random, size, scale) =>
      mixed("", (_, size) => Math.ceil(size / 8), 10).make(
        random,
        Math.min(size, 12_000),
        scale,
      ),
  },
};
