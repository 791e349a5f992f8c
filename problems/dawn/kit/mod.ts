import { fixtures } from "../../../fixtures/dawn/mod.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { bruteForce } from "./brute.ts";
import { findFault } from "./check.ts";
import { explain, plan } from "./explain.ts";
import {
  answer,
  HINT,
  limits,
  type Palettes,
  read,
  validate,
  write,
} from "../format.ts";
import { shapes, small } from "./shapes.ts";
import { simplify } from "./shrink.ts";

const { scenes } = limits(1);

export const dawn: Problem<Palettes> = {
  id: "dawn",
  title: "Intro: Dawn of a New Era",
  timeLimitSeconds: 3,
  memoryLimitMb: 512,
  hint: HINT,
  answer,
  read,
  validate,
  write,
  plan,
  explain,
  findFault,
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
