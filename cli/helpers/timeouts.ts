// Remembers, between commands, the inputs that a reference could not answer in time.
// One large saved failure would otherwise hold up every later command.
import { resolve } from "@std/path";
import { readStart } from "../io/files.ts";
import { isFile } from "../io/walk.ts";
import { keyOfAll } from "../programs/build/cache/cache.ts";
import type { Helper } from "./helper.ts";

export async function hasTimedOut(
  helper: Helper,
  input: Uint8Array,
  seconds: number,
): Promise<boolean> {
  const store = await helper.builds.runner.cache.store();
  const key = store && await keyOf(helper, input, seconds);
  return Boolean(key && store.has(key));
}

export async function noteTimeout(
  helper: Helper,
  input: Uint8Array,
  seconds: number,
): Promise<void> {
  const store = await helper.builds.runner.cache.store();
  const key = store && await keyOf(helper, input, seconds);
  if (key) await store.put(key, helper.makeFolder());
}

/** Nothing for a command, which could change without our knowing. */
async function keyOf(
  { builds: { request } }: Helper,
  input: Uint8Array,
  seconds: number,
): Promise<string | undefined> {
  const { path, otherSources = [], compiler, args } = request;
  if (!path || !isFile(path)) return undefined;
  const sources = [path, ...otherSources].map((it) => readStart(it));
  const facts = JSON.stringify([
    "timeout",
    resolve(path),
    compiler,
    args,
    seconds,
  ]);
  return await keyOfAll([new TextEncoder().encode(facts), input, ...sources]);
}
