import { Decoder, isSpace } from "./decoder.ts";
import { bitsAt, scan, WINDOW_BYTES } from "./scanner/compiled.ts";
import type { Words } from "./scanner/types.ts";

/**
 * A read in progress. It yields when it needs input, and is resumed with the
 * next chunk, or null at the end. So one format serves a string and a stream,
 * and a stream is never held whole.
 */
export type Reading<T> = Generator<void, T, Uint8Array | null>;

const NO_BYTES = new Uint8Array(0);

/**
 * A place in the input, which is seen through one window at a time. The fast
 * way forward is to take `values[next++]`. The methods go byte by byte, for
 * whatever the scanner left unscanned, and keep `next` in step.
 */
export class Cursor {
  /** The window's words, as `Words` describes them. */
  values: Int32Array;
  next = 0;

  #decoder = new Decoder();
  /** Decoded input, which the window is the start of. */
  #bytes: Uint8Array = NO_BYTES;
  #window: Uint8Array = NO_BYTES;
  /** The window with a character for each byte, once it has been needed. */
  #characters: string | undefined;
  #byteBefore = 0;
  #words: Words = scan(NO_BYTES, 0);
  #ended = false;
  /** The line that the window starts in. */
  #line = 1;
  // Offsets into the window, negative when they lie in an earlier one.
  #lineStart = 0;
  #wordStart = 0;
  #at = 0;

  constructor() {
    this.values = this.#words.values;
  }

  /** Moves to the next word and returns its first byte, or -1 at the end. */
  *skipSpace(): Reading<number> {
    this.#passTakenValues();
    do {
      this.#at = endOfSpace(this.#window, this.#at);
      this.#wordStart = this.#at;
    } while (this.#isStalled() && (yield* this.#refill()));
    return this.#window[this.#at] ?? -1;
  }

  /** The text up to a `stop` byte, or its first `limit + 1` bytes. */
  *text(stop: (byte: number) => boolean, limit: number): Reading<string> {
    const bytes: number[] = [];
    while (bytes.length <= limit) {
      if (this.#isStalled()) {
        if (!(yield* this.#refill())) break;
      } else if (stop(this.#window[this.#at])) break;
      else bytes.push(this.#window[this.#at++]);
    }
    this.#passReadBytes();
    // A long text would be more arguments than a call can take.
    return this.#decoder.isCleaning || bytes.length > 1000
      ? new TextDecoder().decode(Uint8Array.from(bytes))
      : String.fromCharCode(...bytes);
  }

  /**
   * The next word, or "" if it may go on past the window. It is true only where
   * it is ASCII. `next++` takes it.
   */
  peekWord(): string {
    const { values, ends } = this.#words;
    const end = ends[this.next];
    if (this.next === values.length || end === this.#window.length) return "";
    const from = Math.max(this.#at, this.next > 0 ? ends[this.next - 1] : 0);
    this.#characters ??= new TextDecoder("latin1").decode(this.#window);
    return this.#characters.slice(endOfSpace(this.#window, from), end);
  }

  /** ASCII text up to a match of `stop`, or its first `limit + 1` characters. */
  *ascii(stop: RegExp, limit: number): Reading<string> {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    let text = "";
    do {
      const most = limit + 1 - text.length;
      const rest = decoder.decode(
        this.#window.subarray(this.#at, this.#at + most),
      );
      const end = rest.search(stop);
      const piece = end < 0 ? rest : rest.slice(0, end);
      text += piece;
      this.#at += piece.length;
    } while (this.#isStalled() && (yield* this.#refill()));
    this.#passReadBytes();
    return text;
  }

  /** Takes the next word if it is 0s and 1s that fill that range exactly. */
  takeBits(target: Uint8Array, from: number, to: number): boolean {
    if (this.next === this.values.length) return false;
    const end = this.#words.ends[this.next];
    const start = end - (to - from);
    if (end === this.#window.length || !isSpace(this.#window[start - 1])) {
      return false;
    }
    const bits = bitsAt(start, to - from);
    if (bits.length < to - from) return false;
    target.set(bits, from);
    this.next++;
    return true;
  }

  /** Copies 0s and 1s while `target` has room, and returns how many. */
  *bits(target: Uint8Array, from: number, to: number): Reading<number> {
    let length = 0;
    do {
      const most = Math.min(this.#window.length - this.#at, to - from - length);
      const bits = bitsAt(this.#at, most);
      target.set(bits, from + length);
      this.#at += bits.length;
      length += bits.length;
    } while (this.#isStalled() && (yield* this.#refill()));
    this.#passReadBytes();
    return length;
  }

  /** Where the word that was read last begins. Takes a scan of the window. */
  place(): { line: number; column: number } {
    this.#passTakenValues();
    const { lineBreaks, lineStart } = this.#scanUpTo(this.#at);
    this.#scanUpTo(this.#window.length); // Restores `values`.
    return {
      line: this.#line + lineBreaks,
      column: this.#wordStart - (lineStart || this.#lineStart) + 1,
    };
  }

  #passTakenValues(): void {
    const end = this.next > 0 ? this.#words.ends[this.next - 1] : 0;
    if (end <= this.#at) return;
    this.#at = end;
    let start = end;
    while (start > 0 && !isSpace(this.#window[start - 1])) start--;
    this.#wordStart = start;
  }

  #passReadBytes(): void {
    const { values, ends } = this.#words;
    while (this.next < values.length && ends[this.next] <= this.#at) {
      this.next++;
    }
  }

  #scanUpTo(end: number): Words {
    return scan(this.#window.subarray(0, end), this.#byteBefore);
  }

  /** At the window's end, or at a byte that the decoder has yet to clean. */
  #isStalled(): boolean {
    return this.#at === this.#window.length ||
      (this.#window[this.#at] >= 0x80 && !this.#decoder.isCleaning);
  }

  /** Starts a new window at the cursor, unless the input has ended. */
  *#refill(): Reading<boolean> {
    const at = this.#at;
    const needsCleaning = at < this.#window.length;
    let rest = this.#bytes.subarray(at);
    if (rest.length === 0 && this.#ended) return false;

    const passed = needsCleaning ? this.#scanUpTo(at) : this.#words;
    this.#line += passed.lineBreaks;
    this.#lineStart = (passed.lineStart || this.#lineStart) - at;
    this.#wordStart -= at;
    if (at > 0) this.#byteBefore = this.#window[at - 1];
    this.#show(NO_BYTES); // Keeps `place` true while we wait for a chunk.

    if (needsCleaning) {
      this.#decoder.startCleaning();
      rest = this.#decoder.decode(rest, this.#ended);
    } else if (rest.length === 0) {
      const chunk = yield;
      this.#ended = chunk === null;
      rest = this.#decoder.decode(chunk ?? NO_BYTES, this.#ended);
    }
    this.#show(rest);
    return true;
  }

  #show(bytes: Uint8Array): void {
    this.#bytes = bytes;
    this.#window = bytes.subarray(0, WINDOW_BYTES);
    this.#characters = undefined;
    this.#words = scan(this.#window, this.#byteBefore);
    this.values = this.#words.values;
    this.#at = this.next = 0;
  }
}

function endOfSpace(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && isSpace(bytes[at])) at++;
  return at;
}
