// Builds each .wasm file from the source beside it. With --check, it fails if
// a committed file differs instead. This folder has its own deno.json and lock,
// or every first `deno run` would download the 100 MB compiler.
import asc from "assemblyscript/asc";
import { hashOf } from "./hash.ts";

/** Lets bare `deno test` run each source, and see that one has changed. */
const LIST = "tests/solvers/wasm_sources.ts";

const OPTIONS = [
  ...["--outFile", "out.wasm", "--runtime", "stub", "--noAssert"],
  ...["--enable", "simd", "--uncheckedBehavior", "always", "--use", "abort="],
  // Level 1 keeps each loop in its own function. V8 optimises a function for
  // its next call, so one that is called once would never be optimised.
  ...["--optimizeLevel", "3", "--shrinkLevel", "1"],
];

const RUNTIME = "tools/wasm/runtime.as";
const SOLVER_OPTIONS = [
  ...[`${RUNTIME}.ts`, "--exportRuntime"],
  ...["--use", `Uint8Array=${RUNTIME}/Bytes`],
  ...["--use", `Int32Array=${RUNTIME}/Ints`],
  ...["--use", `Float64Array=${RUNTIME}/Doubles`],
];

/** Each folder with a compiled.ts has a kernel.as.ts, or else a solve.ts. */
function* sources(folder: string): Iterable<string> {
  const entries = [...Deno.readDirSync(folder)];
  const names = entries.map(({ name }) => name);
  const source = ["kernel.as.ts", "solve.ts"].find((it) => names.includes(it));
  if (source && names.includes("compiled.ts")) yield `${folder}/${source}`;
  for (const { name, isDirectory } of entries) {
    if (isDirectory) yield* sources(`${folder}/${name}`);
  }
}

/** By folder, the text of each file that the compiler has read for it. */
const textsRead = new Map<string, Map<string, string>>();

async function build(path: string): Promise<Uint8Array> {
  const texts = new Map<string, string>();
  textsRead.set(path.replace(/\/[^/]+$/, ""), texts);
  const runtime = path.endsWith(".as.ts") ? [] : SOLVER_OPTIONS;
  let built: Uint8Array | undefined;
  const { error, stderr } = await asc.main([path, ...runtime, ...OPTIONS], {
    readFile(name: string): string | null {
      // The compiler adds ".ts" to an import that has it already.
      const file = name.replace(/\.ts\.ts$/, ".ts");
      if (!file.endsWith(".ts")) return null;
      texts.set(file, Deno.readTextFileSync(file));
      return texts.get(file)!;
    },
    writeFile(_name: string, contents: Uint8Array | string): void {
      built = contents as Uint8Array;
    },
  });
  if (error || !built) throw new Error(`${path}: ${error}\n${stderr}`);
  return built;
}

/** A text import with a literal path needs no permission. */
async function listSources(): Promise<Uint8Array> {
  const imports: string[] = [];
  const rows: string[] = [];
  for (const folder of [...textsRead.keys()].sort()) {
    const plain = `plain${imports.length}`;
    imports.push(`import * as ${plain} from "../../${folder}/plain.ts";`);
    rows.push(`  { folder: "${folder}", plain: ${plain}, sources: [`);
    const texts = textsRead.get(folder)!;
    for (const path of [...texts.keys()].sort()) {
      const hash = await hashOf(texts.get(path)!);
      const text = `text${imports.length}`;
      imports.push(
        `import ${text} from "../../${path}" with { type: "text" };`,
      );
      rows.push(`    { path: "${path}", text: ${text}, hash: "${hash}" },`);
    }
    rows.push("  ] },");
  }
  const lines = [
    "// deno-fmt-ignore-file",
    "// Written by `deno task wasm`.",
    ...imports,
    "",
    "export const builds = [",
    ...rows,
    "];",
  ];
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}

async function writeOrCheck(target: string, bytes: Uint8Array): Promise<void> {
  if (!Deno.args.includes("--check")) await Deno.writeFile(target, bytes);
  else if (`${await Deno.readFile(target)}` !== `${bytes}`) {
    console.error(`${target} differs from its source: run deno task wasm`);
    Deno.exitCode = 1;
  }
}

for (const source of [...sources("lib"), ...sources("problems")]) {
  const target = source.replace(/(\.as)?\.ts$/, ".wasm");
  await writeOrCheck(target, await build(source));
}
await writeOrCheck(LIST, await listSources());
