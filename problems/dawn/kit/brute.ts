import { times } from "../../../lib/kit/random.ts";
import type { Palettes } from "../palettes.ts";

/** The best of all orders, by the set of scenes played and the last. O(2^n n^2). */
export function bruteForce(palettes: Palettes): number[] {
  const n = palettes.length;
  const gain = palettes.map((from) =>
    palettes.map((to) => +to.includes(Math.max(...from)))
  );
  const best = times(2 ** n, () => times(n, () => 0));
  for (let played = 1; played < 2 ** n; played++) {
    for (let last = 0; last < n; last++) {
      for (let next = 0; next < n; next++) {
        if (!(played >> last & 1) || played >> next & 1) continue;
        const row = best[played | 1 << next];
        row[next] = Math.max(row[next], best[played][last] + gain[last][next]);
      }
    }
  }
  return [Math.max(...best[2 ** n - 1])];
}

export function isTiny(palettes: Palettes): boolean {
  return palettes.length <= 14 && palettes.flat().length <= 1000;
}
