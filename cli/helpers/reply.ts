// What a helper that judges has said. Its verdict is in its exit code.
import type { Run } from "../programs/run/run.ts";

export const MOST_MESSAGE = 300;

export interface Reply {
  /** A crash may be a way to reject. "none" is an ending with no meaning. */
  readonly decision: "accepts" | "rejects" | "crashes" | "none";
  /** What it said, in one line. */
  readonly words: string;
  readonly run: Run;
  /** Only if it accepts. No score is the full score. */
  readonly score?: number;
  /** The score is a share of the full one. */
  readonly isShare?: boolean;
}

export interface Codes {
  /** What a sentence calls a helper that uses them. */
  readonly user: string;
  readonly accepts: number;
  readonly rejects: readonly number[];
  /** What a user may have meant by another exit code. */
  readonly others?: Readonly<Record<number, string>>;
}

const OF_KATTIS =
  "Exit codes 42 and 43 are those of a Kattis output validator.";

export const KATTIS: Codes = {
  user: "An output validator",
  accepts: 42,
  rejects: [43],
};
export const TESTLIB: Codes = {
  user: "A checker",
  accepts: 0,
  rejects: [1, 2],
  others: {
    3: "Exit code 3 is testlib's for a fault in the checker or the answer.",
    7: "Exit code 7 is testlib's for points, and needs the line `points N` on stderr.",
    42: OF_KATTIS,
    43: OF_KATTIS,
  },
};
export const INTERACTOR: Codes = { ...TESTLIB, user: "An interactor" };

export function decisionOf(run: Run, codes: Codes): Reply["decision"] {
  if (run.exceeded) return "none";
  if (run.exitCode === codes.accepts) return "accepts";
  return codes.rejects.includes(run.exitCode) ? "rejects" : "none";
}

/** How a helper should give its verdict, for when it did not in this run. */
export function conventionOf(
  { user, accepts, rejects, others }: Codes,
  run?: Run,
): string {
  const codes = rejects.join(" or ");
  const other = run && others?.[run.exitCode] || "";
  return `${user} exits ${accepts} to accept, and ${codes} to reject. ${other}`
    .trim();
}

/** The lines that a run printed, on stdout and then on stderr. */
export function linesOf({ stdout, stderr }: Run): string[] {
  const printed = new TextDecoder().decode(stdout.subarray(0, MOST_MESSAGE));
  return `${printed}\n${stderr}`.trim().split(/\s*\n\s*/);
}

/** The end of what it printed. One that fails gives its reason on stderr, if there. */
export function lastLinesOf(run: Run, count: number): string {
  const start = run.crash && run.stderr ? run.stdout.length : -MOST_MESSAGE;
  const lines = linesOf({ ...run, stdout: run.stdout.subarray(start) });
  return lines.slice(-count).join(" ").slice(-MOST_MESSAGE);
}
