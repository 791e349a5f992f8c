// Remembers, between commands, the inputs that a reference could not answer in time.
// One large saved failure would otherwise hold up every later command.
import { resolve } from "@std/path";
import { readStart } from "../io/files.ts";
import { isFile } from "../io/walk.ts";
import { keyOfAll } from "../programs/build/cache/cache.ts";
import type { Helper } from "./helper.ts";

/** What the cache knows of one input, under one time limit. */
export interface TimeoutRecord {
  readonly hasTimedOut: boolean;
  noteTimeout(): Promise<void>;
}

export class Timeouts {
  /** None for a command, which could change without our knowing. */
  #sources: Uint8Array[] = [];

  constructor(private helper: Helper) {
    const { path, otherSources = [] } = helper.builds.request;
    if (!path || !isFile(path)) return;
    this.#sources = [path, ...otherSources].map((it) => readStart(it));
  }

  /** Nothing, if there is no cache, or the helper is a command. */
  async recordOf(
    input: Uint8Array,
    seconds: number,
  ): Promise<TimeoutRecord | undefined> {
    const { runner, request: { path, compiler, args } } = this.helper.builds;
    const store = await runner.cache.store();
    if (!store || this.#sources.length === 0) return undefined;
    const facts = ["timeout", resolve(path!), compiler, args, seconds];
    const text = new TextEncoder().encode(JSON.stringify(facts));
    const key = await keyOfAll([text, input, ...this.#sources]);
    return {
      hasTimedOut: store.has(key),
      noteTimeout: () => store.put(key, this.helper.makeFolder()),
    };
  }
}
