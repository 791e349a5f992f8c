import { fixtures } from "../../../fixtures/ropeway/mod.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { bruteForce } from "./brute.ts";
import { findFault } from "./check.ts";
import { explain, plan } from "./explain.ts";
import { answer, type Case, HINT, limits, read, write } from "../format.ts";
import { shapes, small } from "./shapes.ts";
import { simplify } from "./shrink.ts";

export const ropeway: Problem<Case[]> = {
  id: "ropeway",
  title: "Ropeway",
  timeLimitSeconds: 3,
  memoryLimitMb: 512,
  hint: HINT,
  answer,
  read,
  validate: (tokens) => read(tokens, 1),
  write,
  plan,
  explain,
  findFault,
  bruteForce,
  fixtures,
  size: { counts: "positions in all", min: 1, max: limits(1).positionsSum },
  small,
  shapes,
  simplify,
};
