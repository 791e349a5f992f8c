import { type Case, pairs } from "../format.ts";

/** Tries every set of towers for every change. O(2^n n q). */
export function bruteForce(cases: readonly Case[]): number[] {
  return cases.flatMap(({ costs, forced, k, changes }) =>
    pairs(changes).map(([changed, newCost]) => {
      function cheapest(at: number, lastSupport: number): number {
        if (at - lastSupport > k) return Infinity;
        if (at === costs.length - 1) return 0;
        const build = (at === changed ? newCost : costs[at]) +
          cheapest(at + 1, at);
        return forced[at]
          ? build
          : Math.min(build, cheapest(at + 1, lastSupport));
      }
      return cheapest(1, 0);
    })
  );
}
