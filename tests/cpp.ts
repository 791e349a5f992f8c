// Builds C++ for the tests. <bits/stdc++.h> takes most of each build, so it is
// compiled once and kept in tests/.cache/. g++ passes over a stale copy.
import { join } from "@std/path";
import { hashOf } from "../cli/io/text.ts";
import { encode, ROOT, succeed } from "./support.ts";

const CACHE = join(ROOT, "tests/.cache");
const HEADER = join(CACHE, "bits/stdc++.h.gch");
const FLAGS = ["-O2", "-std=gnu++2a", "-DONLINE_JUDGE"];

/** Test files run side by side, and the first to come does the work. */
async function once(name: string, work: () => Promise<unknown>) {
  await Deno.mkdir(join(CACHE, "bits"), { recursive: true });
  using lock = await Deno.open(join(CACHE, `${name}.lock`), {
    write: true,
    create: true,
  });
  await lock.lock(true);
  if ((await lock.stat()).size > 0) return;
  await work();
  await lock.write(new Uint8Array(1));
}

/** Builds `source` into `program`, with the compiled header. */
async function compileCpp(source: string, program: string) {
  await once("header", async () => {
    const all = join(CACHE, "all.hpp");
    await Deno.writeTextFile(all, "#include <bits/stdc++.h>\n");
    // An older cache has a folder here.
    await Deno.remove(HEADER, { recursive: true }).catch(() => {});
    await succeed(["g++", ...FLAGS, all, "-o", HEADER]);
  });
  await succeed(["g++", ...FLAGS, "-I", CACHE, "-o", program, source]);
}

/** The command of a program that is built only if its source is new. */
export async function compileOnce(text: string) {
  const name = `program${hashOf(encode(text))}`.replace(" ", "_");
  const program = join(CACHE, name);
  await once(name, async () => {
    await Deno.writeTextFile(`${program}.cpp`, text);
    await compileCpp(`${program}.cpp`, program);
  });
  return [program];
}

export const baselinePath = (name: string) =>
  join(ROOT, "tools/baselines", `${name}.cpp`);

export const compileBaseline = (name: string) =>
  compileOnce(Deno.readTextFileSync(baselinePath(name)));
