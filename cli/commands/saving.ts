// Saves the inputs that `stress` finds, and never over a user's file.
import { isTaken, writeNew } from "../io/files.ts";

/** The first of STEM.in, STEM-2.in and so on that is free. */
function freePath(stem: string): string {
  let path = `${stem}.in`;
  for (let i = 2; isTaken(path); i++) path = `${stem}-${i}.in`;
  return path;
}

/** Saves to `wanted` if it can, and returns the path that it used. */
export async function saveInput(
  bytes: Uint8Array,
  stem: string,
  wanted?: string,
): Promise<string> {
  let path = wanted ?? freePath(stem);
  try {
    await writeNew(path, bytes);
  } catch {
    // The folder is read-only, or the name was taken during the search.
    path = await Deno.makeTempFile({ prefix: `${stem}-`, suffix: ".in" });
    await writeNew(path, bytes);
  }
  return path;
}
