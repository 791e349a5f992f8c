// Fits the judge's report on one screen.
import { stripAnsiCode } from "@std/fmt/colors";
import type { TestResult } from "../judging/outcome.ts";
import { type Room, ROOMY } from "./excerpt.ts";
import { groupTable } from "./tables.ts";

/** The group table and `rest`, each in as many rows as still fit. */
export function fitScreen(
  screen: { columns: number; rows: number },
  results: readonly TestResult[],
  rest: (room: Room) => string[],
): string[] {
  const width = screen.columns;
  for (let rows = ROOMY.rows;; rows--) {
    const lines = [...groupTable(results, rows + 2), ...rest({ rows, width })];
    const height = lines
      .map((line) => Math.ceil(stripAnsiCode(line).length / width) || 1)
      .reduce((sum, rows) => sum + rows);
    // The last row is for the prompt.
    if (height < screen.rows || rows === 1) return lines;
  }
}
