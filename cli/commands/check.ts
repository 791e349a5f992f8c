import { isExpected } from "../../lib/stdio.ts";
import { refuseWrongAnswer } from "../tasks/kit/stored.ts";
import {
  isSameFile,
  readPieces,
  readTest,
  readText,
  write,
} from "../io/files.ts";
import { type Fault, SolvedInput } from "../tasks/kit/solved.ts";
import type { Call, Command } from "../usage/command.ts";
import { Refusal } from "../io/refusal.ts";
import { problemOf } from "../usage/values.ts";

/** testlib's words and exit codes. */
const OK = { words: "ok", code: 0 };
const WRONG = { words: "wrong answer", code: 1 };
const MALFORMED = { words: "wrong output format", code: 2 };
const FAIL = { words: "FAIL", code: 3 };

export const command: Command = {
  about: "check OUTPUT for INPUT, as a testlib checker does",
  operands: "ID INPUT OUTPUT [ANSWER] [REPORT]",
  flags: {},
  exits: "0 right, 1 wrong, 2 malformed OUTPUT, 3 any other fault",
  example: "dawn input.txt output.txt",
  refusalCode: FAIL.code,
  refusalPrefix: `${FAIL.words} `,
  async run(call): Promise<number> {
    const report = call.operands[4];
    const save = async (line: string): Promise<void> => {
      if (report !== undefined) await write(report, `${line}\n`);
    };
    if (call.operands.slice(1, 4).some((path) => isSameFile(path, report))) {
      throw new Refusal(
        `REPORT would overwrite ${report}, which is to be read`,
      );
    }
    const fault = await findFault(call).catch(async (error) => {
      // The operands may be anything, as after `check gambling tests/*`.
      if (report !== undefined && isUsersFile(report)) {
        const kept = `Kept ${report}, which is not an earlier report`;
        throw new Refusal(`${error.message}\n${kept}`);
      }
      await save(`${FAIL.words} ${error.message}`);
      throw error;
    });
    const { words, code } = !fault ? OK : fault.isMalformed ? MALFORMED : WRONG;
    const line = `${words} ${fault?.message ?? "the output is right"}`;
    await save(line);
    console.error(line);
    return code;
  },
};

function isUsersFile(path: string): boolean {
  const report = /^((ok|wrong answer|wrong output format|FAIL) .*\r?\n?)?$/;
  return !report.test(readText(path, 8192));
}

async function findFault(call: Call): Promise<Fault | undefined> {
  const problem = await problemOf(call);
  const [, input, output, answer] = call.operands;
  const solved = new SolvedInput(problem, await readTest(problem, input));
  if (answer !== undefined) await refuseWrongAnswer(solved, input, answer);
  try {
    return await solved.findFaultIn(readPieces(output));
  } catch (error) {
    if (!(error instanceof Refusal) || isOurTrouble(error.cause)) throw error;
    return { isMalformed: true, message: error.message };
  }
}

/** An output that is missing or endless is the contestant's fault. */
function isOurTrouble(cause: unknown): boolean {
  const { NotFound, IsADirectory } = Deno.errors;
  return isExpected(cause) &&
    !(cause instanceof NotFound || cause instanceof IsADirectory);
}
