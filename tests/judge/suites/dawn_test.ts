import { assert } from "@std/assert";
import { stepsOn } from "../../../problems/dawn/kit/steps.ts";
import { dawn } from "../../problems.ts";
import { testSuite } from "./suite.ts";

const tests = testSuite(dawn);

/** One look at each scene and each colour, at the contest's size. */
const STEPS_A_PASS = 300_000;
const MOST_PASSES: Record<string, number> = {
  "near-groups": 20,
  "tails": 15,
  "band-and-tails": 42,
};

Deno.test("No shape takes dawn's matching more passes than it does today", () => {
  for (const { group, isLargest, solved } of tests) {
    if (!isLargest) continue;
    const passes = stepsOn(solved().input) / STEPS_A_PASS;
    assert(passes <= (MOST_PASSES[group] ?? 7), `${group}: ${passes}`);
  }
});
