import type { Command } from "../usage/command.ts";
import { problemOf } from "../usage/values.ts";
import { readWith } from "../io/files.ts";
import { say } from "../io/terminal.ts";

export const command: Command = {
  about: "test FILE, or standard input, against the statement's constraints",
  operands: "ID [FILE]",
  flags: {},
  exits: "0 valid, 3 not valid or bad usage",
  example: "dawn input.txt",
  refusalCode: 3,
  async run(call): Promise<number> {
    const problem = await problemOf(call);
    await readWith(problem.validate, call.operands[1], problem.hint);
    say(`Valid input for ${problem.id}`);
    return 0;
  },
};
