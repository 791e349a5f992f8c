// Builds each .wasm file from the source beside it. With --check, it fails if
// a committed file differs instead. This folder has its own deno.json and lock,
// or every first `deno run` would download the 100 MB compiler.
import asc from "assemblyscript/asc";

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

/** Respells integer-only TypeScript as AssemblyScript. */
function toAssemblyScript(source: string): string {
  return source
    .replaceAll("import { type ", "import { ")
    .replace(/\.ts";$/gm, '";')
    .replace("type Total = number", "type Total = f64")
    .replace(/\bnumber\b/g, "i32")
    .replaceAll("Uint8Array", "StaticArray<u8>")
    .replaceAll("Int32Array", "StaticArray<i32>")
    .replaceAll("Float64Array", "StaticArray<f64>")
    .replaceAll("Math.imul", "mul<i32>")
    .replaceAll("Math.clz32", "clz<i32>")
    .replace(/Math\.(min|max)/g, "$1<i32>");
}

async function build(path: string): Promise<Uint8Array> {
  const isPlain = !path.endsWith(".as.ts");
  let built: Uint8Array | undefined;
  const { error, stderr } = await asc.main([
    ...(isPlain ? ["entry.ts", "--exportRuntime"] : [path]),
    ...["--outFile", "out.wasm", "-O3", "--runtime", "stub", "--noAssert"],
    ...["--enable", "simd", "--uncheckedBehavior", "always", "--use", "abort="],
  ], {
    readFile(name: string): string | null {
      if (name === "entry.ts") {
        return toAssemblyScript(`export * from "./${path}";
          export { __reset } from "rt/stub";`);
      }
      if (!name.endsWith(".ts")) return null;
      const source = Deno.readTextFileSync(name);
      return isPlain ? toAssemblyScript(source) : source;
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
