import { fitLine, fitLines, plural } from "../../../lib/kit/text.ts";
import { solveDawn } from "../mod.ts";
import { mainColour, type Palettes } from "../palettes.ts";

export function plan(
  palettes: Palettes,
): { transitions: number; order: number[] } {
  const { transitions, order } = solveDawn(palettes);
  return { transitions, order: order.map((index) => index + 1) };
}

export function explain(palettes: Palettes): string[] {
  const { transitions, order } = solveDawn(palettes);
  const runs: string[][] = [];
  let colour = -1;
  for (const scene of order) {
    if (palettes[scene].includes(colour)) {
      runs.at(-1)!.push(`-[${colour}]-> ${scene + 1}`);
    } else runs.push([`${scene + 1}`]);
    colour = mainColour(palettes[scene]);
  }
  const links = plural(transitions, "transition");
  const key = "shown as scene -[shared colour]-> scene";
  return [
    `${links} in ${plural(runs.length, "run")}, ${key}`,
    ...fitLines(runs, 20, "run", (run, i) => fitLine(`Run ${i + 1}:`, run)),
  ];
}
