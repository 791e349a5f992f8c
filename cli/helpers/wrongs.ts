// Outputs that no checker should accept.

const MOST_BYTES = 2 ** 16;
export const WORD = "nonsense";
export const NUMBER = "-987654321";

/** A word, and then a number in the place of each word of a right output. */
export function nonsenseFor(right: Uint8Array): Uint8Array[] {
  return [new TextEncoder().encode(`${WORD}\n`), withNumbers(right, NUMBER)];
}

export function withNumbers(output: Uint8Array, number: string): Uint8Array {
  const text = new TextDecoder().decode(output.subarray(0, MOST_BYTES));
  const numbers = (text.trim() || "0").replace(/\S+/g, number);
  return new TextEncoder().encode(`${numbers}\n`);
}

/** Whether what it says of nonsense differs only in what it read from the output. */
export function isEcho(said: string, saidOfAnswer: string): boolean {
  const wordsOf = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];
  const usual = new Set([WORD, ...wordsOf(saidOfAnswer)]);
  // testlib starts with "ok" only if it accepts.
  const quotes = said.includes(WORD) || said.includes(NUMBER.slice(1)) ||
    /^ok\b/i.test(said);
  return quotes && wordsOf(said).every((word) => usual.has(word));
}
