// What a generator's inputs have been like. With no validator, this is all that
// we know of what the problem allows.
import { countTokens, skipSpace, skipWord } from "../../io/text.ts";

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
/** Inputs of one size may be chance, up to this many. */
const FEW_INPUTS = 10;

/** The values that a statement often forbids, and that a generator may print by rare chance. */
type OddValue = "zero" | "negative";

export class Habits {
  #shown = new Set<OddValue>();
  #sizes = new Set<number>();
  #inputs = 0;

  /** `generator` is as the user spelled it. */
  constructor(private generator: string) {}

  /** For an input that the generator printed by itself. */
  addOwn(input: Uint8Array): void {
    if (this.#shown.size < 2) {
      for (const value of oddValuesIn(input)) this.#shown.add(value);
    }
    this.addSize(input);
  }

  addSize(input: Uint8Array): void {
    this.#inputs++;
    if (this.#sizes.size < 2) this.#sizes.add(countTokens(input));
  }

  /** Whether it holds no kind of value that the generator's own inputs lack. */
  allows(input: Uint8Array): boolean {
    return oddValuesIn(input).isSubsetOf(this.#shown);
  }

  whyFixed(): string | undefined {
    if (this.#sizes.size > 1 || this.#inputs <= FEW_INPUTS) return undefined;
    return `${this.generator} always prints the same number of tokens. Lower the size there.`;
  }
}

function oddValuesIn(text: Uint8Array): Set<OddValue> {
  const found = new Set<OddValue>();
  for (let at = 0; (at = skipSpace(text, at)) < text.length;) {
    const end = skipWord(text, at);
    if (text[at] === MINUS && end > at + 1) found.add("negative");
    else if (text[at] === ZERO && isZero(text.subarray(at, end))) {
      found.add("zero");
    }
    at = end;
  }
  return found;
}

/** Such as 0 and 0.00. The text 000 is more likely a row of bits. */
function isZero(word: Uint8Array): boolean {
  return word.every((byte, i) => byte === (i === 1 ? POINT : ZERO));
}
