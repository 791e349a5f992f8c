/** Writes each item on a line. An integer from 2^53 up must be a bigint. */
export function writeLines(
  lines: readonly (string | number | bigint)[],
): Uint8Array {
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}
