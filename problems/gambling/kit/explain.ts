import { fitLine, fitLines, plural } from "../../../lib/kit/text.ts";
import { assign } from "../assign.ts";
import type { Case } from "../solve.ts";

interface Member {
  readonly problems: number[];
  readonly effort: number;
  readonly budget: number;
}

interface Plan {
  readonly solved: number;
  readonly members: Member[];
}

export function plan(cases: readonly Case[]): { cases: Plan[] } {
  return { cases: cases.map(planOf) };
}

export function explain(cases: readonly Case[]): string[] {
  return fitLines(cases, 10, "case", (_, index) => explainAnswer(cases, index));
}

export function explainAnswer(cases: readonly Case[], index: number): string[] {
  const { solved, members } = planOf(cases[index]);
  const all = plural(cases[index].efforts.length, "problem");
  return [
    `Case ${index + 1}: ${solved} of ${all} solved`,
    ...members.map(({ problems, effort, budget }, person) =>
      fitLine(
        `  Member ${person + 1}: effort ${effort} of ${budget}, solves`,
        problems.length ? problems : ["nothing"],
      )
    ),
  ];
}

function planOf(current: Case): Plan {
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
