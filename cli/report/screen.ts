// Fits a report on one screen.
import { stripAnsiCode } from "@std/fmt/colors";
import { screenSize } from "../io/terminal.ts";
import { type Room, ROOMY } from "./excerpt.ts";

/** A report is no longer than this, even on a tall screen or in a pipe. */
const MOST_ROWS = 30;

/** The lines, with the most room for each excerpt that leaves some for the `others`. */
export function fitScreen(
  view: (room: Room) => string[],
  others: readonly string[] = [],
  screen: ReturnType<typeof screenSize> = screenSize(),
): string[] {
  const width = screen?.columns ?? ROOMY.width;
  // The last row is for the prompt.
  const most = Math.min((screen?.rows ?? Infinity) - 1, MOST_ROWS);
  for (let rows = ROOMY.rows;; rows--) {
    const lines = view({ rows, width });
    const height = [...lines, ...others]
      .map((line) => Math.ceil(stripAnsiCode(line).length / width) || 1)
      .reduce((sum, rows) => sum + rows, 0);
    if (height <= most || rows === 1) return lines;
  }
}
