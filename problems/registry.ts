import type { Problem } from "../lib/problem.ts";
import { dawn } from "./dawn/mod.ts";
import { gambling } from "./gambling/mod.ts";
import { ropeway } from "./ropeway/mod.ts";

/** Every problem, by id. The command, the tools and the tests all read this. */
export const registry: Readonly<Record<ProblemId, Problem>> = {
  dawn,
  ropeway,
  gambling,
};

export type ProblemId = "dawn" | "ropeway" | "gambling";
