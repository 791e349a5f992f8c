// solve.ts as WebAssembly. plain.ts is the same, run as TypeScript.
import { Compiled } from "../../lib/wasm/compiled.ts";
import type * as source from "./solve.ts";
import * as wasm from "./solve.wasm";

export const arena: Compiled = new Compiled(wasm);

export const arrange: typeof source.arrange = arena.bind(
  wasm.arrange,
  Int32Array,
);
export const writeValueAndRow: typeof source.writeValueAndRow = arena.bind(
  wasm.writeValueAndRow,
  Uint8Array,
);
