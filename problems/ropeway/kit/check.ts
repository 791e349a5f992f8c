import { type Case, locate } from "./cases.ts";

export function findFault(
  cases: readonly Case[],
  expected: readonly bigint[],
  actual: readonly bigint[],
): string | undefined {
  const i = expected.findIndex((total, i) => total !== actual[i]);
  if (i < 0) return undefined;
  const { caseIndex, changeIndex } = locate(cases, i);
  const place = `case ${caseIndex + 1}, change ${changeIndex + 1}`;
  return `answer ${i + 1} (${place}) is ${actual[i]}, expected ${expected[i]}`;
}
