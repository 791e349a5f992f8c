import type { TextSolver } from "../lib/text_solver.ts";
import { dawn } from "./dawn/mod.ts";
import { gambling } from "./gambling/mod.ts";
import { ropeway } from "./ropeway/mod.ts";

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
export const problems: Readonly<
  Record<"dawn" | "gambling" | "ropeway", TextSolver>
> = { dawn, gambling, ropeway };
