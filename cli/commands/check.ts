import { Checker, type Fault } from "../judging/checker.ts";
import type { Command } from "../usage/command.ts";
import { Refusal } from "../usage/refusal.ts";
import { problemOf } from "../usage/values.ts";
import { readBytes } from "../io/files.ts";
import { readTest, refuseWrongAnswer } from "../inputs/stored.ts";

export const command: Command = {
  about: "check OUTPUT for INPUT, as a testlib checker does",
  operands: "ID INPUT OUTPUT [ANSWER]",
  flags: {},
  exits: "0 right, 1 wrong, 2 malformed OUTPUT, 3 bad INPUT, ANSWER or usage",
  example: "dawn input.txt output.txt",
  refusalCode: 3,
  async run(call): Promise<number> {
    const problem = await problemOf(call),
      [, input, output, answer] = call.operands;
    const checker = new Checker(
      problem,
      await readTest(problem, input),
    );
    if (answer !== undefined) await refuseWrongAnswer(checker, input, answer);
    const fault = await faultIn(output, checker);
    // testlib's words, on stderr as it has them.
    if (!fault) console.error("ok the output is right");
    else {
      const kind = fault.isMalformed ? "wrong output format" : "wrong answer";
      console.error(`${kind}: ${fault.message}`);
    }
    return !fault ? 0 : fault.isMalformed ? 2 : 1;
  },
};

async function faultIn(
  path: string,
  checker: Checker,
): Promise<Fault | undefined> {
  try {
    return checker.findFault(await readBytes(path));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { isMalformed: true, message: error.message };
  }
}
