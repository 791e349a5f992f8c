// solve.ts as WebAssembly. plain.ts is the same, run as TypeScript.
import { Compiled } from "../../lib/wasm/compiled.ts";
import type * as source from "./solve.ts";
import * as wasm from "./solve.wasm";

export const arena: Compiled = new Compiled(wasm);

export const cheapestPlan: typeof source.cheapestPlan = arena.bind(
  wasm.cheapestPlan,
  Uint8Array,
);
export const totalsAfterChanges: typeof source.totalsAfterChanges = arena.bind(
  wasm.totalsAfterChanges,
  Float64Array,
);
