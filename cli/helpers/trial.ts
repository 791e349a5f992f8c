// The one trial of checkers, validators and interactors. A helper is believed once
// its exit code has told a right thing from a wrong one. Before a failure is
// blamed on the program, a control run on that very test must end otherwise.
// Words never give a verdict, but they can show that the exit code does not.
import type { Helper } from "./helper.ts";
import type { Reply } from "./reply.ts";

/** Something that the helper is shown. */
export interface Exhibit {
  /** What a message calls it. */
  readonly name: string;
  /** What the helper says as it accepts it, or nothing if it does not. */
  show(): Promise<string | undefined>;
  /** Whether that only repeats what it says of the right thing. By default, numbers may differ. */
  isAlike?(said: string, ofRight: string): boolean;
}

export interface Right extends Exhibit {
  /** The exit code that accepts, and a sentence on how to reject. */
  readonly code: number;
  readonly convention: string;
}

/**
 * Shows it each of the wrong things, and tells which it rejects. It is at fault
 * if it accepts one in other words than the right thing.
 */
export async function challenge(
  helper: Helper,
  wrongs: readonly Exhibit[],
  right: Right,
): Promise<boolean[]> {
  const rejections: boolean[] = [];
  for (const { name, show, isAlike = hasSameGist } of wrongs) {
    const said = await show();
    rejections.push(said === undefined);
    const ofRight = said === undefined ? undefined : await right.show();
    if (ofRight === undefined || isAlike(said!, ofRight)) continue;
    throw helper.fault([
      `exits ${right.code} even for ${name}, and gives its verdict in words`,
      `  For ${right.name} it says ${quoted(ofRight)}`,
      `  For ${name} it says ${quoted(said!)}`,
      right.convention,
    ].join("\n"));
  }
  return rejections;
}

export function wordsIfAccepts({ decision, words }: Reply): string | undefined {
  return decision === "accepts" ? words : undefined;
}

/** If a control gets the same reply, the reply says nothing of the program. */
export function isSameReply(reply: Reply, control: Reply): boolean {
  return reply.decision === control.decision &&
    hasSameGist(reply.words, control.words);
}

export function hasSameGist(first: string, second: string): boolean {
  return gistOf(first) === gistOf(second);
}

/** The words, less their numbers. */
export function gistOf(words: string): string {
  return words.replace(/-?\d+(\.\d+)?(e[+-]?\d+)?/g, "0");
}

export function quoted(words: string): string {
  const lines = words.split("\n").filter(Boolean);
  return lines.map((line) => JSON.stringify(line)).join(", and ") || "nothing";
}
