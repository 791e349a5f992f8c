// Reads what a config is made from: the source's comment, the tests and the folder.
import { dirname } from "@std/path";
import { quote } from "../../lib/input/error.ts";
import { registry } from "../../problems/registry.ts";
import { type Comment, commentsIn } from "../finding/comment.ts";
import { folderOf } from "../finding/folder.ts";
import { refuseIfEndingIsMissing } from "../finding/naming.ts";
import { type Config, configOf, standsAlone } from "../finding/config.ts";
import { NONE, optionsOf } from "../finding/options.ts";
import { ROLES } from "../helpers/helper.ts";
import { readSpelling } from "../helpers/spelling.ts";
import { isTaken, pathFrom } from "../io/files.ts";
import { Refusal, unknownName } from "../io/refusal.ts";
import { infoOf } from "../io/walk.ts";
import { shellLine, splitWords } from "../io/words.ts";
import { findTests } from "../testfiles/folders.ts";
import { type Call, type Command, flagNames } from "../usage/command.ts";
import { parseFlags } from "../usage/parse.ts";
import { entryOf } from "../usage/values.ts";
import { JUDGE_FLAGS, OWN_FLAGS, SEARCH_FLAGS } from "./flags.ts";

const ALL_FLAGS = { ...JUDGE_FLAGS, ...SEARCH_FLAGS };
const PATH_FLAGS = ["tests", "package", "from", "out"];

/** `otherFiles` lie under --tests, and are no part of a test. */
export async function readConfig(
  command: "judge" | "stress",
  call: Call,
): Promise<{ config: Config; otherFiles: readonly string[] }> {
  checkCall(call);
  const { flags, hasNoId, operands: [program] } = call;
  const isOwn = hasNoId && program && infoOf(program) && !flags.package;
  // With --tests, the source may be someone else's.
  const whole = isOwn && !flags.tests ? readComment(program) : undefined;
  const comment = whole &&
    partFor(command === "judge" ? JUDGE_FLAGS : SEARCH_FLAGS, whole);
  // A search has no --tests, but those of a comment are its known tests.
  const takesTests = command === "judge" ||
    !standsAlone(command, flags) && !flags.from;
  const path = takesTests && (flags.tests ?? whole?.flags.tests);
  const found = path ? await findTests(path) : undefined;
  const folder = isOwn && !comment?.flags.package
    ? folderOf(program)
    : undefined;
  const config = configOf({
    command,
    call,
    comment,
    given: found?.pairs,
    folder,
  });
  return { config, otherFiles: found?.unused ?? [] };
}

/** `run` looks for nothing, and takes only the comment's flags that are in `specs`. */
export function readRunConfig(call: Call, specs: Command["flags"]): Config {
  const hasSource = call.commandLine.length === 0;
  if (hasSource) refuseIfEndingIsMissing(call.operands[0]);
  const whole = hasSource ? readComment(call.operands[0]) : undefined;
  const comment = whole && partFor(specs, whole);
  return configOf({ command: "run", call, comment });
}

function checkCall(call: Call): void {
  const { flags, operands: [first] } = call;
  const own = OWN_FLAGS.find((name) => name in flags);
  if (!call.hasNoId) entryOf(call);
  if (call.commandLine.length === 0) {
    refuseIfEndingIsMissing(call.operands.at(-1)!);
  }
  if (!call.hasNoId && own) {
    throw new Refusal(
      `--${own} is for a problem of your own: leave out either it or ${first}`,
    );
  }
  const isProgram = !first || isTaken(first) || /[./]/.test(first);
  if (call.hasNoId && !isProgram && !own) {
    throw unknownName("problem", first, Object.keys(registry));
  }
  optionsOf(flags);
}

/** All of a source's comments as one, with paths that lead from the current folder. */
function readComment(source: string): Comment | undefined {
  const comments = commentsIn(source);
  const flags: Record<string, string | undefined> = {};
  for (const { place, text } of comments) {
    try {
      Object.assign(flags, flagsIn(text, dirname(source)));
      optionsOf(flags);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(`${place}: ${error.message}`);
    }
  }
  return comments[0] && { place: comments[0].place, flags };
}

/** The flags that a command has. */
function partFor(
  specs: Command["flags"],
  { place, flags }: Comment,
): Comment {
  const own = flagNames(specs).filter((name) => name in flags);
  return { place, flags: Object.fromEntries(own.map((it) => [it, flags[it]])) };
}

/** A helper keeps its text, since it starts in `folder`. */
function flagsIn(text: string, folder: string): Call["flags"] {
  const words = splitWords("The comment", text);
  const { flags: written, operands: [extra] } = parseFlags(
    { flags: ALL_FLAGS },
    words,
  );
  if (extra !== undefined) {
    throw new Refusal(`Unexpected argument ${quote(extra)}`);
  }
  const flags = { ...written };
  for (const [name, value = ""] of Object.entries(written)) {
    if (PATH_FLAGS.includes(name)) flags[name] = pathFrom(folder, value);
    const isHelper = name in ROLES && value !== NONE;
    const path = isHelper
      ? readSpelling(`--${name}`, value, folder).path
      : flags[name];
    const mustExist = isHelper || name === "tests" || name === "package";
    if (mustExist && path && !infoOf(path)) {
      throw new Refusal(`There is no ${path}`);
    }
  }
  if (flags.compiler && folder !== ".") {
    flags.compiler = compilerFrom(folder, flags.compiler);
  }
  return flags;
}

/** A compiler starts in the current folder, so each word that names a file is changed. */
function compilerFrom(folder: string, text: string): string {
  return shellLine(
    splitWords("--compiler", text).map((word) => {
      const [, flag, name] = word.match(/^(-[IL]|)(.*)/)!;
      const path = pathFrom(folder, name);
      return name && infoOf(path)
        ? flag + path.replace(/^(?![./])/, "./")
        : word;
    }),
  );
}
