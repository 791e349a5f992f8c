import { concat } from "@std/bytes/concat";
import { stripAnsiCode } from "@std/fmt/colors";

export const MAX_OUTPUT_MB = 32;
const STDERR_BYTES = 2000, STDERR_LINES = 20, DRAIN_MS = 500;

export interface Printed {
  readonly stdout: Uint8Array;
  /** Only the end of it. */
  readonly stderr: string;
}

/** Drains both pipes as they fill, so that the program never blocks on one. */
export class Pipes {
  #stdout: Uint8Array[] = [];
  #stderr: Uint8Array = new Uint8Array(0);
  #abort = new AbortController();
  #drained: Promise<unknown>;

  constructor(child: Deno.ChildProcess, onTooLong: () => void) {
    let length = 0;
    const drain = (
      pipe: ReadableStream<Uint8Array>,
      write: (chunk: Uint8Array) => void,
    ): Promise<void> =>
      pipe.pipeTo(new WritableStream({ write }), {
        signal: this.#abort.signal,
      });
    this.#drained = Promise.allSettled([
      drain(child.stdout, (chunk) => {
        if ((length += chunk.length) > MAX_OUTPUT_MB * 2 ** 20) onTooLong();
        else this.#stdout.push(chunk);
      }),
      drain(child.stderr, (chunk) => {
        this.#stderr = concat([this.#stderr, chunk.subarray(-STDERR_BYTES)])
          .subarray(-STDERR_BYTES);
      }),
    ]);
  }

  async finish(): Promise<Printed> {
    // A daemon that got away could hold a pipe open for ever.
    const timer = setTimeout(() => this.#abort.abort(), DRAIN_MS);
    await this.#drained;
    clearTimeout(timer);
    const lines = stripAnsiCode(new TextDecoder().decode(this.#stderr))
      .trimEnd().split("\n");
    return {
      stdout: concat(this.#stdout),
      stderr: lines.slice(-STDERR_LINES).join("\n"),
    };
  }
}
