// The one trial of checkers, validators and interactors. A helper is believed once
// its exit code has told a right thing from a wrong one. Before a failure is
// blamed on the program, a control run on that very test must end otherwise.
// Words never give a verdict, but they can show that the exit code does not.
import type { Reply } from "./reply.ts";

const PRAISE =
  /\b(ok|ac|correct|accepted|pass(ed)?|success\w*|done|finished)\b/i;
const BLAME =
  /\b(wa|wrong|incorrect|not (ok|correct)|invalid|fail\w*|exceed\w*|too many)\b|^(no|bad|false)\b/i;

/** Something that the helper is shown. */
export interface TrialCase {
  /** What a message calls it. */
  readonly name: string;
  /** What the helper says as it accepts it, or nothing if it does not. */
  show(): Promise<string | undefined>;
}

export interface TrialResult {
  /** For each wrong thing, whether its exit code rejected that. */
  readonly rejections: readonly boolean[];
  /** What shows that it gives its verdict in words, if anything does. */
  readonly complaint?: string;
}

/** Shows it each wrong thing. `isVerdict` reads what it says as it accepts one. */
export async function runTrial(
  badCases: readonly TrialCase[],
  right: TrialCase,
  isVerdict: (said: string, ofRight: string) => boolean,
): Promise<TrialResult> {
  const rejections: boolean[] = [];
  let complaint: string | undefined;
  for (const { name, show } of badCases) {
    const said = await show();
    rejections.push(said === undefined);
    if (said === undefined || complaint) continue;
    const ofRight = await right.show();
    if (ofRight === undefined || !isVerdict(said, ofRight)) continue;
    complaint = [
      `accepts even ${name} by its exit code, and gives its verdict in words`,
      `  For ${right.name} it says ${quoted(ofRight)}`,
      `  For ${name} it says ${quoted(said)}`,
    ].join("\n");
  }
  return { rejections, complaint };
}

/** testlib starts with "ok" only if it accepts, whatever it then quotes. */
export function isBlame(words: string): boolean {
  return BLAME.test(words) && !/^ok\b/i.test(words);
}

export function isPraise(words: string): boolean {
  return PRAISE.test(words) && !BLAME.test(words);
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
