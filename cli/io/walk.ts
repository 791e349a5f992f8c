import { join } from "@std/path";

/** Relative paths of the files that are not hidden. Links are followed. */
export function* walk(
  folder: string,
  depth: number,
  above: readonly string[] = [],
): Iterable<string> {
  const real = Deno.realPathSync(folder);
  if (above.includes(real)) return;
  for (const { name, isDirectory, isSymlink } of Deno.readDirSync(folder)) {
    if (name.startsWith(".") || name === "__MACOSX") continue;
    const path = join(folder, name);
    if (!(isSymlink ? isFolder(path) : isDirectory)) yield name;
    else if (depth > 0) {
      for (const file of walk(path, depth - 1, [...above, real])) {
        yield `${name}/${file}`;
      }
    }
  }
}

export function isFolder(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch {
    // A broken link counts as a file, so that it is reported if it is a test.
    return false;
  }
}

export function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}
