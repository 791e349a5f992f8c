// Every problem, exported under its id. The library, the command, the tools and
// the tests all go by this list.
export { dawn } from "./dawn/kit/mod.ts";
export { gambling } from "./gambling/kit/mod.ts";
export { ropeway } from "./ropeway/kit/mod.ts";
