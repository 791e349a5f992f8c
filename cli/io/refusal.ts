import { levenshteinDistance } from "@std/text/levenshtein-distance";
import { escapeControls, quote } from "../../lib/input/error.ts";
import { isExpected } from "../../lib/stdio.ts";

/** Why a command cannot do what was asked. It is shown with no stack trace. */
export class Refusal extends Error {}

/** Any error as text that is safe to print, with no stack trace. */
export function explain(error: unknown): string {
  const message = error instanceof Refusal || isExpected(error)
    ? error.message
    : `A fault in upsolve: ${error}`;
  return message.split("\n").map(escapeControls).join("\n");
}

/** A refusal of `name` that suggests what was `meant`, or the nearest of `names`. */
export function unknownName(
  kind: string,
  name: string,
  names: readonly string[],
  meant?: string,
): Refusal {
  const distance = (choice: string): number =>
    name.length > 2 && choice.startsWith(name)
      ? 1
      : levenshteinDistance(name.toLowerCase(), choice);
  const [nearest] = names.toSorted((a, b) => distance(a) - distance(b));
  const help = meant || distance(nearest) <= 2
    ? `Did you mean "${meant ?? nearest}"?`
    : `Choose from: ${names.join(", ")}`;
  return new Refusal(`Unknown ${kind} ${quote(name)}. ${help}`);
}

/** `meanings` has the name to suggest for each of some other words. */
export function lookUp<T>(
  kind: string,
  name: string,
  choices: Readonly<Record<string, T>>,
  meanings: Readonly<Record<string, string>> = {},
): T {
  if (Object.hasOwn(choices, name)) return choices[name];
  const meant = Object.hasOwn(meanings, name) ? meanings[name] : undefined;
  throw unknownName(kind, name, Object.keys(choices), meant);
}

/** The result of `work`. If it is refused, `note` hears why, and there is none. */
export async function unlessRefused<T>(
  work: Promise<T>,
  note?: (refusal: Refusal) => unknown,
  kind: typeof Refusal = Refusal,
): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof kind)) throw error;
    note?.(error);
  }
}
