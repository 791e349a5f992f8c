// Fits the judge's report on one screen.
import { stripAnsiCode } from "@std/fmt/colors";
import type { Row } from "../judging/outcome.ts";
import { type Room, ROOMY } from "./excerpt.ts";
import { groupTable } from "./tables.ts";

export interface Screen {
  readonly columns: number;
  readonly rows: number;
}

/** The group table, and below it the roomiest `rest` that still fits. */
export function fitScreen(
  screen: Screen,
  results: readonly Row[],
  rest: (room: Room) => string[],
): string[] {
  const width = screen.columns;
  const height = (lines: string[]): number =>
    lines.map((line) => Math.ceil(stripAnsiCode(line).length / width) || 1)
      .reduce((sum, rows) => sum + rows, 0);
  const layout = (sideBySide: boolean, rows: number): string[] => [
    ...groupTable(results, width, sideBySide),
    ...rest({ rows, width }),
  ];
  let lines = layout(false, ROOMY.rows);
  // The last row is for the prompt.
  for (
    let rows = ROOMY.rows;
    rows > 0 && height(lines) >= screen.rows;
    rows--
  ) {
    lines = layout(true, rows);
  }
  return lines;
}
