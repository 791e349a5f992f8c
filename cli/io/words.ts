// Command lines as text, in both directions.
import { quote } from "../../lib/input/error.ts";
import { Refusal } from "./refusal.ts";

/** Splits a flag's value at spaces outside quotes. Nothing else is special. */
export function splitWords(flag: string, text: string): string[] {
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(text.replace(quoted, ""))) {
    throw new Refusal(`${flag} has a quote that is not closed: ${quote(text)}`);
  }
  const words = text.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g);
  if (!words) throw new Refusal(`${flag} needs a value`);
  return words.map((word) => word.replace(quoted, "$1$2"));
}

/** Quotes each word for a POSIX shell, so that none of it is syntax. */
export function shellLine(words: readonly (string | number)[]): string {
  return words.map(String)
    .map((word) =>
      /^[\w./+:=@,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
    )
    .join(" ");
}
