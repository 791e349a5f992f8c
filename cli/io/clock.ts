let suspendedMs = 0;

/** Stops this process as Ctrl-Z would, and returns once it is resumed. */
export function suspend(): void {
  const start = performance.now();
  Deno.kill(Deno.pid, "SIGSTOP");
  suspendedMs += performance.now() - start;
}

/** Tells whether `seconds` have passed, leaving out time spent suspended. */
export function timer(seconds: number): () => boolean {
  const now = (): number => performance.now() - suspendedMs;
  const end = now() + 1000 * seconds;
  return () => now() > end;
}

let lastTurn = 0;

/** Lets a signal be handled, in a loop that may not wait for anything else. */
export async function takeTurns(): Promise<void> {
  if (performance.now() - lastTurn < 100) return;
  await new Promise((resume) => setTimeout(resume));
  lastTurn = performance.now();
}
