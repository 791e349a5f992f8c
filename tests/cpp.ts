// Builds C++ for the tests. <bits/stdc++.h> takes most of each build, so it is
// compiled once and kept in tests/.cache/. g++ passes over a stale copy.
import { join } from "@std/path";
import { hashOf } from "../cli/io/text.ts";
import { SANITIZER_FLAGS } from "../cli/diagnosis/languages/c.ts";
import { ROOT, succeed } from "./support.ts";

const CACHE = join(ROOT, "tests/.cache");
const HEADERS = join(CACHE, "bits/stdc++.h.gch");
const FLAGS = ["-O2", "-std=gnu++2a", "-DONLINE_JUDGE"];

/** Test files run side by side, and the first to come does the work. */
async function once(name: string, work: () => Promise<unknown>) {
  await Deno.mkdir(HEADERS, { recursive: true });
  using lock = await Deno.open(join(CACHE, `${name}.lock`), {
    write: true,
    create: true,
  });
  await lock.lock(true);
  if ((await lock.stat()).size > 0) return;
  await work();
  await lock.write(new Uint8Array(1));
}

/** Of the files in that folder, g++ takes the one that suits its flags. */
const precompileHeader = (name = "plain", flags: readonly string[] = []) =>
  once(name, async () => {
    const source = join(CACHE, `${name}.hpp`);
    await Deno.writeTextFile(source, "#include <bits/stdc++.h>\n");
    await succeed(["g++", ...FLAGS, ...flags, source, "-o", `${source}.gch`]);
    await Deno.rename(`${source}.gch`, join(HEADERS, name));
  });

/** A value for --compiler that uses the compiled header. */
export async function fastCompiler(sanitize = false) {
  await precompileHeader();
  if (sanitize) await precompileHeader("sanitized", SANITIZER_FLAGS);
  return `g++ -I "${CACHE}"`;
}

export const baselinePath = (name: string) =>
  join(ROOT, "tools/baselines", `${name}.cpp`);

export async function compileBaseline(name: string) {
  const source = baselinePath(name);
  const version = `${name} ${hashOf(Deno.readFileSync(source))}`.replaceAll(
    " ",
    "_",
  );
  const program = join(CACHE, version);
  await once(version, async () => {
    await precompileHeader();
    await succeed(["g++", ...FLAGS, "-I", CACHE, "-o", program, source]);
  });
  return [program];
}
