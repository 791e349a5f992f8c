import { escapeControls } from "../../lib/input/error.ts";
import { print } from "../../lib/stdio.ts";
import { mayBeOverflow } from "../diagnosis/stack.ts";
import { readSecret } from "../helpers/interactors/secret.ts";
import { Refusal } from "../io/refusal.ts";
import { announce, clearLive, startFreshLine } from "../io/terminal.ts";
import { readWhole } from "../io/text_file.ts";
import { shellLine } from "../io/words.ts";
import { Judge, type Result } from "../judging/judge.ts";
import { findSources } from "../programs/build/sources.ts";
import { shownName } from "../programs/place/file_names.ts";
import {
  AttachedRun,
  isStdinAFile,
  warnOfCutLine,
} from "../programs/run/attached.ts";
import {
  type Limits,
  limitsOf,
  memoryForRun,
  MOST_MB,
} from "../programs/run/limits.ts";
import type { Program, Run } from "../programs/run/run.ts";
import { withRunner } from "../programs/run/session.ts";
import { ROOMY } from "../report/excerpt.ts";
import { viewCause } from "../report/failure.ts";
import { commentLines } from "../report/config.ts";
import { unchecked } from "../tasks/task.ts";
import type { Call, Command } from "../usage/command.ts";
import { readRunConfig } from "./facts.ts";
import { PROGRAM_FLAGS } from "./flags.ts";

// Where the user sets no limit, these size the stack and Java's heap, and bound
// the runs that look for a cause.
const USUAL_SECONDS = 2;
const STACK_MB = 256;
const AMPLE_MB = 1024;

export const command: Command = {
  about: "run your program once, on a file or on stdin",
  operands: "PROGRAM [INPUT]",
  flags: {
    ...PROGRAM_FLAGS,
    "time-limit S": "stop it after this long (default: never)",
    "memory-limit MB": "stop it at this much memory (default: 4 GB at most)",
    "input-file NAME": "the file that it reads in place of stdin",
    "output-file NAME": "the file that it writes in place of stdout",
  },
  exits: "0 it ran, 1 it failed, 2 bad usage or a compile error",
  example: "a.cpp 1.in",
  async run(call): Promise<number> {
    const { operands, commandLine } = call;
    const isCommand = commandLine.length > 0;
    const inputPath = operands[isCommand ? 0 : 1];
    const { options, choices, comment } = readRunConfig(call, command.flags);
    const { seconds, memoryMb, compiler, sanitize, files } = options;
    for (const line of commentLines(choices, comment)) {
      console.error(escapeControls(line));
    }
    const usual = {
      ...await limitsOf(seconds ?? USUAL_SECONDS, memoryMb ?? STACK_MB),
      memoryMb: memoryMb ?? AMPLE_MB,
    };
    const limits = {
      ...usual,
      seconds: seconds ?? Infinity,
      memoryMb: memoryMb ?? await memoryForRun(),
      outputMb: MOST_MB,
    };
    // A command stays in the user's folder, unless it is known to use files.
    const isCopied = !isCommand || files.input || files.output;
    const settings = {
      ...isCommand ? {} : findSources(operands[0]),
      ...usual,
      commandLine,
      folderRules: isCopied ? { start: ".", isSolution: true } : undefined,
      compiler,
      sanitize,
    };
    // A missing INPUT is refused before the build.
    const given = inputPath ? await readWhole(inputPath, MOST_MB) : undefined;
    let attached: AttachedRun | undefined;
    return withRunner(async (runner) => {
      const judge = new Judge(settings, runner, usual, files);
      await judge.open();
      const program = await judge.program();
      const input = await prepareInput(judge, program, given);
      if (input) refuseSecret(input, call, inputPath);
      clearLive();
      attached = new AttachedRun(runner, input);
      const run = await attached.run(program, limits, judge.fileUse.names);
      if (!attached.hasEndedLine) console.error("");
      return report(judge, run, attached.input, limits);
    }, () => attached?.stop());
  },
};

/** The program would read our own lines, and not what the interactor says. */
function refuseSecret(
  input: Uint8Array,
  { operands, commandLine }: Call,
  path = "FILE",
): void {
  if (!readSecret(input)) return;
  const program = commandLine.length > 0
    ? ["--interactor", "FILE", "--", ...commandLine]
    : [operands[0]];
  const replay = shellLine(["upsolve", "judge", "--tests", path, ...program]);
  throw new Refusal(
    `The input is a saved secret, which only an interactor can read. To replay it: ${replay}`,
  );
}

/** Gives the program its files. Returns its input, unless stdin is passed on as it comes. */
async function prepareInput(
  { fileUse, limits }: Judge,
  program: Program,
  given?: Uint8Array,
): Promise<Uint8Array | undefined> {
  const isTyped = !given && Deno.stdin.isTerminal();
  const mayWantFile = !isTyped && fileUse.mayWantInput(program);
  const needsWhole = mayWantFile || fileUse.names?.input ||
    await isStdinAFile();
  if (isTyped) announce("Type or paste the input. Ctrl-D ends it, if need be.");
  const input = given ??
    (needsWhole ? await readWhole("-", MOST_MB) : undefined);
  if (input && !given) warnOfCutLine(input);
  // As in `judge`, some runs that nobody sees tell which file is its input.
  if (mayWantFile) await fileUse.run(program, input!, limits);
  else fileUse.lendTables(program);
  return input;
}

async function report(
  judge: Judge,
  run: Run,
  input: Uint8Array,
  limits: Limits,
): Promise<number> {
  if (hasReaderLeft(run)) {
    console.error("It was stopped, as nothing reads its output any more.");
    return 0;
  }
  const { names } = judge.fileUse;
  // We cannot see whether it printed anything, so a file is its output only by these signs.
  const hasOutputFile = run.outputFile && (names?.input || names?.output);
  if (hasOutputFile) print(run.stdout);
  startFreshLine();
  const question = unchecked(input, "none");
  const shown = { ...run, filesWritten: [] };
  let result = await judge.rule(shown, limits, question);
  const hasFailed = result.verdict !== "AC";
  if (hasFailed) result = await judge.diagnose(question, result);
  const others = run.filesWritten
    .filter((name) => !hasOutputFile || name !== run.outputFile)
    .map(shownName).join(", ");
  const wrote =
    `It wrote ${others}, in a copy of its folder. To see a file, name it with --output-file.`;
  const stackMb = mayBeOverflow(run) && await judge.stackCap();
  const lines = [
    ...hasFailed ? judge.fileUse.notesOnFolder("The program") : [],
    ...others ? [wrote] : [],
    ...hasFailed ? [`${result.verdict}: ${result.message}`] : [],
    ...run.exceeded === "memory"
      ? ["--memory-limit MB raises that limit."]
      : [],
    ...viewCause(result, ROOMY),
    ...stackMb ? [`This system caps the stack at ${stackMb} MB.`] : [],
    figuresOf(result),
  ];
  clearLive();
  console.error(lines.map(escapeControls).join("\n"));
  return hasFailed ? 1 : 0;
}

/** A program may break a pipe of its own too, so we try its stdout ourselves. */
function hasReaderLeft({ crash, stderr }: Run): boolean {
  if (!crash || !/SIGPIPE|Broken ?pipe|EPIPE/i.test(crash + stderr)) {
    return false;
  }
  return !print("\n");
}

function figuresOf({ seconds, memoryMb }: Result): string {
  const memory = memoryMb === null
    ? "not measured, as the time command is missing"
    : `${memoryMb} MB`;
  return `Time ${seconds.toFixed(3)} s, memory ${memory}`;
}
