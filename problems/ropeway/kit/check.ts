import type { Case } from "../format.ts";

export function findFault(
  cases: readonly Case[],
  expected: readonly number[],
  actual: readonly number[],
): string | undefined {
  let i = 0;
  for (const [index, { changes }] of cases.entries()) {
    for (let change = 1; change <= changes.length / 2; change++, i++) {
      if (actual[i] === expected[i]) continue;
      return `answer ${i + 1} (case ${index + 1}, change ${change}) is ${
        actual[i]
      }, expected ${expected[i]}`;
    }
  }
}
