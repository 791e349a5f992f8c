// The commands that `stress` offers below a failure.
import type { Config } from "../finding/config.ts";
import type { Result } from "../judging/judge.ts";
import type { Search } from "../judging/search.ts";
import type { OpenTask } from "../tasks/task.ts";
import { stressLine } from "./flags.ts";

/** A search that has found a failure. */
export interface Ended {
  readonly config: Config;
  readonly task: OpenTask;
  readonly search: Pick<Search<Result>, "best" | "unedited" | "cutShort">;
  readonly seed: number;
  readonly shrinkSeconds: number;
}

/** `saved` is the path of the failing input, if it was saved. */
export function nextSteps(ended: Ended, saved?: string): string[] {
  return [...goOnLines(ended, saved), ...repeatLines(ended, saved)];
}

/** The flags that find this failure again. Its own seed does so at once. */
function startOf(
  { config, task, search, seed }: Ended,
): Config["call"]["flags"] {
  const own = search.unedited!.input.seed ?? seed;
  const { from } = config.call.flags;
  return { from, seed: task.isEndless ? `${own}` : undefined };
}

function repeatLines(ended: Ended, saved?: string): string[] {
  const { config, task } = ended;
  if (task.isRepeatable()) {
    const { from, seed } = startOf(ended);
    const { seconds } = config.call.flags;
    return [`Repeat: ${stressLine(config, { from, seconds, seed })}`];
  }
  if (!saved) return [];
  return [
    "The generator ignores its seed, so this search would not repeat.",
    `Try the input again: ${stressLine(config, { from: saved })}`,
  ];
}

function goOnLines(ended: Ended, saved?: string): string[] {
  const { cutShort, best, unedited } = ended.search;
  const { input: { shrinker }, result } = best!;
  if (!cutShort || shrinker.whyFixed()) return [];
  if (cutShort === "stuck" && result.verdict === "TLE") {
    return ["The smaller inputs that were tried ran in time."];
  }
  // A saved file has no draws to edit.
  const startsAgain = shrinker.kind === "draws" || best === unedited;
  const start = startsAgain ? startOf(ended) : { from: saved };
  const seconds = `${4 * ended.shrinkSeconds}`;
  return [
    "Time ran out before every edit had been tried.",
    `Go on: ${stressLine(ended.config, { ...start, seconds })}`,
  ];
}
