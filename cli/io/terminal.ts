import { green, red } from "@std/fmt/colors";
import { escapeControls } from "../../lib/input/error.ts";
import { print } from "../../lib/stdio.ts";
import { WIDTH } from "../../lib/kit/text.ts";
import { tryTo } from "./try_to.ts";

let isProgressShown = false;

/** Replaces the live line on stderr, which only a terminal gets. "" clears it. */
export function progress(text: string): void {
  if (!Deno.stderr.isTerminal() || (!text && !isProgressShown)) return;
  isProgressShown = text !== "";
  // Wrapping is off meanwhile: a wrapped line could not be erased.
  const line = `\r\x1b[K\x1b[?7l${escapeControls(text)}\x1b[?7h`;
  Deno.stderr.writeSync(new TextEncoder().encode(line));
}

/** A line on stderr that stays, for someone who waits at a terminal. */
export function announce(text: string): void {
  progress("");
  if (Deno.stderr.isTerminal()) console.error(escapeControls(text));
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
  progress("");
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
