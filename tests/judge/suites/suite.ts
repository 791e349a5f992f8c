// All that needs a problem's whole suite, which takes seconds to generate. Each
// problem calls this from a file of its own, so that they run side by side.
import { assertEquals } from "@std/assert";
import { concat } from "@std/bytes/concat";
import { parse } from "../../../lib/input/tokens.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import SHAPE_HASHES from "./shape_hashes.json" with { type: "json" };
import { encode } from "../../support.ts";
import { testStrength } from "../wrong/strength.ts";
import { testFullSize } from "./full_size.ts";
import { solvedSuite } from "./solved.ts";

export function testSuite<Input>(problem: Problem<Input>) {
  const { id } = problem;
  const tests = solvedSuite(problem);
  // The large inputs come last: while they are held, each fork is slow.
  testStrength(problem, tests);

  Deno.test(`The suite of ${id} is valid, and the same everywhere`, async () => {
    const hashes: Record<string, string> = {};
    assertEquals(new Set(tests.map(({ name }) => name)).size, tests.length);
    for (const { group: shape, bytes } of tests) {
      parse(problem.validate, bytes());
      if (shape === "fixtures") continue;
      const chained = concat([encode(hashes[shape] ?? ""), bytes()]);
      const digest = await crypto.subtle.digest("SHA-256", chained);
      hashes[shape] = new Uint8Array(digest).toHex().slice(0, 16);
    }
    assertEquals(hashes, SHAPE_HASHES[id as keyof typeof SHAPE_HASHES]);
  });

  testFullSize(problem, tests);
  return tests;
}
