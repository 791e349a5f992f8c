// The arguments of the format's default output validator.
import { quote } from "../../lib/input/error.ts";
import type { Comparison } from "../helpers/checkers/words.ts";
import { Refusal } from "../io/refusal.ts";

const TOLERANCES: Readonly<Record<string, string[]>> = {
  float_tolerance: ["absolute", "relative"],
  float_absolute_tolerance: ["absolute"],
  float_relative_tolerance: ["relative"],
};

/** `place` is the file that gave the arguments. */
export function comparisonOf(
  args: readonly string[],
  place: string,
): Comparison {
  const tolerances: Record<string, number> = {};
  const switches = new Set<string>();
  for (let at = 0; at < args.length; at++) {
    const name = args[at];
    if (name === "case_sensitive" || name === "space_change_sensitive") {
      switches.add(name);
      continue;
    }
    if (!Object.hasOwn(TOLERANCES, name)) {
      throw new Refusal(
        `${place}: the default output validator has no flag ${quote(name)}`,
      );
    }
    const tolerance = Number(args[++at]);
    if (!(tolerance >= 0)) {
      throw new Refusal(`${place}: ${name} needs a number after it`);
    }
    for (const kind of TOLERANCES[name]) tolerances[kind] = tolerance;
  }
  return {
    ...tolerances,
    usesDoubles: true,
    ignoresCase: !switches.has("case_sensitive"),
    countsSpace: switches.has("space_change_sensitive"),
  };
}
