import { green, red } from "@std/fmt/colors";
import { escapeControls } from "../../lib/input/error.ts";
import { print } from "../../lib/stdio.ts";
import { fitLines, WIDTH } from "../../lib/kit/text.ts";

let isProgressShown = false;

/** Replaces the live line on stderr, which only a terminal gets. "" clears it. */
export function progress(text: string): void {
  if (!Deno.stderr.isTerminal() || (!text && !isProgressShown)) return;
  isProgressShown = text !== "";
  // Wrapping is off meanwhile: a wrapped line could not be erased.
  const line = `\r\x1b[K\x1b[?7l${escapeControls(text)}\x1b[?7h`;
  Deno.stderr.writeSync(new TextEncoder().encode(line));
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

/** What a program that crashed last said, if it said anything. */
export function crashExcerpt(
  { verdict, stderr }: { verdict: string; stderr: string },
): string[] {
  return verdict === "RE" && stderr ? excerpt("End of its stderr", stderr) : [];
}

/** A titled, indented and harmless view of text that may be huge. */
export function excerpt(title: string, text: string): string[] {
  if (text.trim() === "") return [`${title}: nothing`];
  const lines = fitLines(text.trimEnd().split(/\r?\n/), 20, "line", (line) => {
    const shown = escapeControls(
      line.slice(0, 4 * WIDTH).replaceAll("\t", " "),
    );
    return line.length > 4 * WIDTH ? `${shown} ...` : shown;
  });
  return [`${title}:`, ...lines.map((line) => `  ${line}`)];
}
