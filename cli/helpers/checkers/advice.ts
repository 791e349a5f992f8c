// Compares word by word, and names the flag that would explain a difference away.
import type { Case, Checker } from "./checker.ts";
import {
  type Comparison,
  findDifference,
  withFlags,
  wordChecker,
} from "./words.ts";

/** The ones that statements give. */
const TOLERANCES = ["1e-9", "1e-6", "1e-4"];

export function withAdvice(comparison: Comparison): Checker {
  const checker = wordChecker(comparison);
  return {
    ...checker,
    flagsThatAccept: (answer, output) =>
      flagsThatAccept({ answer, output }, comparison),
    async whyWrong(given): Promise<string | undefined> {
      const reason = await checker.whyWrong(given);
      const flags = reason && flagsThatAccept(given, comparison);
      if (!flags) return reason;
      return `${reason}. If the problem allows that, add ${flags}`;
    },
  };
}

function flagsThatAccept(
  { answer, output }: Pick<Case, "answer" | "output">,
  comparison: Comparison,
): string | undefined {
  const accepts = (ignoresCase: boolean, tolerance?: string): boolean => {
    const flags = {
      ignoresCase,
      tolerance: tolerance ? +tolerance : undefined,
    };
    const wider = withFlags({ ...comparison, isWholeExact: true }, flags);
    return !findDifference(answer, output, wider);
  };
  // A tolerance that the user gave is the statement's.
  const tolerances = comparison.absolute === undefined ? TOLERANCES : [];
  if (!accepts(true, tolerances.at(-1))) return undefined;
  const tolerance = [undefined, ...tolerances].find((it) => accepts(true, it));
  return [
    ...accepts(false, tolerance) ? [] : ["--ignore-case"],
    ...tolerance ? [`--tolerance ${tolerance}`] : [],
  ].join(" ");
}
