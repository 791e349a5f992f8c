import { InputError } from "../../lib/input/error.ts";
import {
  byteLimit,
  isExpected,
  MAX_INPUT_MIB,
  readInput,
} from "../../lib/stdio.ts";
import { type Format, MAX_SCALE } from "../../lib/input/tokens.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { Refusal } from "./refusal.ts";
import { tryTo } from "./try_to.ts";

/** Runs `action`, and puts `path` and plain words into its failure. */
export async function withPath<T>(
  verb: "read" | "write",
  path: string,
  action: () => T | Promise<T>,
): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    throw explained(verb, path, cause);
  }
}

function explained(verb: string, path: string, cause: unknown): unknown {
  if (cause instanceof InputError) {
    return new Refusal(`${path}: ${cause.message}`);
  }
  if (!isExpected(cause)) return cause;
  const reason = cause instanceof Deno.errors.NotCapable
    ? "Deno's permissions do not allow it (/dev and /proc need --allow-all)"
    : cause.message.replace(/ \(os error.*/s, "");
  return new Refusal(`Cannot ${verb} ${path}: ${reason}`, { cause });
}

/** From the current folder, a path keeps its spelling. */
export function pathFrom(folder: string, path: string): string {
  return folder === "." || path.startsWith("/") ? path : `${folder}/${path}`;
}

/** Deno would open /dev/stdin only with --allow-all. */
export function isStdin(path: string): boolean {
  return path === "-" || path === "/dev/stdin";
}

/** Streams a file into `format`; stdin if there is no path. */
export function readWith<T>(
  format: Format<T>,
  path = "-",
  hint: string,
): Promise<T> {
  if (isStdin(path)) return readInput(Deno.stdin, format, hint);
  return withPath("read", path, async () => {
    const file = await Deno.open(path);
    try {
      return await readInput(file, format, hint);
    } finally {
      file.close();
    }
  });
}

/** Reads an input, from stdin if there is no path, as `solve` would take it. */
export function readTest<Input>(
  problem: Problem<Input>,
  path?: string,
): Promise<Input> {
  return readWith(
    (tokens) => problem.read(tokens, MAX_SCALE),
    path,
    problem.hint,
  );
}

/** Counts bytes as they come, since a pipe or a device has no size to ask for. */
export async function* readPieces(path: string): AsyncIterable<Uint8Array> {
  try {
    const source = isStdin(path) ? Deno.stdin : await Deno.open(path);
    yield* source.readable.pipeThrough(byteLimit());
  } catch (error) {
    if (!(error instanceof RangeError)) throw explained("read", path, error);
    throw new Refusal(`Cannot read ${path}: it is over ${MAX_INPUT_MIB} MiB`);
  }
}

/** Up to `most` bytes of an ordinary file, from `offset` on. Anything else has none. */
export function readStart(
  path: string,
  most = Infinity,
  offset = 0,
): Uint8Array {
  const part = tryTo(() => {
    // To open a named pipe could block.
    const { isFile, size } = Deno.statSync(path);
    if (!isFile) return undefined;
    const part = new Uint8Array(Math.min(most, size));
    using file = Deno.openSync(path);
    file.seekSync(offset, Deno.SeekMode.Start);
    return part.subarray(0, file.readSync(part) ?? 0);
  });
  return part ?? new Uint8Array(0);
}

export function readEnd(path: string, most: number): Uint8Array {
  const size = tryTo(() => Deno.statSync(path).size) ?? 0;
  return readStart(path, most, Math.max(0, size - most));
}

export function readText(path: string, mostBytes?: number): string {
  return new TextDecoder().decode(readStart(path, mostBytes));
}

/** Whether a file starts as a script, or an ELF, Mach-O or Windows binary does. */
export function isProgram(path: string): boolean {
  const start = String.fromCharCode(...readStart(path, 4));
  const marks = ["#!/", "#! /", "\x7fELF", "\xcf\xfa\xed\xfe", "MZ\x90\0"];
  const isUniversal = start === "\xca\xfe\xba\xbe" && !path.endsWith(".class");
  return isUniversal || marks.some((mark) => start.startsWith(mark));
}

/** Whether two paths lead to one ordinary file, through links or not. */
export function isSameFile(first: string, second = ""): boolean {
  const [a, b] = [first, second].map((path) =>
    tryTo(() => Deno.statSync(path))
  );
  if (!a?.isFile || !b) return false;
  return a.dev === b.dev && a.ino === b.ino && a.ino !== null;
}

/** Whether writing to `path` would destroy something. An empty file is free. */
export function isTaken(path: string): boolean {
  const info = tryTo(() => Deno.lstatSync(path));
  return info !== undefined && (!info.isFile || info.size > 0);
}

export function refuseIfTaken(path: string): void {
  if (isTaken(path)) {
    throw new Refusal(
      `${path} already exists: remove it, or choose another --out`,
    );
  }
}

export function makeFolder(path: string): Promise<void> {
  return withPath("write", path, () => Deno.mkdir(path, { recursive: true }));
}

export function write(path: string, text: string | Uint8Array): Promise<void> {
  const bytes = typeof text === "string"
    ? new TextEncoder().encode(text)
    : text;
  return withPath("write", path, () => Deno.writeFileSync(path, bytes));
}

export function writeNew(path: string, contents: Uint8Array): Promise<void> {
  refuseIfTaken(path);
  return write(path, contents);
}

/** Writes a file only if nothing has its name. */
export function create(path: string, bytes: Uint8Array): Promise<void> {
  const options = { createNew: true };
  return withPath("write", path, () => Deno.writeFile(path, bytes, options));
}
