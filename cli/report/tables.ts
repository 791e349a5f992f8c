// The judge's results: a row a test, a row a group, and the summary.
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { tint } from "../io/terminal.ts";
import type { TestResult, TestRuns } from "../judging/test_runs.ts";
import { countVerdicts } from "../judging/verdict.ts";

const MOST_NAME = 24;

/** The header, if there is no `row`. */
export function testLine(nameWidth: number, row?: TestResult): string {
  const [name, verdict, ...figures] = row
    ? [
      escapeControls(row.name),
      row.verdict,
      `${row.seconds.toFixed(3)} s`,
      measured(row.cpuSeconds, 2, "s"),
      measured(row.memoryMb, 1, "MB"),
    ]
    : ["Test", "Verdict", "Time", "CPU", "Memory"];
  const numbers = figures.map((figure) => figure.padStart(11)).join("");
  return `${name.padEnd(nameWidth)}  ${verdict.padEnd(7)}${numbers}`;
}

function measured(value: number | null, digits: number, unit: string): string {
  return value === null ? "unknown" : `${value.toFixed(digits)} ${unit}`;
}

/** The worst of a figure, if it was measured. */
function most(
  rows: readonly TestResult[],
  figure: "seconds" | "cpuSeconds" | "memoryMb",
): number | null {
  const known = rows.flatMap((row) => row[figure] ?? []);
  return known.length > 0 ? known.reduce((a, b) => Math.max(a, b)) : null;
}

function isAccepted({ verdict }: TestResult): boolean {
  return verdict === "AC";
}

export function verdictLine(
  { rows, skipped, notRun, reason }: TestRuns,
  isDecided: boolean,
): string {
  const isGood = rows.every(isAccepted);
  const verdict = tint(isGood ? "Accepted" : "Not accepted", isGood);
  const title = isDecided ? verdict : "Results";
  const counts = [
    ...countVerdicts(rows),
    ...skipped ? [`${skipped} not judged`] : [],
    ...notRun ? [`${notRun} not run after ${reason}`] : [],
  ];
  const total = plural(rows.length + skipped + notRun, "test");
  return `${title}: ${counts.join(", ")}, of ${total}`;
}

export function figuresLine(rows: readonly TestResult[]): string {
  const slowest = measured(most(rows, "seconds"), 3, "s");
  const memoryMb = most(rows, "memoryMb");
  const cpu = measured(most(rows, "cpuSeconds"), 2, "s");
  const others = memoryMb === null
    ? "peak memory was not measured, which needs the time command"
    : `most CPU ${cpu}; most memory ${measured(memoryMb, 1, "MB")}`;
  return `Slowest ${slowest}; ${others}`;
}

/** A row for each group. Of too many, those that fail come first. */
export function groupTable(
  all: readonly TestResult[],
  mostRows: number,
): string[] {
  const groups = [...Map.groupBy(all, ({ group }) => group)];
  // The last lines of the report say all that one row would.
  if (groups.length < 2) return [];
  if (groups.length > mostRows) {
    groups.sort(([, a], [, b]) => +a.every(isAccepted) - +b.every(isAccepted));
    const others = groups.splice(mostRows - 1);
    groups.push([
      `${others.length} others`,
      others.flatMap(([, rows]) => rows),
    ]);
  }
  const cells = groups.map(([name, rows]) => {
    return [
      escapeControls(name).slice(-MOST_NAME),
      countVerdicts(rows).join(" "),
      measured(most(rows, "seconds"), 2, "s"),
      measured(most(rows, "memoryMb"), 0, "MB"),
    ];
  });
  cells.unshift(["Group", "Verdicts", "Time", "Memory"]);
  const widths = cells[0].map((_, i) =>
    Math.max(...cells.map((row) => row[i].length))
  );
  return cells.map(([name, verdicts, time, memory], i) => {
    const padded = verdicts.padEnd(widths[1]);
    return [
      name.padEnd(widths[0]),
      i === 0 ? padded : tint(padded, groups[i - 1][1].every(isAccepted)),
      time.padStart(widths[2]),
      memory.padStart(widths[3]),
    ].join(" ");
  });
}
