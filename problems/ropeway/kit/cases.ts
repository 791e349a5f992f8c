// ropeway's input in a form that lasts, and is easy to make, shrink and check.
import type { Reading, Tokens } from "../../../lib/input/tokens.ts";
import { plainArena } from "../../../lib/wasm/arena.ts";
import { readEach } from "../format.ts";

export interface Change {
  readonly position: number;
  readonly cost: number;
}

/** `costs` and `forced` go by position, and are 0 at both stations. */
export interface Case {
  readonly costs: Int32Array;
  readonly forced: Uint8Array;
  readonly k: number;
  readonly changes: readonly Change[];
}

export function* read(tokens: Tokens, scale: number): Reading<Case[]> {
  const cases: Case[] = [];
  yield* readEach(tokens, scale, plainArena, (current) => {
    const { costs, forced, k, changed, newCosts } = current;
    const changes = Array.from(
      changed,
      (position, i) => ({ position, cost: newCosts[i] }),
    );
    cases.push({ costs, forced, k, changes });
  });
  return cases;
}

export function write(cases: readonly Case[]): string {
  const lines = [`${cases.length}`];
  for (const { costs, forced, k, changes } of cases) {
    lines.push(
      `${costs.length - 2} ${k}`,
      costs.subarray(1, -1).join(" "),
      forced.subarray(1, -1).join(""),
      `${changes.length}`,
      ...changes.map(({ position, cost }) => `${position} ${cost}`),
    );
  }
  return `${lines.join("\n")}\n`;
}

/** The case and the change that an answer is for. All count from 0. */
export function locate(
  cases: readonly Case[],
  answer: number,
): { caseIndex: number; changeIndex: number } {
  let caseIndex = 0;
  let changeIndex = answer;
  while (changeIndex >= cases[caseIndex].changes.length) {
    changeIndex -= cases[caseIndex++].changes.length;
  }
  return { caseIndex, changeIndex };
}
