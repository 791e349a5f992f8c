import { concat } from "@std/bytes/concat";
import { stripAnsiCode } from "@std/fmt/colors";

/** Enough for the longest stack trace, whose first lines matter most. */
const KEPT_BYTES = 256 * 1024;
const DRAIN_MS = 500;

/** Keeps the end of a pipe, and drains it so that the program never blocks. */
export class Tail {
  #chunks: Uint8Array[] = [];
  #length = 0;
  #abort = new AbortController();
  #drained: Promise<void>;

  constructor(pipe: ReadableStream<Uint8Array>) {
    const write = (chunk: Uint8Array): void => {
      this.#chunks.push(chunk);
      this.#length += chunk.length;
      if (this.#length < 2 * KEPT_BYTES) return;
      this.#chunks = [concat(this.#chunks).subarray(-KEPT_BYTES)];
      this.#length = KEPT_BYTES;
    };
    const { signal } = this.#abort;
    this.#drained = pipe.pipeTo(new WritableStream({ write }), { signal })
      .catch(() => {});
  }

  async text(): Promise<string> {
    // A daemon that got away could hold the pipe open for ever.
    const timer = setTimeout(() => this.#abort.abort(), DRAIN_MS);
    await this.#drained;
    clearTimeout(timer);
    const text = new TextDecoder().decode(concat(this.#chunks));
    return stripAnsiCode(text).trimEnd();
  }
}
