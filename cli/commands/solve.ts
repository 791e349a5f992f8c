import { print } from "../../lib/stdio.ts";
import { readTest, readWith } from "../io/files.ts";
import type { Command } from "../usage/command.ts";
import { Refusal } from "../io/refusal.ts";
import { entryOf, problemOf } from "../usage/values.ts";

export const command: Command = {
  about: "solve FILE, or standard input",
  operands: "ID [FILE]",
  flags: {
    explain: "show the plan behind the answer, cut to fit a screen",
    json: "print the answer and its plan as JSON",
  },
  exits: "0 solved, 2 bad input or usage",
  example: "ropeway input.txt --explain",
  async run(call): Promise<number> {
    const { operands: [, file], flags } = call;
    if ("explain" in flags && "json" in flags) {
      throw new Refusal("Choose one of --explain and --json");
    }
    if ("explain" in flags || "json" in flags) {
      const problem = await problemOf(call);
      const input = await readTest(problem, file);
      const text = "json" in flags
        ? JSON.stringify(problem.plan(input))
        : problem.explain(input).join("\n");
      print(`${text}\n`);
    } else {
      const { answer, HINT } = await entryOf(call).format();
      print(await readWith(answer, file, HINT));
    }
    return 0;
  },
};
