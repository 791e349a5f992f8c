import type { Family } from "./family.ts";

const SURVEY_MS = 50;
/** How long the meter gets to write its report, once the program is killed. */
const REPORT_MS = 500;

export type Excess = "time" | "memory" | "output";

/** Waits for `end`, but kills the family once `excess` names a passed limit. */
export async function watch(
  family: Family,
  end: Promise<unknown>,
  seconds: number,
  excess: () => Excess | undefined,
): Promise<Excess | undefined> {
  const deadline = performance.now() + 1000 * seconds;
  while (
    !await endsIn(end, Math.min(SURVEY_MS, deadline - performance.now()))
  ) {
    const isLate = performance.now() >= deadline;
    await family.survey();
    const exceeded = isLate ? "time" : excess();
    if (!exceeded) continue;
    family.kill(true);
    await endsIn(end, REPORT_MS);
    return exceeded;
  }
}

export function endsIn(end: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), Math.max(0, ms));
    end.finally(() => clearTimeout(timer)).then(() => resolve(true));
  });
}
