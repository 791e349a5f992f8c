import {
  lower,
  mapSteps,
  shorter,
  simplerList,
  type Steps,
} from "../../../lib/kit/shrink.ts";
import { triple } from "./shapes.ts";
import type { Case } from "../solve.ts";
import type { Triple } from "../table.ts";

export function simplify(cases: readonly Case[]): Steps<Case[]> {
  return simplerList(cases, 1, simplifyCase);
}

function* simplifyCase({ budgets, efforts }: Case): Steps<Case> {
  yield* mapSteps(shorter(efforts, 1), (efforts) => ({ budgets, efforts }));
  // Settling who solves a problem keeps tight budgets tight.
  for (const [i, effort] of efforts.length > 1 ? efforts.entries() : []) {
    for (const person of [0, 1, 2]) {
      if (effort[person] >= budgets[person]) continue;
      yield () => ({
        budgets: triple((p) => budgets[p] - (p === person ? effort[p] : 0)),
        efforts: efforts.toSpliced(i, 1),
      });
    }
  }
  for (const person of [0, 1, 2]) {
    const halve = (values: Triple): Triple =>
      triple((p) => p === person ? Math.ceil(values[p] / 2) : values[p]);
    yield () => ({ budgets: halve(budgets), efforts: efforts.map(halve) });
  }
  yield* mapSteps(lowerOne(budgets), (budgets) => ({ budgets, efforts }));
  for (const [i, effort] of efforts.entries()) {
    yield* mapSteps(
      lowerOne(effort),
      (less) => ({ budgets, efforts: efforts.with(i, less) }),
    );
  }
}

function* lowerOne(values: Triple): Steps<Triple> {
  for (const [person, value] of values.entries()) {
    yield* mapSteps(
      lower(value, 1),
      (less) => triple((p) => p === person ? less : values[p]),
    );
  }
}
