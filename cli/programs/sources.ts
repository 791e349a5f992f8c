// A program that is a folder: of sources, or with `build` and `run` scripts.
import { basename, join } from "@std/path";
import { readStart } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { isFolder, walk } from "../io/walk.ts";
import { compileError } from "./languages/errors.ts";
import type { Job } from "./languages/build.ts";
import { languageName, LANGUAGES } from "./languages/table.ts";
import { shell } from "./shell.ts";

const MAIN_NAME = /^(__main__|main)\./i;
const MAIN_CODE = /\bmain\s*\(|__main__/;
const MOST_SOURCE_BYTES = 2 ** 20;

/** An archive may have lost the scripts' run bits. */
const BUILD = `cd "$1" || exit
if test -f build; then chmod +x build && ./build || exit; fi
chmod +x run`;

export function hasScripts(folder: string): boolean {
  return ["build", "run"].some((name) =>
    readStart(join(folder, name), 1).length > 0
  );
}

/** For a folder of sources, its main file and the others. Anything else is itself. */
export function findSources(
  path: string,
): { path: string; otherSources?: string[] } {
  if (!isFolder(path) || hasScripts(path)) return { path };
  const files = [...walk(path, Infinity)].sort().map((name) =>
    join(path, name)
  );
  const [sources] = Object.keys(LANGUAGES)
    .map((name) => files.filter((path) => languageName({ path }) === name))
    .sort((a, b) => b.length - a.length);
  if (sources.length === 0) {
    throw new Refusal(
      `${path} has no run script, and no source in a language that we know`,
    );
  }
  const codeOf = (file: string): string =>
    new TextDecoder().decode(readStart(file, MOST_SOURCE_BYTES));
  const main = sources.find((file) => MAIN_NAME.test(basename(file))) ??
    sources.find((file) => MAIN_CODE.test(codeOf(file))) ?? sources[0];
  return { path: main, otherSources: sources.filter((file) => file !== main) };
}

/** Copies a file or a folder into `folder`, with the targets of its links. */
export function copyInto(folder: string, path: string): string {
  const copy = join(folder, basename(path));
  for (const name of isFolder(path) ? walk(path, Infinity) : [""]) {
    const { mode } = Deno.statSync(join(path, name));
    Deno.mkdirSync(join(copy, name, ".."), { recursive: true });
    Deno.writeFileSync(join(copy, name), Deno.readFileSync(join(path, name)), {
      mode: mode! | 0o600,
    });
  }
  return copy;
}

/** Runs the build script in a copy, and returns the path of the run script there. */
export async function buildWithScripts(
  { path, file, folder, run }: Pick<Job, "path" | "file" | "folder" | "run">,
): Promise<string> {
  const copy = copyInto(folder, file);
  const { success, log } = await run(shell(BUILD, copy));
  if (!success) throw compileError(path, log, copy);
  return join(copy, "run");
}
