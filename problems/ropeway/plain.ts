// What compiled.ts exports, run as TypeScript by the tests and the bundle.
export { plainArena as arena } from "../../lib/wasm/arena.ts";
export * from "./solve.ts";
