// Helpers for text that a person reads on one screen.

export const WIDTH = 80;

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** One line: `start`, as many `items` as fit, and how many did not. */
export function fitLine(
  start: string,
  items: readonly (string | number)[],
): string {
  let line = start;
  let shortened = line;
  for (const [i, item] of items.entries()) {
    const ending = `${line} ... and ${items.length - i} more`;
    if (ending.length <= WIDTH) shortened = ending;
    line += ` ${item}`;
    if (line.length > WIDTH) return shortened;
  }
  return line;
}

/** The lines for the first `most` items, and one that counts the rest. */
export function fitLines<T>(
  items: readonly T[],
  most: number,
  noun: string,
  describe: (item: T, index: number) => string | string[],
): string[] {
  const lines = items.slice(0, most).flatMap(describe);
  if (items.length <= most) return lines;
  return [...lines, `... and ${plural(items.length - most, `more ${noun}`)}`];
}
