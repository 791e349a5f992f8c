import {
  type Field,
  MAX_SCALE,
  type Reading,
  type Tokens,
} from "../../lib/tokens.ts";
import { writeLines } from "../../lib/writer.ts";
import { type Case, mostSolved, type Triple } from "./solve.ts";

export const HINT =
  "T, then for each case N, the three budgets, and each person's N efforts";

/** The statement's constraints, with each count multiplied by `scale`. */
export function limits(
  scale: number,
): Record<"cases" | "problems" | "budget" | "effort", Field> {
  return {
    cases: { name: "the number of cases T", min: 1, max: 200 * scale },
    // Also the limit on the sum of N.
    problems: { name: "the number of problems N", min: 1, max: 200 * scale },
    budget: { name: "a budget p", min: 1, max: 500 },
    effort: { name: "an effort c", min: 1, max: 500 },
  };
}

export function* read(tokens: Tokens, scale: number): Reading<Case[]> {
  const limit = limits(scale);
  const cases: Case[] = [];
  let sumN = 0;
  for (let left = yield* tokens.int(limit.cases); left > 0; left--) {
    const n = yield* tokens.int(limit.problems);
    tokens.checkSum(limit.problems, sumN += n, limit.problems.max);
    const p = new Int32Array(3), c = new Int32Array(3 * n);
    yield* tokens.ints(limit.budget, p, 0, 3);
    for (let row = 0; row < 3 * n; row += n) {
      yield* tokens.ints(limit.effort, c, row, row + n);
    }
    const column = (_: unknown, j: number): Triple => [c[j], c[n + j], c[2 * n + j]];
    cases.push({ budgets: [p[0], p[1], p[2]], efforts: Array.from({ length: n }, column) });
  }
  return cases;
}

export function* answer(tokens: Tokens): Reading<Uint8Array> {
  return writeLines((yield* read(tokens, MAX_SCALE)).map(mostSolved));
}

export function write(cases: readonly Case[]): string {
  const lines = cases.flatMap(({ budgets, efforts }) => [
    `${efforts.length} ${budgets.join(" ")}`,
    ...budgets.map((_, person) => efforts.map((row) => row[person]).join(" ")),
  ]);
  return `${cases.length}\n${lines.join("\n")}\n`;
}
