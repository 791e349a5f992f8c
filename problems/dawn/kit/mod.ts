import fixtures from "../../../fixtures/dawn/index.json" with { type: "json" };
import type { Problem } from "../../../lib/kit/problem.ts";
import { answer, HINT, limits } from "../format.ts";
import { dawn } from "../mod.ts";
import { bruteForce, isTiny } from "./brute.ts";
import { findFault } from "../check.ts";
import { explain, plan } from "./explain.ts";
import { type Palettes, read, validate, write } from "../palettes.ts";
import { shapes, small } from "./shapes.ts";
import { simplify } from "./shrink.ts";

const { scenes } = limits(1);

export const problem: Problem<Palettes> = {
  ...dawn,
  id: "dawn",
  hint: HINT,
  answer,
  read,
  validate,
  write,
  plan,
  explain,
  explainAnswer: explain,
  findFault,
  isTiny,
  bruteForce,
  fixtures,
  size: {
    counts: "scenes, as far as the sum of m allows",
    min: scenes.min,
    max: scenes.max,
  },
  small,
  shapes,
  simplify,
};
