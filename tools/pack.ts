// Writes the npm package to dist/. `deno pack` alone leaves imports that Node
// cannot load, so it gives only the types, and `deno bundle` gives the code.
import { dirname, join } from "@std/path";
import config from "../deno.json" with { type: "json" };
import { run, withScratch } from "./run.ts";

const { name, version, license } = config;
const manifest = {
  name,
  version,
  license,
  description: "Exact contest solvers, and a judge that shrinks failing inputs",
  type: "module",
  types: "./mod.d.ts",
  exports: {
    ".": { types: "./mod.d.ts", default: "./mod.js" },
    "./cli": "./cli/main.js",
  },
  engines: { node: ">=20" },
};
const STD_NOTICE =
  "// Includes parts of the Deno standard library: copyright the Deno authors, MIT licence.\n";

await withScratch(async (folder) => {
  const deno = Deno.execPath();
  const packed = join(folder, "types.tgz");
  const root = join(folder, "package");
  await run(deno, "pack", "--quiet", "--allow-dirty", "-o", packed);
  await run("tar", "-xzf", packed, "-C", folder);
  await keepOnlyTypes(root);
  for (const entry of ["mod", "cli/main"]) {
    await Deno.mkdir(dirname(join(root, entry)), { recursive: true });
    await run(
      deno,
      "bundle",
      "--quiet",
      "-o",
      join(root, `${entry}.js`),
      `${entry}.ts`,
    );
  }
  await Deno.writeTextFile(join(root, "cli/main.js"), STD_NOTICE, {
    append: true,
  });
  await Deno.writeTextFile(
    join(root, "package.json"),
    JSON.stringify(manifest, null, 2),
  );
  for (const file of ["README.md", "LICENSE"]) {
    await Deno.copyFile(file, join(root, file));
  }
  await Deno.mkdir("dist", { recursive: true });
  const target = `dist/upsolve-upsolve-${version}.tgz`;
  await run("tar", "-czf", target, "-C", folder, "package");
  console.log(`Wrote ${target}`);
});

async function keepOnlyTypes(folder: string): Promise<void> {
  for (const { name, isDirectory } of [...Deno.readDirSync(folder)]) {
    const path = join(folder, name);
    if (isDirectory) await keepOnlyTypes(path);
    else if (!name.endsWith(".d.ts")) await Deno.remove(path);
  }
  if ([...Deno.readDirSync(folder)].length === 0) await Deno.remove(folder);
}
