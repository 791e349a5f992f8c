// Builds each .wasm file from the source beside it. With --check, it fails if
// a committed file differs instead. This folder has its own deno.json and lock,
// or every first `deno run` would download the 100 MB compiler.
import asc from "assemblyscript/asc";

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

/** Every *.as.ts, and every solve.ts that has a compiled.ts to load it. */
function* sources(folder: string): Iterable<string> {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) yield* sources(`${folder}/${name}`);
    else if (name.endsWith(".as.ts")) yield `${folder}/${name}`;
    else if (name === "compiled.ts" && folder.startsWith("problems")) {
      yield `${folder}/solve.ts`;
    }
  }
}

async function build(path: string): Promise<Uint8Array> {
  const runtime = path.endsWith(".as.ts") ? [] : SOLVER_OPTIONS;
  let built: Uint8Array | undefined;
  const { error, stderr } = await asc.main([path, ...runtime, ...OPTIONS], {
    readFile(name: string): string | null {
      // The compiler adds ".ts" to an import that has it already.
      const file = name.replace(/\.ts\.ts$/, ".ts");
      return file.endsWith(".ts") ? Deno.readTextFileSync(file) : null;
    },
    writeFile(_name: string, contents: Uint8Array | string): void {
      built = contents as Uint8Array;
    },
  });
  if (error || !built) throw new Error(`${path}: ${error}\n${stderr}`);
  return built;
}

for (const source of [...sources("lib"), ...sources("problems")]) {
  const target = source.replace(/(\.as)?\.ts$/, ".wasm");
  const built = await build(source);
  if (!Deno.args.includes("--check")) await Deno.writeFile(target, built);
  else if (`${await Deno.readFile(target)}` !== `${built}`) {
    console.error(`${target} differs from its source: run deno task wasm`);
    Deno.exitCode = 1;
  }
}
