// Builds C++ for the tests. <bits/stdc++.h> takes most of each build, so it is
// compiled once and kept in tests/.cache/. g++ passes over a stale copy.
import { join } from "@std/path";
import { DEBUG_MODE, SANITIZER_FLAGS } from "../cli/diagnosis/languages/c.ts";
import { ROOT, succeed } from "./support.ts";

const CACHE = join(ROOT, "tests/.cache");
const HEADERS = join(CACHE, "bits/stdc++.h.gch");
const FLAGS = ["-O2", "-std=gnu++2a", "-DONLINE_JUDGE"];

async function precompileHeader() {
  await Deno.mkdir(HEADERS, { recursive: true });
  // Test files run side by side, and the first to come does the work.
  using lock = await Deno.open(join(CACHE, "lock"), {
    write: true,
    create: true,
  });
  await lock.lock(true);
  if ((await lock.stat()).size > 0) return;
  const source = join(CACHE, "all.hpp");
  await Deno.writeTextFile(source, "#include <bits/stdc++.h>\n");
  // Of the files in this folder, g++ takes the one that suits its flags.
  await Promise.all(
    [[], SANITIZER_FLAGS, [...SANITIZER_FLAGS, DEBUG_MODE]].map((flags, i) =>
      succeed(["g++", ...FLAGS, ...flags, source, "-o", join(HEADERS, `${i}`)])
    ),
  );
  await lock.write(new Uint8Array(1));
}

/** A value for --compiler that uses the compiled header. */
export async function fastCompiler() {
  await precompileHeader();
  return `g++ -I "${CACHE}"`;
}

export const baselinePath = (name: string) =>
  join(ROOT, "tools/baselines", `${name}.cpp`);

export async function compileBaseline(name: string, folder: string) {
  await precompileHeader();
  const program = join(folder, name);
  await succeed([
    "g++",
    ...FLAGS,
    "-I",
    CACHE,
    "-o",
    program,
    baselinePath(name),
  ]);
  return [program];
}
