// Writes dist/<id>.js: one file to paste into a judge that has Node 15.8.
import { join, resolve, toFileUrl } from "@std/path";
import { isFile } from "../cli/io/walk.ts";
import { problems } from "../mod.ts";
import { run, withScratch } from "./run.ts";

const url = (path: string): string => toFileUrl(resolve(path)).href;

await Deno.mkdir("dist", { recursive: true });
for (const [id, { title }] of Object.entries(problems)) {
  await withScratch(async (folder) => {
    const entry = "tools/submission.ts";
    const map = join(folder, "map.json");
    const code = join(folder, "code.js");
    // A problem of one file has its format in mod.ts.
    const format = `problems/${id}/format.ts`;
    const own = isFile(format) ? format : `problems/${id}/mod.ts`;
    // Each module that loads WebAssembly gives way to its plain TypeScript twin.
    const swaps = [
      ["problems/dawn/format.ts", own],
      ["lib/input/scanner/compiled.ts", "lib/input/scanner/plain.ts"],
      [`problems/${id}/compiled.ts`, `problems/${id}/plain.ts`],
    ];
    const imports = Object.fromEntries(swaps.map((pair) => pair.map(url)));
    await Deno.writeTextFile(map, JSON.stringify({ imports }));
    await run(
      Deno.execPath(),
      "bundle",
      "--quiet",
      "--import-map",
      map,
      "-o",
      code,
      entry,
    );
    const header = [
      `// ${title}, for Node.js 15.8 or later. From upsolve (MIT licence),`,
      `// whose problems/${id}/README.md explains the method.`,
      '"use strict";',
    ].join("\n");
    const body = await Deno.readTextFile(code);
    await Deno.writeTextFile(`dist/${id}.js`, `${header}\n\n${body}`);
    console.log(`Wrote dist/${id}.js`);
  });
}
