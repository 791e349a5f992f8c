// A program whose output does not fit on the disk would seem to be wrong.
import { dirname, join } from "@std/path";
import { Refusal } from "../../io/refusal.ts";
import { removeAll } from "../../io/walk.ts";

/** More than a file system has left once a write has failed. */
const SPARE = new Uint8Array(2 ** 16);
const IS_FULL = /No space left on device|Dis[ck] quota exceeded/;

/** It throws the system's own error if the disk of `folder` is full. */
export function requireRoom(folder: string): void {
  const path = join(folder, "room");
  try {
    Deno.writeFileSync(path, SPARE);
  } finally {
    removeAll(path);
  }
}

/** The error, or a plainer one if it comes of a full disk under `folder`. */
export function withDiskNamed(error: unknown, folder: string): unknown {
  const message = error instanceof Error ? error.message : "";
  if (!IS_FULL.test(message) || message.startsWith("Cannot write")) {
    return error;
  }
  const parent = dirname(folder);
  return new Refusal(
    `The disk that holds ${parent} is full, so there is no verdict. Free some space there, or set TMPDIR to a folder on another disk`,
  );
}
