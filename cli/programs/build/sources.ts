// A program that is a folder: of sources, or with `build` and `run` scripts.
import { basename, dirname, join, relative, resolve } from "@std/path";
import { readText } from "../../io/files.ts";
import { Refusal } from "../../io/refusal.ts";
import { infoOf, isFile, isFolder, removeAll, walk } from "../../io/walk.ts";
import { compileError } from "./languages/errors.ts";
import type { Job } from "./languages/build.ts";
import { ENDINGS, languageName } from "../endings.ts";
import type { PrivateFolder } from "../place/folder.ts";
import { shell } from "../shell.ts";

const SCRIPTS = ["build", "run"];
const MAIN_NAME = /^(__main__|main)\./i;
const MAIN_CODE = /\bmain\s*\(|__main__/;
const MOST_SOURCE_BYTES = 2 ** 20;

/** An archive may have lost the scripts' run bits. */
const BUILD = `cd "$1" || exit
if test -f build; then chmod +x build && ./build || exit; fi
chmod +x run`;

export function hasScripts(folder: string): boolean {
  return SCRIPTS.some((name) => readText(join(folder, name), 1));
}

/** For a folder of sources, its main file and the others. Anything else is itself. */
export function findSources(
  path: string,
): { path: string; otherSources?: string[] } {
  if (!isFolder(path) || hasScripts(path)) return { path };
  const files = [...walk(path, Infinity)].sort().map((name) =>
    join(path, name)
  );
  const [sources] = Object.keys(ENDINGS)
    .map((name) => files.filter((path) => languageName({ path }) === name))
    .sort((a, b) => b.length - a.length);
  if (sources.length === 0) {
    throw new Refusal(
      `${path} has no run script, and no source in a language that we know`,
    );
  }
  const main = sources.find((file) => MAIN_NAME.test(basename(file))) ??
    sources.find((file) => MAIN_CODE.test(readText(file, MOST_SOURCE_BYTES))) ??
    sources[0];
  return { path: main, otherSources: sources.filter((file) => file !== main) };
}

/** Copies a file or a folder to `copy`, with the targets of its links. */
export function copyTo(copy: string, path: string): void {
  for (const name of isFolder(path) ? walk(path, Infinity) : [""]) {
    const from = join(path, name);
    const to = join(copy, name);
    Deno.mkdirSync(dirname(to), { recursive: true });
    removeAll(to);
    const mode = infoOf(from)?.mode;
    if (mode) {
      Deno.writeFileSync(to, Deno.readFileSync(from), { mode: mode | 0o600 });
    } else copyBrokenLink(from, to, path);
  }
}

/** It may lead to what a build script will make, but must not lead out of the copy. */
function copyBrokenLink(from: string, to: string, folder: string): void {
  const target = resolve(dirname(from), Deno.readLinkSync(from));
  if (target.startsWith(`${resolve(folder)}/`)) {
    Deno.symlinkSync(relative(dirname(from), target), to);
  }
}

/** Runs the build script in a copy, and returns the path of the run script there. */
export async function buildWithScripts(
  path: string,
  folder: PrivateFolder,
  run: Job["run"],
): Promise<string> {
  for (const name of SCRIPTS) {
    if (isFile(join(path, name))) folder.addProgram(join(path, name));
  }
  const copy = folder.copyOf(Deno.realPathSync(path));
  copyTo(copy, path);
  const { success, log } = await run(shell(BUILD, copy));
  if (!success) throw compileError(path, log, copy);
  folder.acceptAll();
  return join(copy, "run");
}
