import type { Case } from "../solve.ts";

export function write(cases: readonly Case[]): string {
  const lines = cases.flatMap(({ budgets, efforts }) => [
    `${efforts.length} ${budgets.join(" ")}`,
    ...budgets.map((_, person) => efforts.map((row) => row[person]).join(" ")),
  ]);
  return `${cases.length}\n${lines.join("\n")}\n`;
}
