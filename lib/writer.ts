/** Writes lines, or integers from 0 to 2^53, each with its line break. */
export function writeLines(lines: readonly (string | number)[]): Uint8Array {
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}
