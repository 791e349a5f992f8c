// The one place where results and doubts become a command's outcome.
import type { Doubt, Subject } from "./doubt.ts";

/** The result of one run, as far as an outcome depends on it. */
export interface Basis {
  readonly hasFailed: boolean;
  readonly restsOn: readonly Subject[];
}

export interface Outcome {
  readonly kind: "pass" | "fail" | "undecided";
  /** Those that keep it undecided. */
  readonly doubts: readonly Doubt[];
}

export const EXIT_CODES = { pass: 0, fail: 1, undecided: 2 } as const;

/** One sure failure decides. Without any failure, every pass must be sure. */
export function outcomeOf(
  results: readonly Basis[],
  doubts: readonly Doubt[],
): Outcome {
  const failures = results.filter(({ hasFailed }) => hasFailed);
  const doubted = new Set(
    doubts.flatMap((it) => it.affects === "passes" ? [] : it.subjects),
  );
  const isSure = ({ restsOn }: Basis): boolean =>
    !restsOn.some((subject) => doubted.has(subject));
  if (failures.some(isSure)) return { kind: "fail", doubts: [] };

  const hasFailed = failures.length > 0;
  const deciding = hasFailed ? failures : results;
  const needed = new Set(deciding.flatMap(({ restsOn }) => restsOn));
  const counted = doubts.filter(({ affects, subjects }) =>
    affects !== (hasFailed ? "passes" : "failures") &&
    subjects.some((subject) => needed.has(subject))
  );
  return { kind: counted.length > 0 ? "undecided" : "pass", doubts: counted };
}
