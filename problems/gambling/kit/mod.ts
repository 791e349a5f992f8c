import { fixtures } from "../../../fixtures/gambling/mod.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { bruteForce } from "./brute.ts";
import { findFault } from "./check.ts";
import { explain, plan } from "./explain.ts";
import { answer, HINT, limits, read, write } from "../format.ts";
import { shapes, small } from "./shapes.ts";
import { simplify } from "./shrink.ts";
import type { Case } from "../solve.ts";

export const gambling: Problem<Case[]> = {
  id: "gambling",
  title: "Fair Gambling",
  timeLimitSeconds: 1,
  memoryLimitMb: 1024,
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
  size: { counts: "problems in all", min: 1, max: limits(1).problems.max },
  small,
  shapes,
  simplify,
};
