import type { Case } from "../solve.ts";

/** Tries giving each problem to each person, or to nobody. O(4^N). */
export function bruteForce(cases: readonly Case[]): number[] {
  return cases.map(({ budgets, efforts }) => {
    function most(problem: number, left: readonly number[]): number {
      if (problem === efforts.length) return 0;
      const ifSolvedBy = efforts[problem].map((effort, person) =>
        effort > left[person]
          ? 0
          : 1 + most(problem + 1, left.with(person, left[person] - effort))
      );
      return Math.max(most(problem + 1, left), ...ifSolvedBy);
    }
    return most(0, budgets);
  });
}

export function isTiny(cases: readonly Case[]): boolean {
  const steps = cases.map(({ efforts }) => 4 ** efforts.length);
  return steps.reduce((sum, each) => sum + each) <= 4 ** 10;
}
