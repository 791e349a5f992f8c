// One line for each problem. The top mod.ts exports them as `problems`.
export { dawn } from "./dawn/mod.ts";
export { gambling } from "./gambling/mod.ts";
export { ropeway } from "./ropeway/mod.ts";
