import { compiled } from "../../lib/wasm/compiled.ts";
import type * as source from "./solve.ts";
import * as wasm from "./solve.wasm";

export const cheapestPlan: typeof source.cheapestPlan = compiled(
  wasm,
  wasm.cheapestPlan,
  Uint8Array,
);
export const totalsAfterChanges: typeof source.totalsAfterChanges = compiled(
  wasm,
  wasm.totalsAfterChanges,
  Float64Array,
);
