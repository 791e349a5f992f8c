import { mainColour, type Palettes } from "./palettes.ts";

/** Any order is right if it has as many transitions as the best one. */
export function findFault(
  palettes: Palettes,
  [best]: readonly bigint[],
  [claimed, ...order]: readonly bigint[],
): string | undefined {
  const seen = new Set<bigint>();
  for (const [i, scene] of order.entries()) {
    if (scene < 1 || scene > palettes.length) {
      return `place ${i + 1} of the order has ${scene}, which is not a scene`;
    }
    if (seen.has(scene)) return `scene ${scene} is in the order twice`;
    seen.add(scene);
  }
  let made = 0n;
  let firstMissing = "";
  for (let i = 1; i < order.length; i++) {
    const from = Number(order[i - 1]);
    const to = Number(order[i]);
    const colour = mainColour(palettes[from - 1]);
    if (palettes[to - 1].includes(colour)) made++;
    else {
      firstMissing ||= `; the first pair without one is scene ${from} ` +
        `to scene ${to}, which lacks colour ${colour}`;
    }
  }
  if (made !== claimed) {
    const where = made < claimed ? firstMissing : "";
    return `the count says ${claimed}, but the order's transitions number ${made}${where}`;
  }
  if (made !== best) {
    return `the order's transitions number ${made}, but the best is ${best}`;
  }
}
