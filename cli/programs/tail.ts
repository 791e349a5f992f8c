import { concat } from "@std/bytes/concat";
import { stripAnsiCode } from "@std/fmt/colors";
import { endsIn } from "./watch.ts";

/** Enough for the longest stack trace, whose first lines matter most. */
const KEPT_BYTES = 256 * 1024;

/** Drains a pipe so that the program never blocks. The result gives its end. */
export function tail(pipe: ReadableStream<Uint8Array>): () => Promise<string> {
  const abort = new AbortController();
  const chunks: Uint8Array[] = [];
  let length = 0;
  const write = (chunk: Uint8Array): void => {
    chunks.push(chunk);
    length += chunk.length;
    while (length > 2 * KEPT_BYTES) length -= chunks.shift()!.length;
  };
  const drained = pipe.pipeTo(new WritableStream({ write }), abort);
  return async () => {
    // A daemon that got away could hold the pipe open for ever.
    if (!await endsIn(drained.catch(() => {}), 500)) abort.abort();
    return stripAnsiCode(new TextDecoder().decode(concat(chunks))).trimEnd();
  };
}
