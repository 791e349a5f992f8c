// How long `stress` spends on each of its stages, and the clock that tells.
// A program's own time limit is kept apart from this, by the real clock.

/** In seconds. */
export const BUDGET = {
  /** The search, unless --seconds is given. */
  search: 30,
  /** Shrinking gets as long as the search, and at least this. */
  leastShrinking: 15,
  /** Without --seconds, it may go on for this long while it still gains. */
  mostShrinking: 120,
  /** It still gains if it has done so this recently. */
  recentGain: 15,
  /** An input that is short already is left alone after this long with no gain. */
  shortGain: 2,
  /** The look for a shorter failure, where none can be edited. */
  hunt: 5,
  /** Edits to a generator's draws, if a validator's edits come after them. */
  draws: 5,
  /** Edits to the draws of an input that is short already. */
  shortDraws: 6,
  /** Simpler values are a nicety, and a slow generator must not make them dear. */
  lowerDraws: 3,
  /** More runs of the last failure, to see whether it comes and goes. */
  repeats: 5,
} as const;

/** Ends a piece of work in the middle. */
export class TimeUp extends Error {}

let suspendedMs = 0;
let clock = (): number => (performance.now() - suspendedMs) / 1000;

/** For tests. The clock gives seconds. */
export function useClock(other: () => number): void {
  clock = other;
}

/** Stops this process as Ctrl-Z would. The clock leaves out the pause. */
export function suspend(): void {
  const start = performance.now();
  Deno.kill(Deno.pid, "SIGSTOP");
  suspendedMs += performance.now() - start;
}

/** Tells how many seconds have passed. */
export function stopwatch(): () => number {
  const start = clock();
  return () => clock() - start;
}

/** Tells whether `seconds` have passed. */
export function timer(seconds: number): () => boolean {
  const passed = stopwatch();
  return () => passed() > seconds;
}

/** How many builds are going on, since when, and how long the earlier ones took. */
const building = { count: 0, since: 0, seconds: 0 };

/** Does work that a `timerLessBuilds` leaves out. */
export async function asBuild<T>(work: () => Promise<T>): Promise<T> {
  if (building.count++ === 0) building.since = clock();
  try {
    return await work();
  } finally {
    if (--building.count === 0) building.seconds += clock() - building.since;
  }
}

/** As `timer`, but it stands still during a build. */
export function timerLessBuilds(seconds: number): () => boolean {
  const now = (): number =>
    (building.count > 0 ? building.since : clock()) - building.seconds;
  const end = now() + seconds;
  return () => now() > end;
}

let lastTurn = 0;

/** Lets a signal be handled, in a loop that may not wait for anything else. */
export async function takeTurns(): Promise<void> {
  if (performance.now() - lastTurn < 100) return;
  await new Promise((resume) => setTimeout(resume));
  lastTurn = performance.now();
}
