// Writes dist/<id>.js: one file to paste into a judge that has Node 15.8.
import { join, resolve, toFileUrl } from "@std/path";
import { allProblems } from "../problems/mod.ts";
import { run, withScratch } from "./run.ts";

const url = (path: string): string => toFileUrl(resolve(path)).href;

await Deno.mkdir("dist", { recursive: true });
for (const { id, title } of allProblems) {
  await withScratch(async (folder) => {
    const entry = "tools/submission.ts",
      map = join(folder, "map.json"),
      code = join(folder, "code.js");
    // Each module that loads WebAssembly gives way to its plain TypeScript twin.
    const swaps = [
      ["problems/dawn/format.ts", `problems/${id}/format.ts`],
      ["lib/input/scanner/simd.ts", "lib/input/scanner/plain.ts"],
      [`problems/${id}/simd.ts`, `problems/${id}/plain.ts`],
      [`problems/${id}/compiled.ts`, `problems/${id}/solve.ts`],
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
    await Deno.writeTextFile(
      `dist/${id}.js`,
      `// ${title}, for Node.js 15.8 or later. From upsolve (MIT licence),\n` +
        `// whose docs/${id}.md explains the method.\n"use strict";\n\n${await Deno
          .readTextFile(code)}`,
    );
    console.log(`Wrote dist/${id}.js`);
  });
}
