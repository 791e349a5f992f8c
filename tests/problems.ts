import { loadProblems } from "../problems/registry.ts";

export { problem as dawn } from "../problems/dawn/kit/mod.ts";
export { problem as gambling } from "../problems/gambling/kit/mod.ts";
export { problem as ropeway } from "../problems/ropeway/kit/mod.ts";

export const allProblems = await loadProblems();
