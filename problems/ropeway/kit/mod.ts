import fixtures from "../../../fixtures/ropeway/index.json" with {
  type: "json",
};
import type { Problem } from "../../../lib/kit/problem.ts";
import { answer, HINT, limits } from "../format.ts";
import { ropeway } from "../mod.ts";
import { bruteForce, isTiny } from "./brute.ts";
import { type Case, read, write } from "./cases.ts";
import { findFault } from "./check.ts";
import { explain, explainAnswer, plan } from "./explain.ts";
import { shapes, small } from "./shapes.ts";
import { simplify } from "./shrink.ts";

export const problem: Problem<Case[]> = {
  ...ropeway,
  id: "ropeway",
  hint: HINT,
  answer,
  read,
  validate: (tokens) => read(tokens, 1),
  write,
  plan,
  explain,
  explainAnswer,
  findFault,
  isTiny,
  bruteForce,
  fixtures,
  size: { counts: "positions in all", min: 1, max: limits(1).positionsSum },
  small,
  shapes,
  simplify,
};
