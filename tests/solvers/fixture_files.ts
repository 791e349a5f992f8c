// The pairs in fixtures/. With `deno test -R`, the folder is listed. With no
// permission, they are those that `deno task fixture` last wrote down.
import type { problems } from "../../mod.ts";
import { listed } from "./fixture_list.ts";

const FOLDER = new URL("../../fixtures/", import.meta.url);
export const mayRead =
  Deno.permissions.querySync({ name: "read", path: FOLDER }).state ===
    "granted";

function namesIn(path: string) {
  const entries = Deno.readDirSync(new URL(path, FOLDER));
  return Array.from(entries, ({ name }) => name).sort();
}

/** Each file's text, by a path such as "dawn/sample-1.in". */
function readAll() {
  const texts: Record<string, string> = {};
  for (const id of namesIn(".").filter((name) => !name.includes("."))) {
    for (const name of namesIn(id).filter((name) => /\.(in|out)$/.test(name))) {
      const file = new URL(`${id}/${encodeURIComponent(name)}`, FOLDER);
      texts[`${id}/${name}`] = Deno.readTextFileSync(file);
    }
  }
  return texts;
}

export const texts = mayRead ? readAll() : listed;

export const pairs = Object.keys(texts).flatMap((path) => {
  const [, id, name] = path.match(/^(\w+)\/(.*)\.in$/) ?? [];
  if (!name) return [];
  const output = texts[`${id}/${name}.out`] ?? "There is no .out file";
  return { id: id as keyof typeof problems, name, input: texts[path], output };
});
