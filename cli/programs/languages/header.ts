// Precompiles <bits/stdc++.h>, which takes most of the time of a contest
// program's build. To do so takes as long as three builds, so we wait until a
// second command could use it.
import { dirname, join } from "@std/path";
import { writeHook } from "../../hooks/files.ts";
import { progress } from "../../io/terminal.ts";
import { removeAll } from "../../io/walk.ts";
import type { Inputs } from "../cache/cache.ts";
import type { Store } from "../cache/store.ts";
import type { Job } from "./build.ts";
import { compileError } from "./errors.ts";
import { describeSource } from "./gcc_inputs.ts";

const ALL = "bits/stdc++.h";
const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;
const STARTS_WITH_ALL = /^\s*#\s*include\s*[<"]bits\/stdc\+\+\.h[>"]/;
const TROUBLE = /\bPCH\b|precompiled|internal compiler error/;
/** GCC opens this if the header is included again, or if it refuses the compiled one. */
const PLAIN = `#pragma GCC system_header\n#include_next <${ALL}>\n`;

/** Builds with the header for `flags`, and returns the log. Nothing, if there is no sound one. */
export async function compileWithHeader(
  job: Job,
  inputs: Inputs,
  flags: readonly string[],
  /** The words of the build, after the compiler's name. */
  words: readonly string[],
): Promise<string | undefined> {
  // A #define or a #pragma before the header must change it as it does by hand.
  const isFirst = STARTS_WITH_ALL.test(job.source.replace(COMMENTS, " "));
  const store = await job.cache.store();
  const text = isFirst && !flags.includes("-include") && headerIn(inputs);
  if (!store || !text) return undefined;
  const key = await job.cache.keyOf(job.tool, [...flags, ...text]);
  const { headers } = job.cache;
  if (!headers.has(key)) headers.set(key, makeIfWanted(job, store, flags, key));
  await headers.get(key);
  if (!store.has(key)) return undefined;
  const [{ success, log }, note] = await Promise.all([
    job.run([...job.tool, "-I", store.pathOf(key), ...words]),
    store.check(key),
  ]);
  if (note === undefined || !success && TROUBLE.test(log)) return undefined;
  if (!success) throw compileError(job.path, log, job.file);
  return log;
}

/**
 * The macros that GCC starts with, and the header's whole text, out of the
 * expanded source. clang has none: its headers depend on dates, and cannot be moved.
 */
function headerIn(inputs: Inputs): string[] | undefined {
  const text = inputs?.at(-1) ?? "";
  const source = text.match(/^# [01] (".*")$/m)?.[1];
  const entry = text.match(/^# 1 ".*\/bits\/stdc\+\+\.h" 1/m)?.index;
  if (!source || !entry || !/^gcc version /m.test(text)) return undefined;
  // Each ends where a line marker names the source again.
  const upToSource = (start: number): string =>
    text.slice(start, text.lastIndexOf("\n", text.indexOf(source, start)));
  return [upToSource(text.indexOf('"<built-in>"')), upToSource(entry)];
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
  const wanted = await cache.keyOf(tool, ["wanted", key]);
  if (await store.check(wanted) === undefined) return store.put(wanted, folder);
  const words = [
    ...flags,
    "-x",
    "c++-header",
    writeHook(dirname(job.folder), "all.hpp"),
  ];
  const isTheSame = async (): Promise<boolean> => {
    const text = headerIn(await describeSource(job, words));
    return text !== undefined &&
      key === await cache.keyOf(tool, [...flags, ...text]);
  };
  // It is another if the source found the header in its own folder.
  if (!await isTheSame()) return;
  const header = join(folder, ALL);
  Deno.mkdirSync(dirname(header));
  Deno.writeTextFileSync(header, PLAIN);
  progress(`Precompiling <${ALL}>, to make later builds quick`);
  const { success } = await job.run([...tool, ...words, "-o", `${header}.gch`]);
  if (success && await isTheSame()) await store.put(key, folder);
  removeAll(folder);
}
