import { concat } from "@std/bytes/concat";
import { escapeControls } from "../../lib/input/error.ts";
import { testStem } from "../finding/naming.ts";
import { create } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { say } from "../io/terminal.ts";
import { cleanText, isBlank, withFinalLineBreak } from "../io/text.ts";
import { readWhole } from "../io/text_file.ts";
import { ownInfoOf } from "../io/walk.ts";
import { warnOfCutLine } from "../programs/run/attached.ts";
import { MOST_MB } from "../programs/run/limits.ts";
import type { Command } from "../usage/command.ts";
import { programToName } from "./naming.ts";

/** A file with any of these would be taken for part of the new test. */
const ENDINGS = [".in", ".ans", ".out"];

export const command: Command = {
  about: "save a test for your program, from files or from what you paste",
  operands: "PROGRAM [INPUT [ANSWER]]",
  flags: {},
  needsFile: true,
  details:
    "For a.cpp, the first test is a-1.in with a-1.ans. A terminal asks for what you\nleave out. Otherwise the input is stdin, and the test has no answer.",
  exits: "0 saved, 2 bad usage or an empty input",
  example: "a.cpp",
  async run(call): Promise<number> {
    const program = programToName(call);
    const [, inputPath, answerPath] = call.operands;
    const isTerminal = Deno.stdin.isTerminal();
    const input = isTerminal && !inputPath
      ? await askFor("input")
      : await readWhole(inputPath ?? "-", MOST_MB);
    if (isBlank(input)) {
      throw new Refusal("The input is empty, so no test was saved");
    }
    let answer = answerPath ? await readWhole(answerPath, MOST_MB) : undefined;
    if (isTerminal && !answerPath) answer = await askFor("answer");

    const stem = freeStem(program);
    await create(`${stem}.in`, withFinalLineBreak(input));
    if (!answer || isBlank(answer)) {
      say(escapeControls(`Saved the input to ${stem}.in, with no answer`));
      return 0;
    }
    await create(`${stem}.ans`, withFinalLineBreak(answer));
    say(escapeControls(`Saved the test to ${stem}.in and ${stem}.ans`));
    return 0;
  },
};

/** Reads up to Ctrl-D, and leaves the terminal open for the next question. */
async function askFor(what: string): Promise<Uint8Array> {
  console.error(`Paste the ${what}. Then press Ctrl-D on an empty line.`);
  const pieces: Uint8Array[] = [];
  const buffer = new Uint8Array(2 ** 16);
  for (let size; (size = await Deno.stdin.read(buffer)) !== null;) {
    pieces.push(buffer.slice(0, size));
  }
  const text = cleanText(concat(pieces));
  warnOfCutLine(text, what.toUpperCase());
  return text;
}

function freeStem(program: string): string {
  for (let number = 1;; number++) {
    const stem = testStem(program, number);
    if (!ENDINGS.some((ending) => ownInfoOf(stem + ending))) return stem;
  }
}
