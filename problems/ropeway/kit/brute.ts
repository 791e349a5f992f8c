import type { Case } from "./cases.ts";

/** Tries every set of towers for every change. O(2^n n q). */
export function bruteForce(cases: readonly Case[]): number[] {
  return cases.flatMap(({ costs, forced, k, changes }) =>
    changes.map((change) => {
      function cheapest(at: number, lastSupport: number): number {
        if (at - lastSupport > k) return Infinity;
        if (at === costs.length - 1) return 0;
        const cost = at === change.position ? change.cost : costs[at];
        const withTower = cost + cheapest(at + 1, at);
        if (forced[at]) return withTower;
        return Math.min(withTower, cheapest(at + 1, lastSupport));
      }
      return cheapest(1, 0);
    })
  );
}

export function isTiny(cases: readonly Case[]): boolean {
  const steps = cases.map(({ costs, changes }) =>
    2 ** costs.length * changes.length
  );
  return steps.reduce((sum, each) => sum + each) <= 2 ** 24;
}
