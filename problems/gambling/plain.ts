// What compiled.ts exports, run as TypeScript by the tests and the bundle.
export { newTable } from "./table.ts";
