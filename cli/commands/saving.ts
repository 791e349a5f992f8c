// Saves the inputs that `stress` finds as tests, and never over a user's file.
import { equals } from "@std/bytes/equals";
import { basename, dirname, join } from "@std/path";
import { isTaken, readStart, writeNew } from "../io/files.ts";
import { entriesIn, infoOf } from "../io/walk.ts";
import type { Transcript } from "../programs/talk/transcript.ts";

/** What may lie beside an input, and would be taken for part of its test. */
const ENDINGS = [".in", ".out", ".ans"];

const TRANSCRIPT = ".transcript";
const MOST_COMPARED = 2 ** 20;

export interface Saved {
  readonly path: string;
  /** The same input was there already. */
  readonly isOld?: boolean;
}

/** Saves to `wanted` if it can, or else as STEM.in, STEM-2.in and so on. */
export async function saveInput(
  bytes: Uint8Array,
  stem: string,
  wanted?: string,
): Promise<Saved> {
  const old = !wanted && findSame(bytes, stem);
  if (old) return { path: old, isOld: true };
  let path = wanted ?? freePath(stem);
  try {
    await writeNew(path, bytes);
  } catch {
    // The folder is read-only, or the name was taken during the search.
    const prefix = `${basename(stem)}-`;
    path = await Deno.makeTempFile({ prefix, suffix: ".in" });
    await writeNew(path, bytes);
  }
  return { path };
}

/** Returns what to say of it. */
export async function saveAnswer(
  answer: Uint8Array,
  input: string,
): Promise<string> {
  const path = `${input.replace(/\.in$/, "")}.out`;
  if (!holds(path, answer)) {
    const isWritten = await writeNew(path, answer).then(
      () => true,
      () => false,
    );
    if (!isWritten) {
      return `Its answer was not saved: ${path} holds another, or cannot be written.`;
    }
  }
  return `Its answer is in ${path}`;
}

/** Returns what to say of it. With no `input` to lie beside, it is a temporary file. */
export function saveTranscript(
  { path: source }: Transcript,
  input?: string,
): string {
  const stem = input?.replace(/\.in$/, "");
  let path = `${stem}${TRANSCRIPT}`;
  for (let i = 2; isTaken(path) && !isCopy(path, source); i++) {
    path = `${stem}-${i}${TRANSCRIPT}`;
  }
  if (!input || !copies(source, path)) {
    path = Deno.makeTempFileSync({ prefix: "upsolve-", suffix: TRANSCRIPT });
    Deno.copyFileSync(source, path);
  }
  return `The whole conversation is in ${path}`;
}

function copies(source: string, path: string): boolean {
  try {
    Deno.copyFileSync(source, path);
    return true;
  } catch {
    return false;
  }
}

/** A long file is not read to find out, and so counts as another. */
function isCopy(path: string, source: string): boolean {
  const { size } = Deno.statSync(source);
  return size < MOST_COMPARED && holds(path, readStart(source, size));
}

function freePath(stem: string): string {
  let free = stem;
  for (let i = 2; ENDINGS.some((end) => isTaken(free + end)); i++) {
    free = `${stem}-${i}`;
  }
  return `${free}.in`;
}

function findSame(bytes: Uint8Array, stem: string): string | undefined {
  return entriesIn(dirname(stem)).map(({ name }) => name).sort()
    .filter((name) =>
      name.replace(/(-\d+)?\.in$/, ".in") === `${basename(stem)}.in`
    )
    .map((name) => join(dirname(stem), name))
    .find((path) => holds(path, bytes));
}

function holds(path: string, bytes: Uint8Array): boolean {
  return infoOf(path)?.size === bytes.length &&
    equals(readStart(path, bytes.length), bytes);
}
