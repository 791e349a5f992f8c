// Links libstdc++ into a helper, which halves the time of a tiny run. The library
// would then call any global of the user's that has a C function's name, so that
// `int write;` crashes. The linker's table of references shows if it does.
import { join } from "@std/path";
import { Refusal } from "../../../io/refusal.ts";
import { removeAll } from "../../../io/walk.ts";
import type { Job } from "./build.ts";

const IN_SOURCE = /:\d+:\d+: (fatal )?error/;
/** A symbol, the file that defines it, and then each file that refers to it. */
const ENTRY = /^(\S.*?) +(\/.*)((?:\n +\/.*)*)/gm;
const USERS_OBJECT = /(?<!crt\w*)\.o$/m;

export interface Linked {
  readonly log: string;
  /** The symbols that the user's own code has or needs, if the binary has others. */
  readonly symbols?: string;
}

/** Nothing, if it is to be linked in the usual way. */
export async function linkStatically(
  job: Job,
  compileWith: (...flags: string[]) => Promise<string>,
): Promise<Linked | undefined> {
  const map = join(job.folder, "map");
  try {
    const log = await compileWith(
      "-static-libstdc++",
      "-static-libgcc",
      "-Wl,--cref",
      "-Xlinker",
      `-Map=${map}`,
    );
    const text = Deno.readTextFileSync(map);
    const table = text.slice(text.lastIndexOf("\n\n"));
    const entries = [...table.matchAll(ENTRY)].filter(([all]) =>
      USERS_OBJECT.test(all)
    );
    const isClash = entries.some(([, name, home, users]) =>
      /^\w+$/.test(name) && !name.startsWith("_") && USERS_OBJECT.test(home) &&
      users.includes(".a(")
    );
    const symbols = entries.map(([, name]) => name);
    // Without main, this is a table that we cannot read.
    return isClash || !symbols.includes("main")
      ? undefined
      : { log, symbols: symbols.join("\n") };
  } catch (error) {
    // Otherwise this machine may lack the static library, or such a linker.
    if (error instanceof Refusal && IN_SOURCE.test(error.message)) throw error;
  } finally {
    removeAll(map);
  }
}
