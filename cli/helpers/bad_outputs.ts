// The bad outputs that a helper is shown in its trial.

const MOST_BYTES = 2 ** 16;
export const WORD = "nonsense";
export const NUMBER = "-987654321";

/** A word, and then a number in the place of each word of a right text. */
export function nonsenseFor(right: Uint8Array): Uint8Array[] {
  return [new TextEncoder().encode(`${WORD}\n`), withNumbers(right, NUMBER)];
}

export function withNumbers(output: Uint8Array, number: string): Uint8Array {
  const text = new TextDecoder().decode(output.subarray(0, MOST_BYTES));
  const numbers = (text.trim() || "0").replace(/\S+/g, number);
  return new TextEncoder().encode(`${numbers}\n`);
}

/** Texts that look as right as this one: yes for no, or a last word that is one off. */
export function nearMisses(text: string): string[] {
  const swapped = text.replace(/\b(yes|no)(?=\s*$)/i, (word) => {
    const other = /^y/i.test(word) ? "no" : "yes";
    if (word === word.toUpperCase()) return other.toUpperCase();
    return word === word.toLowerCase()
      ? other
      : other[0].toUpperCase() + other.slice(1);
  });
  if (swapped !== text) return [swapped];
  // The last digit of a fraction may lie within a tolerance.
  const at = text.search(/\d+\.\d+\s*$|[a-z\d][^a-z\d]*$/i);
  if (at < 0) return [];
  return [-1, 1].map((step) => String.fromCharCode(text.charCodeAt(at) + step))
    .filter((character) => /[a-z\d]/i.test(character))
    .map((character) => text.slice(0, at) + character + text.slice(at + 1));
}
