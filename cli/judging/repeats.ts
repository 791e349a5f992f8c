// Runs a failing input again, since a fault that comes and goes would pass when
// the user tries it.
import { BUDGET, timer } from "../io/budget.ts";
import { hashOf } from "../io/text.ts";
import { MARKS } from "../programs/talk/transcript.ts";
import type { Result } from "./judge.ts";
import { countVerdicts } from "./verdict.ts";

const LEAST_RUNS = 4;
const MOST_RUNS = 20;

type Tried = Pick<
  Result,
  "verdict" | "stdout" | "seconds" | "talk" | "exceeded"
>;

/** It has only a hash of the output, since twenty whole ones could fill the memory. */
type Outcome = Pick<Tried, "verdict" | "seconds" | "talk"> & { hash: string };

const CAUSES = "The usual causes are uninitialised or out-of-bounds memory, " +
  "random numbers, the clock, hash order and threads.";

/** `first`, and then the outcomes of several more runs. */
export async function repeat(
  first: Tried,
  run: () => Promise<Tried>,
): Promise<Outcome[]> {
  const outcomes = [outcomeOf(first)];
  // Each would take a minute.
  if (first.exceeded === "talk") return outcomes;
  const isTimeUp = timer(BUDGET.repeats);
  while (outcomes.length < MOST_RUNS) {
    if (outcomes.length >= LEAST_RUNS && isTimeUp()) break;
    const outcome = outcomeOf(await run());
    outcome.talk?.transcript.discard();
    outcomes.push(outcome);
  }
  return outcomes;
}

function outcomeOf({ verdict, seconds, talk, stdout }: Tried): Outcome {
  return { verdict, seconds, talk, hash: hashOf(stdout) };
}

/** What to tell the user if the runs disagree, or else nothing. */
export function describeRepeats(outcomes: readonly Outcome[]): string[] {
  const counts = countVerdicts(outcomes).join(", ");
  const summary = `${outcomes.length} runs gave ${counts}`;
  if (
    outcomes.some((other) =>
      whoDiffersFirst(outcomes[0], other) === MARKS.interactor
    )
  ) {
    return [`The interactor is not deterministic: ${summary}.`];
  }
  // Where a run is cut off, what it has printed is a matter of timing.
  const finished = outcomes.filter(({ verdict }) =>
    ["AC", "WA", "RE"].includes(verdict)
  );
  const outputs = new Set(finished.map(({ hash }) => hash)).size;
  const untimed = outcomes.filter(({ verdict }) => verdict !== "TLE");
  if (outputs > 1 || countVerdicts(untimed).length > 1) {
    const variety = outputs > 1 ? `, with ${outputs} different outputs` : "";
    return [`The program is not deterministic: ${summary}${variety}.`, CAUSES];
  }
  if (untimed.length === 0 || untimed.length === outcomes.length) return [];
  const fastest = Math.min(...untimed.map(({ seconds }) => seconds));
  return [
    `This input is close to the limit: ${summary}; the fastest took ${fastest} s.`,
  ];
}

/** The mark of the side whose line is the first to differ in two conversations. */
function whoDiffersFirst(first: Outcome, second: Outcome): string | undefined {
  const ours = first.talk?.transcript.head ?? [];
  const theirs = second.talk?.transcript.head ?? [];
  const at = ours.findIndex((line, i) => line !== theirs[i]);
  const mark = ours[at]?.[0];
  // Where both speak at once, only the order differs.
  return mark === theirs[at]?.[0] ? mark : undefined;
}
