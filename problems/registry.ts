// Every problem, exported under its id. The library, the command, the tools and
// the tests all go by this list.
export { dawn } from "./dawn/mod.ts";
export { gambling } from "./gambling/mod.ts";
export { ropeway } from "./ropeway/mod.ts";
