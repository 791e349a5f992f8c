import {
  cuts,
  lower,
  mapSteps,
  ranks,
  shorter,
  simplerList,
  type Steps,
} from "../../../lib/kit/shrink.ts";
import type { Case, Change } from "./cases.ts";

export function simplify(cases: readonly Case[]): Steps<Case[]> {
  return simplerList(cases, 1, simplifyCase);
}

function* simplifyCase(current: Case): Steps<Case> {
  const { costs, forced, k, changes } = current;
  const n = costs.length - 2;
  yield* mapSteps(shorter(changes, 1), (changes) => ({ ...current, changes }));
  if (n > 1) {
    yield () => keep(current, (at) => at % 2 === 1, Math.ceil(k / 2));
  }
  for (const { from, to } of cuts(n, 1)) {
    const outside = (at: number): boolean => at <= from || at > to;
    yield () => keep(current, outside, k);
    // A gap that was exactly k long stays so.
    if (k > to - from) yield () => keep(current, outside, k - (to - from));
  }
  yield* mapSteps(lower(k, 1), (k) => ({ ...current, k }));

  yield () => rankCosts(current);
  for (let at = 1; at <= n; at++) {
    if (forced[at]) yield () => ({ ...current, forced: forced.with(at, 0) });
    yield* mapSteps(
      lower(costs[at], 1),
      (cost) => ({ ...current, costs: costs.with(at, cost) }),
    );
  }
  for (const [i, change] of changes.entries()) {
    yield* mapSteps(
      lowerChange(change),
      (less) => ({ ...current, changes: changes.with(i, less) }),
    );
  }
}

function* lowerChange({ position, cost }: Change): Steps<Change> {
  yield* mapSteps(lower(position, 1), (position) => ({ position, cost }));
  yield* mapSteps(lower(cost, 1), (cost) => ({ position, cost }));
}

/** The smallest costs that are in the same order. */
function rankCosts(current: Case): Case {
  const { costs, changes } = current;
  // The stations' 0 comes first, and stays 0.
  const rank = ranks([...costs, ...changes.map(({ cost }) => cost)]);
  return {
    ...current,
    costs: costs.map((cost) => rank(cost) - 1),
    changes: changes.map(({ position, cost }) => (
      { position, cost: rank(cost) - 1 }
    )),
  };
}

/** Keeps some positions. A change to a lost one moves to a neighbour. */
function keep(
  { costs, forced, changes }: Case,
  isKept: (at: number) => boolean,
  k: number,
): Case {
  const stays = (_: number, at: number): boolean =>
    at === 0 || at === costs.length - 1 || isKept(at);
  let n = 0;
  const moved = costs.map((_, at) =>
    at > 0 && at < costs.length - 1 && isKept(at) ? ++n : n
  );
  return {
    costs: costs.filter(stays),
    forced: forced.filter(stays),
    k: Math.min(k, n + 1),
    changes: changes.map(({ position, cost }) => (
      { position: Math.max(1, moved[position]), cost }
    )),
  };
}
