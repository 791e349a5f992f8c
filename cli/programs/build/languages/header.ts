// Precompiles <bits/stdc++.h>, which takes most of the time of a contest
// program's build. To do so takes as long as three builds, so we wait until a
// second command could use it.
import { dirname, join } from "@std/path";
import { writeHook } from "../../../hooks/files.ts";
import { progress } from "../../../io/terminal.ts";
import { removeAll } from "../../../io/walk.ts";
import type { Inputs } from "../cache/cache.ts";
import type { Store } from "../cache/store.ts";
import type { Job } from "./build.ts";
import { foresee } from "./gcc_inputs.ts";
import { filesListedIn, LIST_FILES } from "./rules.ts";

const ALL = "bits/stdc++.h";
const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;
const STARTS_WITH_ALL = /^\s*#\s*include\s*[<"]bits\/stdc\+\+\.h[>"]/;
const TROUBLE = /\bPCH\b|precompiled|internal compiler error/;
/** GCC opens this if the header is included again, or if it refuses the compiled one. */
const PLAIN = `#pragma GCC system_header\n#include_next <${ALL}>\n`;

interface Header {
  /** Takes the words after the compiler's name. Nothing, if the header is unsound. */
  compile(
    words: readonly string[],
  ): Promise<{ success: boolean; log: string; read: Set<string> } | undefined>;
}

/** The header for `flags`, if there is one, and the source with `inputs` can use it. */
export async function findHeader(
  job: Job,
  inputs: Inputs,
  flags: readonly string[],
): Promise<Header | undefined> {
  // A #define or a #pragma before the header must change it as it does by hand.
  const isFirst = STARTS_WITH_ALL.test(job.source.replace(COMMENTS, " "));
  const part = isFirst && headerIn(inputs, flags);
  const key = part && await job.cache.keyOf(job.tool, part);
  const store = await job.cache.store();
  if (!key || !store) return undefined;
  const { headers } = job.cache;
  if (!headers.has(key)) headers.set(key, makeIfWanted(job, store, flags, key));
  await headers.get(key);
  if (!store.has(key)) return undefined;
  const folder = store.pathOf(key);
  return {
    async compile(words) {
      const [{ success, log }, note] = await Promise.all([
        job.run([...job.tool, "-I", folder, ...words]),
        store.check(key),
      ]);
      if (note === undefined || !success && TROUBLE.test(log)) return undefined;
      const read = filesListedIn(log).union(new Set(part.files));
      read.delete(join(folder, ALL));
      return { success, log, read };
    },
  };
}

/**
 * The header's own part of what a source reads, with the macros that GCC starts
 * with. clang has none: its headers depend on dates, and cannot be moved.
 */
function headerIn(
  { facts }: Inputs,
  flags: readonly string[],
): Inputs | undefined {
  const text = facts.at(-1)!;
  const source = text.match(/^# [01] (".*")$/m)?.[1];
  const entry = text.match(/# 1 ".*\/bits\/stdc\+\+\.h" 1/m)?.index;
  if (!source || !entry || !/^gcc version /m.test(text)) return undefined;
  // Each ends where a line marker names the source again.
  const upToSource = (start: number): string =>
    text.slice(start, text.lastIndexOf("\n", text.indexOf(source, start)));
  const macros = upToSource(text.indexOf('"<built-in>"'));
  const entered = upToSource(entry).matchAll(/# 1 "(.*)" 1/g);
  const files = new Set(Array.from(entered, ([, path]) => path));
  return { files: [...files], facts: [...flags, macros] };
}

async function makeIfWanted(
  job: Job,
  store: Store,
  flags: readonly string[],
  key: string,
): Promise<void> {
  if (store.has(key)) return;
  const { cache, tool } = job;
  const folder = Deno.makeTempDirSync({ dir: dirname(job.folder) });
  const wanted = (await cache.keyOf(tool, { files: [], facts: [key] }))!;
  if (await store.check(wanted) === undefined) return store.put(wanted, folder);
  const all = writeHook(dirname(job.folder), "all.hpp");
  const words = [...flags, "-x", "c++-header", all];
  const inputs = await foresee(job, words);
  const isTheSame = async (): Promise<boolean> => {
    const part = inputs && headerIn(inputs, flags);
    return key === (part && await cache.keyOf(tool, part));
  };
  // It is another if the source found the header in its own folder.
  if (!await isTheSame()) return;
  const header = join(folder, ALL);
  Deno.mkdirSync(dirname(header));
  Deno.writeTextFileSync(header, PLAIN);
  progress(`Precompiling <${ALL}>, to make later builds quick`);
  const output = [...LIST_FILES, "-o", `${header}.gch`];
  const { success, log } = await job.run([...tool, ...words, ...output]);
  const isAsForeseen = filesListedIn(log).isSubsetOf(new Set(inputs?.files));
  if (success && isAsForeseen && await isTheSame()) {
    await store.put(key, folder);
  }
  removeAll(folder);
}
