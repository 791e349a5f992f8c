// What compiled.ts exports, run as TypeScript. The one-file submission uses it.
export { plainArena as arena } from "../../lib/wasm/arena.ts";
export * from "./solve.ts";
