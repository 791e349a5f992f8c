// Titled and harmless views of text that may be huge.
import { escapeControls } from "../../lib/input/error.ts";
import { plural, WIDTH } from "../../lib/kit/text.ts";

/** The rows that one excerpt may take, its title included, and their width. */
export interface Room {
  readonly rows: number;
  readonly width: number;
}

/** The most that an excerpt ever gets. */
export const ROOMY: Room = { rows: 22, width: 4 * WIDTH };

/** In fewer rows than this, lines that do not fit are run together. */
export const LEAST_CUT_ROWS = 6;

/** Whether an excerpt surely reaches this line and column of its text. */
export function shows(
  { rows, width }: Room,
  { line, column }: { line: number; column: number },
): boolean {
  const lines = rows >= LEAST_CUT_ROWS ? rows - 2 : 1;
  // The title may share the row, and a cut ends in dots.
  return line < lines && column < width - 16;
}

/** `unseen` counts the lines of the whole that come after `text`. */
export function excerpt(
  title: string,
  text: string,
  room: Room,
  unseen = 0,
): string[] {
  if (text.trim() === "") return [`${title}: nothing`];
  const { rows, width } = room;
  const lines = text.trimEnd().split(/\r?\n/);
  if (lines.length + unseen < rows || rows >= LEAST_CUT_ROWS) {
    return block(title, lines, room, unseen);
  }
  const joined = lines.slice(0, rows * width).join(" | ");
  return [cut(`${title}: ${joined}`, rows * width)];
}

/** Like `excerpt`, but it keeps the last lines. */
export function ending(title: string, text: string, room: Room): string[] {
  const lines = text.split(/\r?\n/).slice(-Math.max(1, room.rows - 2));
  return excerpt(title, lines.join("\n"), room);
}

/** The first few of `total` lines, and as many of the last as fit. */
export function bothEnds(
  title: string,
  lines: readonly string[],
  total: number,
  room: Room,
): string[] {
  if (total === 0) return [`${title}: nothing`];
  const rows = Math.max(room.rows, LEAST_CUT_ROWS);
  const first = Math.floor(rows / 3);
  const last = rows - 2 - first;
  const gap = `... ${plural(total - first - last, "more line")}`;
  const shown = total < rows || lines.length < rows
    ? [...lines]
    : [...lines.slice(0, first), gap, ...lines.slice(-last)];
  return block(title, shown, { ...room, rows });
}

/** The lines under their title, indented, and never run together. */
export function block(
  title: string,
  lines: string[],
  { rows, width }: Room,
  unseen = 0,
): string[] {
  const total = lines.length + unseen;
  const shown = lines.slice(0, total < rows ? total : rows - 2);
  const hidden = total - shown.length;
  if (hidden > 0) shown.push(`... and ${plural(hidden, "more line")}`);
  return [`${title}:`, ...shown.map((line) => cut(`  ${line}`, width))];
}

function cut(line: string, width: number): string {
  const safe = escapeControls(line.slice(0, width + 1).replaceAll("\t", " "));
  return safe.length > width ? `${safe.slice(0, width - 4)} ...` : safe;
}
