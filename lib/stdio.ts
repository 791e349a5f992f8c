import { LimitedBytesTransformStream } from "@std/streams/limited-bytes-transform-stream";
import { InputError } from "./input/error.ts";
import { inbox } from "./input/scanner/compiled.ts";
import { type Format, Tokens } from "./input/tokens.ts";

/** Room for the largest input that any problem takes, saved as UTF-16. */
export const MAX_INPUT_MIB = 512;

/** Passes bytes on, and fails with a RangeError past `MAX_INPUT_MIB`. */
export function byteLimit(): TransformStream<Uint8Array, Uint8Array> {
  return new LimitedBytesTransformStream(MAX_INPUT_MIB * 2 ** 20, {
    error: true,
  });
}

export interface Source {
  readSync(buffer: Uint8Array): number | null;
  isTerminal(): boolean;
}

/** Streams `source` into `format`. `hint` tells a person what to type. */
export async function readInput<T>(
  source: Source,
  format: Format<T>,
  hint: string,
): Promise<T> {
  if (source.isTerminal()) {
    const end = Deno.build.os === "windows" ? "Ctrl-Z and Enter" : "Ctrl-D";
    console.error(`Type ${hint}. End with ${end} on a new line.`);
  }
  const limited = byteLimit();
  const writer = limited.writable.getWriter();
  const reader = limited.readable.getReader();
  const tokens = new Tokens();
  const tooLong = (): never => {
    throw tokens.error(`at most ${MAX_INPUT_MIB} MiB of input`, "more");
  };

  // One chunk is in the stream at a time, so one buffer serves them all.
  // `pipeThrough` would read ahead and overwrite it.
  const reading = tokens.run(format);
  let step = reading.next();
  while (!step.done) {
    const length = await readSome(source);
    if (length === null) {
      step = reading.next(null);
      continue;
    }
    writer.write(inbox.subarray(0, length)).catch(() => {});
    const { value } = await reader.read().catch(tooLong);
    step = reading.next(value!);
  }
  if (tokens.note) console.error(`Note: ${tokens.note}`);
  return step.value;
}

/** Before 2.7, Deno does not wait for a non-blocking stdin, so we do. */
async function readSome(source: Source): Promise<number | null> {
  for (;;) {
    try {
      return source.readSync(inbox);
    } catch (error) {
      if ((error as Error).name !== "WouldBlock") throw error;
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }
}

/** Writes all of `text` to stdout, and tells whether anyone still reads it. */
export function print(text: string | Uint8Array): boolean {
  const bytes = typeof text === "string"
    ? new TextEncoder().encode(text)
    : text;
  try {
    for (let at = 0; at < bytes.length;) {
      at += Deno.stdout.writeSync(bytes.subarray(at));
    }
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) return false;
    // Not even EAGAIN is retried: Deno may have written part without saying so.
    if (isExpected(error)) {
      error.message = `Cannot write the output: ${error.message}`;
    }
    throw error;
  }
}

/** A fault in the input or from the system, which needs no stack trace. */
export function isExpected(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  // By its name, since a binary from Deno 1 has no such class.
  const isDenied = error.name === "NotCapable";
  return error instanceof InputError || isDenied || "code" in error;
}

/**
 * The whole of a problem's script: stdin or a file, to `answer`, to stdout.
 * For `--help`, the title is by default the one that `textSolver` was given.
 */
export async function runScript(
  answer: Format<Uint8Array>,
  hint: string,
  title?: string,
): Promise<void> {
  try {
    let source: Source = Deno.stdin;
    if (Deno.args.length > 0) {
      const { readArguments } = await import("./script_arguments.ts");
      const request = readArguments(Deno.args, { answer, hint, title });
      if ("refusal" in request) refuse(request.refusal);
      if ("help" in request) return void print(request.help);
      source = request.source;
    }
    print(await readInput(source, answer, hint));
  } catch (error) {
    if (!isExpected(error)) throw error;
    refuse(error.message);
  }
}

function refuse(message: string): never {
  console.error(message);
  Deno.exit(2);
}
