/**
 * Exact solvers for three contest problems, as pure functions and as text in,
 * text out. Indices in arguments and results count from 0.
 *
 * @module
 */
export { InputError } from "./lib/input/error.ts";
export type { TextSolver } from "./lib/text_solver.ts";
export { solveDawn } from "./problems/dawn/mod.ts";
export {
  planGambling,
  solveGambling,
  type Team,
} from "./problems/gambling/mod.ts";
export { problems } from "./problems/mod.ts";
export {
  planRopeway,
  type Ropeway,
  type RopewayChange,
  solveRopeway,
} from "./problems/ropeway/mod.ts";
