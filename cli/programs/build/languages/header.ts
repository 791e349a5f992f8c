// Precompiles <bits/stdc++.h>, which takes most of the time of a contest
// program's build. To do so takes as long as three builds, so we wait until a
// second command could use it, and then leave it to run once that has ended.
import { dirname, join } from "@std/path";
import { writeHook } from "../../../hooks/files.ts";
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
  if (!store.has(key)) {
    if (headers.has(key)) return undefined;
    // It fails if the command is stopped meanwhile.
    headers.set(key, prepare(job, store, flags, key).catch(() => undefined));
    return undefined;
  }
  const folder = store.pathOf(key);
  return {
    async compile(words) {
      const [{ success, log }, note] = await Promise.all([
        job.run([...job.tool, "-I", folder, ...words]),
        store.check(key),
      ]);
      if (!isAsForeseen(note) || !success && TROUBLE.test(log)) {
        return undefined;
      }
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

/** A note has the files that were foreseen on its first line, and then the compiler's list. */
function isAsForeseen(note?: string): boolean {
  if (note === undefined) return false;
  const foreseen = new Set(JSON.parse(note.split("\n")[0]));
  return filesListedIn(note).isSubsetOf(foreseen);
}

/** Returns what starts the precompiling, if an earlier command wanted it too. */
async function prepare(
  job: Job,
  store: Store,
  flags: readonly string[],
  key: string,
): Promise<(() => Promise<void>) | undefined> {
  const { cache, tool } = job;
  const temporary = dirname(job.folder);
  const wanted = (await cache.keyOf(tool, { files: [], facts: [key] }))!;
  if (await store.check(wanted) === undefined) {
    await store.put(wanted, Deno.makeTempDirSync({ dir: temporary }));
    return undefined;
  }
  const words = [...flags, "-x", "c++-header", writeHook(temporary, "all.hpp")];
  const inputs = await foresee(job, words);
  const part = inputs && headerIn(inputs, flags);
  return part && (async () => {
    // It is another if the source found the header in its own folder.
    const draft = key === await cache.keyOf(tool, part) && store.draftFor(key);
    if (!draft) return;
    const header = join(draft, ALL);
    Deno.mkdirSync(dirname(header));
    Deno.writeTextFileSync(header, PLAIN);
    // Our own folder will be gone by then, so the hooks in it are copied.
    const moved = (text: string): string => text.replace(temporary, draft);
    for (const path of inputs.files.filter((it) => moved(it) !== it)) {
      Deno.mkdirSync(dirname(moved(path)), { recursive: true });
      Deno.copyFileSync(path, moved(path));
    }
    const files = inputs.files.map(moved);
    const output = [...LIST_FILES, "-o", `${header}.gch`];
    const command = [...tool, ...words.map(moved), ...output];
    await store.putLater(
      key,
      draft,
      command,
      files,
      `${JSON.stringify(files)}\n`,
    );
  });
}
