import { times } from "../../../lib/kit/random.ts";
import { fitLine, fitLines } from "../../../lib/kit/text.ts";
import {
  planRopeway,
  type Ropeway,
  type RopewayChange,
  solveRopeway,
} from "../mod.ts";
import { type Case, type Change, locate } from "./cases.ts";

const PICTURE_WIDTH = 66;
const KEY =
  "S station, F forced tower, T chosen tower, . no tower, ^ the change";

interface Plan {
  readonly total: number;
  readonly towers: number[];
}

/** Only the unchanged line's towers: a plan for each change could take O(nq). */
export function plan(
  cases: readonly Case[],
): { cases: { totals: number[]; unchanged: Plan }[] } {
  return {
    cases: cases.map((current) => ({
      totals: solveRopeway(toRopeway(current), current.changes.map(toIndexed)),
      unchanged: planOf(current),
    })),
  };
}

export function explain(cases: readonly Case[]): string[] {
  return [
    KEY,
    ...fitLines(cases, 4, "case", (current, index) => [
      "",
      heading(current, index),
      ...describe(current),
      ...fitLines(
        current.changes,
        3,
        "change",
        (change) => describe(current, change),
      ),
    ]),
  ];
}

export function explainAnswer(cases: readonly Case[], index: number): string[] {
  const { caseIndex, changeIndex } = locate(cases, index);
  const current = cases[caseIndex];
  return [
    KEY,
    heading(current, caseIndex),
    ...describe(current, current.changes[changeIndex]),
  ];
}

function heading({ costs, k }: Case, index: number): string {
  return `Case ${index + 1}: n = ${costs.length - 2}, k = ${k}`;
}

function toRopeway({ costs, forced, k }: Case): Ropeway {
  return {
    costs: costs.subarray(1, -1),
    forced: forced.subarray(1, -1),
    maxGap: k,
  };
}

function toIndexed({ position, cost }: Change): RopewayChange {
  return { index: position - 1, cost };
}

function planOf(current: Case, change?: Change): Plan {
  const { total, towers } = planRopeway(
    toRopeway(current),
    change && toIndexed(change),
  );
  return { total, towers: towers.map((index) => index + 1) };
}

function describe(current: Case, change?: Change): string[] {
  const { total, towers } = planOf(current, change);
  const { length } = current.costs;
  // A long line is seen through a window around the change.
  const focus = change?.position ?? 0;
  const width = Math.min(length, PICTURE_WIDTH);
  const from = Math.max(0, Math.min(length - width, focus - (width >> 1)));
  const marks = times(width, (i): string => {
    const at = from + i;
    if (at === 0 || at === length - 1) return "S";
    return current.forced[at] ? "F" : towers.includes(at) ? "T" : ".";
  });
  const indent = from > 0 ? "    << " : "    ";
  const title = change ? `Position ${focus} costs ${change.cost}` : "No change";
  return [
    `  ${title}: total ${total}`,
    towers.length ? fitLine("    Towers at", towers) : "    No towers",
    `${indent}${marks.join("")}${from + width < length ? " >>" : ""}`,
    ...change ? [`${" ".repeat(indent.length + focus - from)}^`] : [],
  ];
}
