// The judge's results: a row a test, a row a group, and the summary.
import { stripAnsiCode } from "@std/fmt/colors";
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { tint } from "../io/terminal.ts";
import type { Row } from "../judging/outcome.ts";
import { countVerdicts } from "../judging/verdict.ts";

const MOST_GROUPS = 22;
const MOST_NAME = 24;

/** The header, if there is no `row`. */
export function testLine(nameWidth: number, row?: Row): string {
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
  rows: readonly Row[],
  figure: "seconds" | "cpuSeconds" | "memoryMb",
): number | null {
  const known = rows.flatMap((row) => row[figure] ?? []);
  return known.length > 0 ? known.reduce((a, b) => Math.max(a, b)) : null;
}

function isAccepted({ verdict }: Row): boolean {
  return verdict === "AC";
}

export function summary(
  rows: readonly Row[],
  notRun: string[],
  total: number,
): string[] {
  const isGood = rows.every(isAccepted);
  const title = tint(isGood ? "Accepted" : "Not accepted", isGood);
  const counts = [...countVerdicts(rows), ...notRun].join(", ");
  const slowest = measured(most(rows, "seconds"), 3, "s");
  const memoryMb = most(rows, "memoryMb");
  const cpu = measured(most(rows, "cpuSeconds"), 2, "s");
  const others = memoryMb === null
    ? "peak memory was not measured, which needs GNU time"
    : `most CPU ${cpu}; most memory ${measured(memoryMb, 1, "MB")}`;
  return [
    `${title}: ${counts}, of ${plural(total, "test")}`,
    `Slowest ${slowest}; ${others}`,
  ];
}

/** A row for each group. If `width` allows, two may stand side by side. */
export function groupTable(
  rows: readonly Row[],
  width: number,
  sideBySide: boolean,
): string[] {
  const groups = groupsOf(rows);
  const half = Math.ceil(groups.length / 2);
  for (const showsAccepted of sideBySide && half > 1 ? [true, false] : []) {
    const left = column(groups.slice(0, half), showsAccepted);
    const right = column(groups.slice(half), showsAccepted);
    const lines = left.map((line, i) =>
      `${line}   ${right[i] ?? ""}`.trimEnd()
    );
    if (stripAnsiCode(lines[0]).length <= width) return lines;
  }
  return column(groups, true);
}

interface Group {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** Of too many groups, the first that fail keep their rows. */
function groupsOf(rows: readonly Row[]): Group[] {
  const groups = [...Map.groupBy(rows, ({ group }) => group)]
    .map(([name, rows]) => ({ name, rows }));
  if (groups.length <= MOST_GROUPS) return groups;
  const kept = groups.filter(({ rows }) => !rows.every(isAccepted))
    .slice(0, MOST_GROUPS - 1);
  const others = groups.filter((group) => !kept.includes(group));
  const name = `${others.length} ${kept.length > 0 ? "others" : "folders"}`;
  return [...kept, { name, rows: others.flatMap(({ rows }) => rows) }];
}

/** Without `showsAccepted`, a group with failures lists only those. */
function column(groups: readonly Group[], showsAccepted: boolean): string[] {
  const cells = groups.map(({ name, rows }) => {
    const failures = rows.filter((row) => !isAccepted(row));
    const listed = showsAccepted || failures.length === 0 ? rows : failures;
    return [
      escapeControls(name).slice(-MOST_NAME),
      countVerdicts(listed).join(" "),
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
      i === 0 ? padded : tint(padded, groups[i - 1].rows.every(isAccepted)),
      time.padStart(widths[2]),
      memory.padStart(widths[3]),
    ].join(" ");
  });
}
