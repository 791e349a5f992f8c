/**
 * Exact solvers for three contest problems, as pure functions and as text in,
 * text out. Indices in arguments and results count from 0.
 *
 * @module
 */
import type { TextSolver } from "./lib/text_solver.ts";
import * as solvers from "./problems/mod.ts";

export { InputError } from "./lib/input/error.ts";
export type { TextSolver } from "./lib/text_solver.ts";
export { solveDawn } from "./problems/dawn/mod.ts";
export {
  planGambling,
  solveGambling,
  type Team,
} from "./problems/gambling/mod.ts";
export {
  planRopeway,
  type Ropeway,
  type RopewayChange,
  solveRopeway,
} from "./problems/ropeway/mod.ts";

/**
 * Every problem by id, with its limits and a solver for its contest format.
 *
 * Constraints: the statement's, with up to ten times each count.
 * Complexity: that of the problem's function, plus the length of the text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { problems } from "@upsolve/upsolve";
 *
 * assertEquals(problems.ropeway.timeLimitSeconds, 3);
 * assertEquals(problems.ropeway.solve("1\n3 2\n4 9 4\n000\n1\n2 7\n"), "7\n");
 * ```
 */
export const problems: Readonly<Record<keyof typeof solvers, TextSolver>> = {
  ...solvers,
};
