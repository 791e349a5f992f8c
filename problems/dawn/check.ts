import { type Outputs, wordsOf } from "../../lib/comparison.ts";
import { MAX_SCALE, parse } from "../../lib/input/tokens.ts";
import { mainColour, type Palettes, read } from "./palettes.ts";

/** `findFault`, for the texts of a fixture. */
export function compare(outputs: Outputs): string | undefined {
  const palettes = parse((tokens) => read(tokens, MAX_SCALE), outputs.input);
  const [best] = wordsOf(outputs.expected);
  const words = wordsOf(outputs.actual);
  const count = palettes.length + 1;
  if (words.length !== count || !words.every((word) => /^\d+$/.test(word))) {
    return `the output is not ${count} integers`;
  }
  return findFault(palettes, [BigInt(best)], words.map(BigInt));
}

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
