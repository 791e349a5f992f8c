import { Decoder } from "../../../lib/input/decoder.ts";
import { quote } from "../../../lib/input/error.ts";
import { plural } from "../../../lib/kit/text.ts";

const PIECE_BYTES = 64 * 1024;
/** Past this a word is refused, so that endless junk fails quickly. */
const MAX_WORD = 1000;
const CTRL_Z = "\x1a";

/**
 * Reads an output of exactly `count` integers, piece by piece, and stops at the
 * first fault. Spacing, line ends and encoding never count against it.
 */
export class OutputReader {
  readonly values: bigint[] = [];
  /** Why the output is malformed, once that is known. */
  fault: string | undefined;

  #count: number;
  #decoder = new Decoder();
  /** The last word or CR, which the next piece may continue. */
  #unread = "";
  #line = 1;
  /** A Ctrl-Z is a fault only if something follows it. */
  #faultIfMore: string | undefined;

  constructor(count: number) {
    this.#count = count;
    this.#decoder.startCleaning();
  }

  push(bytes: Uint8Array): this {
    for (let at = 0; at < bytes.length && !this.fault; at += PIECE_BYTES) {
      this.#read(bytes.subarray(at, at + PIECE_BYTES), false);
    }
    return this;
  }

  end(): this {
    if (!this.fault) this.#read(new Uint8Array(0), true);
    if (this.values.length < this.#count) {
      const all = plural(this.#count, "integer");
      this.fault ??= `expected ${all}, found ${this.values.length}`;
    }
    return this;
  }

  #read(piece: Uint8Array, isLast: boolean): void {
    const decoded = this.#decoder.decode(piece, isLast);
    const text = this.#unread + new TextDecoder().decode(decoded);
    this.#unread = "";
    for (const { 0: part, index } of text.matchAll(/\S+|\r\n?|\n/g)) {
      const mayGoOn = !isLast && index + part.length === text.length;
      if (mayGoOn && part.length <= MAX_WORD) this.#unread = part;
      else if (part[0] === "\r" || part === "\n") this.#line++;
      else if ((this.fault = this.#take(part))) return;
    }
  }

  /** Returns what is wrong with `word`, if anything is. */
  #take(word: string): string | undefined {
    if (this.#faultIfMore) return this.#faultIfMore;
    if (word.endsWith(CTRL_Z) && word.length <= MAX_WORD) {
      this.#faultIfMore = this.#describe(word);
      word = word.slice(0, -1);
      if (!word) return undefined;
    }
    const isInteger = /^(0|-?[1-9]\d*)$/.test(word) && word.length <= MAX_WORD;
    if (!isInteger || this.values.length === this.#count) {
      return this.#describe(word);
    }
    this.values.push(BigInt(word));
  }

  #describe(word: string): string {
    const place = `line ${this.#line}`;
    if (this.values.length === this.#count) {
      const all = plural(this.#count, "integer");
      return `${place}: expected the end after ${all}, found ${quote(word)}`;
    }
    // Contests' checkers, which use testlib, refuse both.
    const why = word === "-0"
      ? ": zero takes no minus sign"
      : /^-?0\d+$/.test(word)
      ? ": leading zeros are not allowed"
      : "";
    return `${place}: expected an integer, found ${quote(word)}${why}`;
  }
}
