import { compiled } from "../../lib/wasm/compiled.ts";
import type * as source from "./solve.ts";
import * as wasm from "./solve.wasm";

export const arrange: typeof source.arrange = compiled(
  wasm,
  wasm.arrange,
  Int32Array,
);
