import type { Shape } from "../../../lib/kit/problem.ts";
import { type Random, times } from "../../../lib/kit/random.ts";
import { limits } from "../format.ts";
import type { Case } from "../solve.ts";
import type { Triple } from "../table.ts";

const MAX = limits(1).budget.max;

/** A value for each person, forced into range. */
export function triple(make: (person: number) => number): Triple {
  const inRange = (person: number): number =>
    Math.max(1, Math.min(MAX, make(person)));
  return [inRange(0), inRange(1), inRange(2)];
}

/** One case, with the same budget for all three. */
function shape(
  about: string,
  efforts: (random: Random) => Triple,
  budget: number = MAX,
): Shape<Case[]> {
  return {
    about,
    make: (random, size) => [{
      budgets: triple(() => budget),
      efforts: times(size, () => efforts(random)),
    }],
  };
}

function between(min: number, max: number): (random: Random) => Triple {
  return (random) => triple(() => random.int(min, max));
}

/** Budgets that some assignment uses to the last unit, or misses by one. */
function tightCase(
  random: Random,
  n: number,
  draw: (random: Random) => Triple,
): Case {
  const efforts = times(n, () => draw(random));
  const spent = [0, 0, 0];
  for (const effort of efforts) {
    const person = random.int(0, 2);
    if (spent[person] + effort[person] <= MAX) spent[person] += effort[person];
  }
  return { budgets: triple((i) => spent[i] - random.pick([0, 0, 1])), efforts };
}

function anyCase(random: Random, n: number): Case {
  const top = random.pick([3, 10, 60, MAX]);
  const base = random.pick([100, 125, 166, 250]);
  const draw = random.pick([
    between(1, top),
    between(base - 1, base + 1),
    (random: Random): Triple => triple(() => random.edgy(1, top)),
    alike(top),
  ]);
  if (random.oneIn(2)) return tightCase(random, n, draw);
  const most = Math.min(MAX, 2 * top);
  return {
    budgets: triple(() => random.edgy(1, most)),
    efforts: times(n, () => draw(random)),
  };
}

function alike(top: number): (random: Random) => Triple {
  return (random) => {
    const effort = random.int(1, top);
    return triple(() => effort + (random.oneIn(4) ? 1 : 0));
  };
}

function mixed(
  about: string,
  count: (random: Random, size: number) => number,
): Shape<Case[]> {
  return {
    about,
    make: (random, size) =>
      random.split(size, Math.min(size, count(random, size))).map((n) =>
        anyCase(random, n)
      ),
  };
}

export const small: Shape<Case[]> = mixed(
  "one to three varied cases",
  (random) => random.pick([1, 1, 2, 3]),
);

export const shapes: Record<string, Shape<Case[]>> = {
  "all-fit": shape("efforts so low that every problem fits", between(1, 4)),
  "most-fit": shape("efforts so that nearly all problems fit", between(1, 32)),
  "few-fit": shape("efforts so that few problems fit", between(40, MAX)),
  "alike": shape("three people with almost the same efforts", alike(30)),
  "odd-budgets": shape(
    "even efforts and odd budgets",
    (random) => triple(() => 2 * random.int(1, 20)),
    MAX - 1,
  ),
  "useless-third": shape(
    "a third person who can solve one problem at most",
    (random) => triple((i) => i === 2 ? MAX : random.int(1, 20)),
  ),
  "tight": {
    about: "budgets that are used to the last unit",
    seeds: 4,
    make: (random, size) => [tightCase(random, size, between(5, 16))],
  },
  "many-cases": {
    about: "200 cases of one problem, with large budgets",
    make: (random, size) =>
      times(
        size,
        () => ({
          budgets: between(MAX - 20, MAX)(random),
          efforts: [between(MAX - 20, MAX)(random)],
        }),
      ),
  },
  "tiny-cases": {
    ...mixed(
      "cases of about 6 problems, in every style",
      (_, size) => Math.ceil(size / 6),
    ),
    seeds: 25,
  },
};
