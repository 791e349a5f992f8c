import { fitLine, fitLines, plural } from "../../../lib/kit/text.ts";
import { assign } from "../assign.ts";
import type { Case } from "../solve.ts";

interface Member {
  readonly problems: number[];
  readonly effort: number;
  readonly budget: number;
}

export function plan(cases: readonly Case[]): unknown {
  return { cases: cases.map(planOf) };
}

export function explain(cases: readonly Case[]): string[] {
  return fitLines(cases, 10, "case", (current, index) => {
    const { solved, members } = planOf(current);
    return [
      `Case ${index + 1}: ${solved} of ${
        plural(current.efforts.length, "problem")
      } solved`,
      ...members.map(({ problems, effort, budget }, person) =>
        fitLine(
          `  Member ${person + 1}: effort ${effort} of ${budget}, solves`,
          problems.length ? problems : ["nothing"],
        )
      ),
    ];
  });
}

function planOf(current: Case): { solved: number; members: Member[] } {
  const assigned = assign(current);
  const members = assigned.map((problems, person) => ({
    problems: problems.map((index) => index + 1),
    effort: problems.reduce(
      (sum, index) => sum + current.efforts[index][person],
      0,
    ),
    budget: current.budgets[person],
  }));
  return { solved: assigned.flat().length, members };
}
