import { print } from "../../lib/stdio.ts";
import { type Command, problemOf, Refusal } from "../usage/command.ts";
import { readWith } from "../io/files.ts";
import { readTest } from "../inputs/stored.ts";
import { say } from "../io/terminal.ts";

export const solve: Command = {
  about: "solve FILE, or standard input",
  operands: "ID [FILE]",
  flags: {
    explain: "show the plan behind the answer, cut to fit a screen",
    json: "print the answer and its plan as JSON",
  },
  exits: "0 solved, 2 bad input or usage",
  example: "ropeway input.txt --explain",
  async run(call): Promise<number> {
    const problem = await problemOf(call),
      [, file] = call.operands,
      { flags } = call;
    if ("explain" in flags && "json" in flags) {
      throw new Refusal("Choose one of --explain and --json");
    }
    if ("explain" in flags || "json" in flags) {
      const input = await readTest(problem, file);
      say(
        ..."json" in flags
          ? [JSON.stringify(problem.plan(input))]
          : problem.explain(input),
      );
    } else {
      print(await readWith(problem.answer, file, problem.hint));
    }
    return 0;
  },
};
