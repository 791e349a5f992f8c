import { join } from "@std/path";
import { tryTo } from "./try_to.ts";

/** Relative paths of the files that are not hidden. Links are followed. */
export function* walk(
  folder: string,
  depth: number,
  above: readonly string[] = [],
): Iterable<string> {
  const real = Deno.realPathSync(folder);
  if (above.includes(real)) return;
  for (const { name, isDirectory, isSymlink } of Deno.readDirSync(folder)) {
    if (isHidden(name)) continue;
    const path = join(folder, name);
    if (!(isSymlink ? isFolder(path) : isDirectory)) yield name;
    else if (depth > 0) {
      for (const file of walk(path, depth - 1, [...above, real])) {
        yield `${name}/${file}`;
      }
    }
  }
}

function isHidden(name: string): boolean {
  return name.startsWith(".") || name === "__MACOSX";
}

/** The names in a folder that are not hidden, in order. */
export function listFolder(folder: string): string[] {
  return listAll(folder).filter((name) => !isHidden(name));
}

export function listAll(folder: string): string[] {
  return entriesIn(folder).map(({ name }) => name).sort();
}

/** With its links followed, if it leads anywhere. */
export function realPathOf(path: string): string {
  return tryTo(() => Deno.realPathSync(path)) ?? path;
}

/** Nothing, if the path leads nowhere, or may not be looked at. */
export function infoOf(path: string): Deno.FileInfo | undefined {
  return tryTo(() => Deno.statSync(path));
}

/** Of a link itself, and not of what it leads to. */
export function ownInfoOf(path: string): Deno.FileInfo | undefined {
  return tryTo(() => Deno.lstatSync(path));
}

/** A broken link is no folder, so that it is reported if it is a test. */
export function isFolder(path: string): boolean {
  return infoOf(path)?.isDirectory ?? false;
}

export function isFile(path: string): boolean {
  return infoOf(path)?.isFile ?? false;
}

/** A folder that is missing, or may not be read, has none. */
export function entriesIn(folder: string): Deno.DirEntry[] {
  return tryTo(() => [...Deno.readDirSync(folder)]) ?? [];
}

/** Removes a tree, even if a program left read-only folders in it. */
export function removeAll(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return;
    new Deno.Command("chmod", { args: ["-R", "u+rwx", path] }).outputSync();
    Deno.removeSync(path, { recursive: true });
  }
}

/** Writes a new file in the place of any old one, which may still be open. */
export function renew(path: string, contents: Uint8Array): void {
  removeAll(path);
  Deno.writeFileSync(path, contents);
}

/** Writes over a file of ours. To empty it or to make a new one takes the disk longer. */
export function overwrite(
  path: string,
  contents: Uint8Array,
  size: number = contents.length,
): void {
  using file = Deno.openSync(path, { write: true, create: true });
  for (let at = 0; at < contents.length;) {
    at += file.writeSync(contents.subarray(at));
  }
  file.truncateSync(size);
}
