// Apart from files.ts, so that `solve` does not load it.
import { concat } from "@std/bytes/concat";
import { isStdin, readPieces, withPath } from "./files.ts";
import { Refusal } from "./refusal.ts";
import { cleanText } from "./text.ts";

/** Refuses a file that is too large or missing, and returns what reads it. */
export async function textFile(
  path: string,
  mostMb: number,
): Promise<() => Promise<Uint8Array>> {
  const refuseOver = (size: number): void => {
    if (size <= mostMb * 2 ** 20) return;
    throw new Refusal(`Cannot read ${path}: it is over ${mostMb} MB`);
  };
  const info = isStdin(path)
    ? undefined
    : await withPath("read", path, () => Deno.stat(path));
  if (info?.isFile) {
    refuseOver(info.size);
    return () =>
      withPath("read", path, () => Deno.readFile(path)).then(cleanText);
  }
  // A pipe can be read only once.
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of readPieces(path)) {
    refuseOver(size += piece.length);
    pieces.push(piece);
  }
  const text = cleanText(concat(pieces));
  return () => Promise.resolve(text);
}

/** As `textFile`, for a file that is wanted at once. */
export async function readWhole(
  path: string,
  mostMb: number,
): Promise<Uint8Array> {
  const read = await textFile(path, mostMb);
  return read();
}
