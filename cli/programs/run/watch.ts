import type { Excess } from "./limits.ts";
import type { ProcessTree } from "./process_tree.ts";

/** Waits for `end`, or until `seconds` pass or `excess` names another limit. */
export async function watch(
  tree: ProcessTree,
  end: Promise<unknown>,
  seconds: number,
  excess: () => Excess | undefined,
  sampleMs = 50,
): Promise<Excess | undefined> {
  const deadline = performance.now() + 1000 * seconds;
  const left = (): number => Math.max(0, deadline - performance.now());
  while (!await endsIn(end, Math.min(sampleMs, left()))) {
    const isLate = left() === 0;
    await tree.sample();
    const exceeded = isLate ? "time" : excess();
    if (exceeded) return exceeded;
  }
}

export function endOrStop(
  end: Promise<unknown>,
  stop?: AbortSignal,
): Promise<unknown> {
  return new Promise((resolve) => {
    if (stop?.aborted) resolve(undefined);
    stop?.addEventListener("abort", resolve);
    end.then(resolve);
  });
}

export function endsIn(end: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), ms);
    end.finally(() => clearTimeout(timer)).then(() => resolve(true));
  });
}
