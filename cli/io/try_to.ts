/** The result of `work`, or nothing if it throws. For where the reason would change nothing. */
export function tryTo<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
