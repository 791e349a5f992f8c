// What a test of a package can earn.
import type { Scoring } from "../helpers/checkers/checker.ts";
import type { Metadata } from "./metadata.ts";
import type { Fields } from "./yaml.ts";

const SECRET_SCORE = 100;

/** For each of the `count` tests of a group, whose own settings are `fields`. */
export function scoringOf(
  { isLegacy, isLowerBetter }: Metadata,
  group: string,
  fields: Fields,
  count: number,
): Scoring {
  if (isLegacy) return { isLowerBetter };
  if (/^sample\b/.test(group)) return { isIgnored: true };
  const isSecret = group === "secret";
  const most = Number(fields.max_score ?? (isSecret ? SECRET_SCORE : NaN));
  const aggregation = fields.score_aggregation ?? (isSecret && "sum");
  const forTests = most - (Number(fields.static_validation_score) || 0);
  const full = aggregation === "sum" ? forTests / count : most;
  return { full: Number.isNaN(full) ? undefined : full };
}
