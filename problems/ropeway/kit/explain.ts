import { times } from "../../../lib/kit/random.ts";
import { fitLine, fitLines } from "../../../lib/kit/text.ts";
import { planRopeway } from "../mod.ts";
import { totalsAfterChanges } from "../compiled.ts";
import { type Case, pairs } from "../format.ts";

const PICTURE_WIDTH = 66;

/** Only the unchanged line's towers: a plan for each change could take O(nq). */
export function plan(cases: readonly Case[]): unknown {
  return {
    cases: cases.map((current) => {
      const { costs, forced, k, changes } = current;
      const totals = [...totalsAfterChanges(costs, forced, k, changes)];
      return { totals, unchanged: planOf(current) };
    }),
  };
}

export function explain(cases: readonly Case[]): string[] {
  return [
    "S station, F forced tower, T chosen tower, . no tower, ^ the change",
    ...fitLines(cases, 4, "case", (current, index) => [
      "",
      `Case ${index + 1}: n = ${current.costs.length - 2}, k = ${current.k}`,
      ...describe(current),
      ...fitLines(
        pairs(current.changes),
        3,
        "change",
        (change) => describe(current, change),
      ),
    ]),
  ];
}

function planOf(
  { costs, forced, k }: Case,
  change?: number[],
): { total: number; towers: number[] } {
  const { total, towers } = planRopeway(
    { costs: costs.subarray(1, -1), forced: forced.subarray(1, -1), maxGap: k },
    change && { index: change[0] - 1, cost: change[1] },
  );
  return { total, towers: towers.map((index) => index + 1) };
}

function describe(current: Case, change?: number[]): string[] {
  const { total, towers } = planOf(current, change);
  const { length } = current.costs, [focus, cost] = change ?? [0];
  // A long line is seen through a window around the change.
  const width = Math.min(length, PICTURE_WIDTH);
  const from = Math.max(0, Math.min(length - width, focus - (width >> 1)));
  const marks = times(width, (i): string => {
    const at = from + i;
    if (at === 0 || at === length - 1) return "S";
    return current.forced[at] ? "F" : towers.includes(at) ? "T" : ".";
  });
  const indent = from > 0 ? "    << " : "    ";
  return [
    `  ${
      change ? `Position ${focus} costs ${cost}` : "No change"
    }: total ${total}`,
    towers.length ? fitLine("    Towers at", towers) : "    No towers",
    `${indent}${marks.join("")}${from + width < length ? " >>" : ""}`,
    ...change ? [`${" ".repeat(indent.length + focus - from)}^`] : [],
  ];
}
