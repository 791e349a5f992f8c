// A package may write {{name}} for a constant of its problem.yaml.
import { basename, join } from "@std/path";
import { readText } from "../io/files.ts";
import { isFolder, walk } from "../io/walk.ts";
import { copyTo } from "../programs/build/sources.ts";

export function withConstants(
  text: string,
  constants: ReadonlyMap<string, string>,
): string {
  return text.replace(
    /\{\{([\w.]+)\}\}/g,
    (all, name) => constants.get(name) ?? all,
  );
}

/** The path of a copy in `folder` with the constants filled in, if it uses any. */
export function fillIn(
  path: string,
  constants: ReadonlyMap<string, string>,
  folder: string,
): string {
  if (constants.size === 0) return path;
  const names = isFolder(path) ? [...walk(path, Infinity)] : [""];
  const changes = names.flatMap((name) => {
    const text = readText(join(path, name));
    const filled = withConstants(text, constants);
    return filled === text ? [] : [{ name, filled }];
  });
  if (changes.length === 0) return path;
  const copy = join(Deno.makeTempDirSync({ dir: folder }), basename(path));
  copyTo(copy, path);
  for (const { name, filled } of changes) {
    Deno.writeTextFileSync(join(copy, name), filled);
  }
  return copy;
}
