// Writes cli/hooks/index.json. With --check, it tests that the file is current,
// and that each source in it compiles without a warning.
import { join } from "@std/path";
import { run, withScratch } from "./run.ts";

const FOLDER = "cli/hooks";
const INDEX = join(FOLDER, "index.json");
const COMPILE =
  "import pathlib, sys; compile(pathlib.Path(sys.argv[1]).read_text(), sys.argv[1], 'exec')";
const STRICT = ["-O2", "-Wall", "-Wextra", "-Werror", "-c", "-o", "/dev/null"];

const names = Array.from(Deno.readDirSync(FOLDER), ({ name }) => name)
  .filter((name) => /\.(c|h|hpp|js|py)$/.test(name)).sort();
const texts = names.map((
  name,
) => [name, Deno.readTextFileSync(join(FOLDER, name))]);
const index = `${JSON.stringify(Object.fromEntries(texts), null, 2)}\n`;

async function compileAll(folder: string): Promise<void> {
  for (const name of names) {
    const path = join(FOLDER, name);
    if (name.endsWith(".py")) {
      await run("python3", "-Werror", "-c", COMPILE, path);
    }
    if (!name.endsWith(".c")) continue;
    await run("gcc", ...STRICT, path);
    await run("g++", ...STRICT, path);
  }
  // A template is checked only where it is used.
  const { engineFlags } = await import("../cli/hooks/files.ts");
  const user = join(folder, "user.cpp");
  const uses =
    "std::random_device device; std::mt19937 engine(device()); engine.seed(); return engine();";
  Deno.writeTextFileSync(
    user,
    `#include <bits/stdc++.h>\nint main() { ${uses} }`,
  );
  await run("g++", ...STRICT, ...engineFlags(folder), user);
}

if (!Deno.args.includes("--check")) Deno.writeTextFileSync(INDEX, index);
else if (Deno.readTextFileSync(INDEX) === index) await withScratch(compileAll);
else {
  console.error(`${INDEX} is stale: run deno task hooks`);
  Deno.exitCode = 1;
}
