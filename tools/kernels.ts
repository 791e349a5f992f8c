// Builds each kernel.wasm from its AssemblyScript source. With --check, fails
// if a committed one differs instead.
import asc from "assemblyscript/asc";

const KERNELS = ["lib/scanner/kernel", "problems/gambling/kernel"];

async function build(source: string): Promise<Uint8Array> {
  const { error, stderr, binary } = await asc.compileString(source, {
    optimizeLevel: 3,
    runtime: "stub",
    enable: ["simd"],
    noAssert: true,
  });
  if (error || !binary) throw new Error(`${stderr}`);
  return binary;
}

for (const kernel of KERNELS) {
  const built = await build(await Deno.readTextFile(`${kernel}.as.ts`));
  if (!Deno.args.includes("--check")) {
    await Deno.writeFile(`${kernel}.wasm`, built);
  } else if (`${await Deno.readFile(`${kernel}.wasm`)}` !== `${built}`) {
    console.error(`${kernel}.wasm differs from its source: run deno task kernels`);
    Deno.exitCode = 1;
  }
}
