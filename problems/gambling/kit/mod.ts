import fixtures from "../../../fixtures/gambling/index.json" with {
  type: "json",
};
import type { Problem } from "../../../lib/kit/problem.ts";
import { answer, HINT, limits, read } from "../format.ts";
import { gambling } from "../mod.ts";
import type { Case } from "../solve.ts";
import { bruteForce, isTiny } from "./brute.ts";
import { findFault } from "./check.ts";
import { explain, explainAnswer, plan } from "./explain.ts";
import { shapes, small } from "./shapes.ts";
import { simplify } from "./shrink.ts";
import { write } from "./write.ts";

export const problem: Problem<Case[]> = {
  ...gambling,
  id: "gambling",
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
  size: { counts: "problems in all", min: 1, max: limits(1).problems.max },
  small,
  shapes,
  simplify,
};
