import { assertEquals } from "@std/assert";
import type { Problem } from "../../lib/kit/problem.ts";
import { integers, script, succeed } from "../support.ts";

/** `baseline` is a command, or what it has printed already. */
export async function assertAgreesWithBaseline<Input>(
  problem: Problem<Input>,
  input: Input,
  text: string | Uint8Array,
  baseline: string[] | string,
) {
  const run = async (command: string[]) =>
    (await succeed(command, { input: text })).stdout;
  const [ours, theirs] = await Promise.all([
    run(script(problem.id)),
    Array.isArray(baseline) ? run(baseline) : baseline,
  ]);
  // The same layout, whatever the digits.
  assertEquals(ours.replace(/\d+/g, "0"), theirs.replace(/\d+/g, "0"));
  assertEquals(
    problem.findFault(input, integers(theirs), integers(ours)),
    undefined,
  );
}
