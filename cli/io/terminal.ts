import { green, red } from "@std/fmt/colors";
import { escapeControls } from "../../lib/input/error.ts";
import { print } from "../../lib/stdio.ts";
import { WIDTH } from "../../lib/kit/text.ts";
import { tryTo } from "./try_to.ts";

/** What is on the screen only for now: some lines, and a status below them. */
let live = { lines: [] as readonly string[], status: "" };

/** A pipe's reader prints when it likes, and would write into such lines. */
export function isLive(): boolean {
  return Deno.stdout.isTerminal() && Deno.stderr.isTerminal();
}

/** Replaces the status, which says what we are doing. */
export function progress(status: string): void {
  if (status === live.status) return;
  draw(0, [escapeControls(status)]);
  live = { ...live, status };
}

/** Replaces the lines above the status. They must fit the screen. */
export function preview(lines: readonly string[]): void {
  draw(live.lines.length, [...lines, escapeControls(live.status)]);
  live = { ...live, lines };
}

/** Erases the preview and the status, for text that stays. */
export function clearLive(): void {
  if (live.status || live.lines.length > 0) draw(live.lines.length, []);
  live = { lines: [], status: "" };
}

function draw(rowsUp: number, lines: readonly string[]): void {
  if (!isLive()) return;
  const erase = rowsUp > 0 ? `\x1b[${rowsUp}A\r\x1b[J` : "\r\x1b[K";
  // Wrapping is off meanwhile: a wrapped line could not be erased.
  const text = `${erase}\x1b[?7l${lines.join("\n")}\x1b[?7h`;
  Deno.stderr.writeSync(new TextEncoder().encode(text));
}

/** A line on stderr that stays. */
export function warn(text: string): void {
  clearLive();
  console.error(escapeControls(text));
}

/** The same, but only for someone who waits at a terminal. */
export function announce(text: string): void {
  if (Deno.stderr.isTerminal()) warn(text);
}

/** Moves to a new line only if a program left the cursor in the middle of one. */
export function startFreshLine(): void {
  const screen = Deno.stderr.isTerminal() && screenSize();
  if (!screen) return;
  // From the first column, these spaces just fail to wrap.
  const spaces = " ".repeat(screen.columns);
  Deno.stderr.writeSync(new TextEncoder().encode(`${spaces}\r\x1b[K`));
}

/** Prints lines on stdout, and tells whether anyone still reads it. */
export function say(...lines: string[]): boolean {
  clearLive();
  return print(`${lines.join("\n")}\n`);
}

/** Green or red on a terminal. The colours themselves respect NO_COLOR. */
export function tint(text: string, isGood: boolean): string {
  if (!Deno.stdout.isTerminal()) return text;
  return isGood ? green(text) : red(text);
}

/** The size of the terminal, if stdout is one. */
export function screenSize(): { columns: number; rows: number } | undefined {
  if (!Deno.stdout.isTerminal()) return undefined;
  // Some terminals do not say.
  const size = tryTo(Deno.consoleSize);
  return size?.columns && size.rows ? size : { columns: WIDTH, rows: 24 };
}
