import type { Case } from "../solve.ts";

export function findFault(
  _cases: readonly Case[],
  expected: readonly bigint[],
  actual: readonly bigint[],
): string | undefined {
  const i = expected.findIndex((solved, i) => solved !== actual[i]);
  if (i < 0) return undefined;
  return `the answer to case ${i + 1} is ${actual[i]}, expected ${expected[i]}`;
}
