// The pairs in fixtures/. With `deno test -R`, the folder is listed. With no
// permission, they are those that `deno task fixture` last wrote down.
import { listed } from "./fixture_list.ts";

const FOLDER = new URL("../../fixtures/", import.meta.url);
export const mayRead =
  Deno.permissions.querySync({ name: "read", path: FOLDER }).state ===
    "granted";

function namesIn(path: string, areFolders: boolean) {
  return [...Deno.readDirSync(new URL(path, FOLDER))]
    .filter(({ isDirectory }) => isDirectory === areFolders)
    .map(({ name }) => name).sort();
}

/** Each file's text, by a path such as "dawn/sample-1.in". */
function readAll() {
  const texts: Record<string, string> = {};
  for (const id of namesIn(".", true)) {
    for (const name of namesIn(id, false)) {
      if (!/\.(in|out)$/.test(name)) continue;
      const file = new URL(`${id}/${encodeURIComponent(name)}`, FOLDER);
      texts[`${id}/${name}`] = Deno.readTextFileSync(file);
    }
  }
  return texts;
}

export const texts = mayRead ? readAll() : listed;

export const pairs = Object.keys(texts).flatMap((path) => {
  const [, id, name] = path.match(/^([^/]+)\/(.*)\.in$/) ?? [];
  if (!name) return [];
  const output = texts[`${id}/${name}.out`] ?? "There is no .out file";
  return { id, name, input: texts[path], output };
});
