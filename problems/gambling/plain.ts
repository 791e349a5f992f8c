// What compiled.ts exports, run as TypeScript. The one-file submission uses it.
export { newTable } from "./table.ts";
