// The commands that `stress` offers below a failure.
import type { Config } from "../finding/config.ts";
import type { Stress } from "../judging/stress.ts";
import { stressLine } from "./flags.ts";

/** `saved` is the path of the failing input, if it was saved. */
export function nextSteps(
  config: Config,
  stress: Stress,
  saved?: string,
): string[] {
  return [
    ...goOnLines(config, stress, saved),
    ...repeatLines(config, stress, saved),
  ];
}

/** The flags that find this failure again. Its own seed does so at once. */
function startOf(
  config: Config,
  { task, search, settings }: Stress,
): Config["call"]["flags"] {
  const own = search.unedited!.input.seed ?? settings.seed;
  const { from } = config.call.flags;
  return { from, seed: task.isEndless ? `${own}` : undefined };
}

function repeatLines(config: Config, stress: Stress, saved?: string): string[] {
  if (stress.task.isRepeatable()) {
    const { from, seed } = startOf(config, stress);
    const { seconds } = config.call.flags;
    return [`Repeat: ${stressLine(config, { from, seconds, seed })}`];
  }
  if (!saved) return [];
  return [
    "The generator ignores its seed, so this search would not repeat.",
    `Try the input again: ${stressLine(config, { from: saved })}`,
  ];
}

function goOnLines(config: Config, stress: Stress, saved?: string): string[] {
  const { cutShort, best, unedited } = stress.search;
  const { input: { shrinker }, result } = best!;
  if (!cutShort || shrinker.whyFixed()) return [];
  if (cutShort === "stuck" && result.verdict === "TLE") {
    return ["The smaller inputs that were tried ran in time."];
  }
  // A saved file has no draws to edit.
  const startsAgain = shrinker.kind === "draws" || best === unedited;
  const start = startsAgain ? startOf(config, stress) : { from: saved };
  const seconds = `${4 * stress.settings.shrinkSeconds}`;
  return [
    "Time ran out before every edit had been tried.",
    `Go on: ${stressLine(config, { ...start, seconds })}`,
  ];
}
