// Races the reader against one call of `split`, on each kind of token.
import { join } from "@std/path";
import { Random } from "../../../lib/kit/random.ts";
import { type Entrant, peakMb, race } from "../race.ts";
import { KINDS, summary } from "./kinds.ts";

export async function benchReader(runs: number, folder: string): Promise<void> {
  console.log("\n### reader\n");
  console.log("| Tokens | Reader ms | `split` ms | Ratio | MB | `split` MB |");
  console.log("| -- | --: | --: | --: | --: | --: |");
  for (const [name, { count, make, convert }] of Object.entries(KINDS)) {
    const random = new Random(1);
    const draw = (): number => random.int(1, 2 ** 30 - 1) / 2 ** 30;
    const words = Array.from({ length: count }, () => make(draw));
    const inputPath = join(folder, "input");
    await Deno.writeTextFile(inputPath, `${words.join(" ")}\n`);
    const expected = `${summary(convert(words))}\n`;
    const entrants = ["by_reader", "by_split"].map((script): Entrant => ({
      command: [
        Deno.execPath(),
        "run",
        `tools/bench/reader/${script}.ts`,
        name,
      ],
      inputPath,
      findFault: (output) =>
        new TextDecoder().decode(output) === expected
          ? undefined
          : { message: `expected ${expected}` },
    }));
    const [ours, theirs] = await race(entrants, runs, folder);
    const cells = [
      `${count.toLocaleString("en")} ${name}`,
      ours.toFixed(0),
      theirs.toFixed(0),
      (ours / theirs).toFixed(2),
    ];
    for (const entrant of entrants) {
      cells.push((await peakMb(entrant)).toFixed(0));
    }
    console.log(`| ${cells.join(" | ")} |`);
  }
}
