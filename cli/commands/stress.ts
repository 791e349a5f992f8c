import { dirname } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { plural } from "../../lib/kit/text.ts";
import { MAX_SEED, suite } from "../inputs/suite.ts";
import { isTaken, refuseIfTaken, withPath, writeNew } from "../io/files.ts";
import { progress, say, tint } from "../io/terminal.ts";
import { Checker } from "../tasks/checker.ts";
import { storedTests } from "../tasks/stored.ts";
import { type Judge, type Result, withJudge } from "../judging/judge.ts";
import { describeRepeats, repeat } from "../judging/repeats.ts";
import { countTokens, findFailure, minimise } from "../judging/search.ts";
import { ROOMY } from "../report/excerpt.ts";
import { FailureView } from "../report/failure.ts";
import type { Command } from "../usage/command.ts";
import {
  PROGRAM_FLAGS,
  sanitizeNote,
  settingsOf,
  stressLine,
} from "./flags.ts";
import { integerFlag, problemOf, secondsFlag } from "../usage/values.ts";

const DEFAULT_SECONDS = 30;
const LEAST_SHRINK_SECONDS = 15;

interface Search<Input> {
  readonly seed: number;
  readonly seconds: number;
  /** An input to try before all others. */
  readonly start?: Input;
}

export const command: Command = {
  about: "search for an input that your program fails on, and shrink it",
  operands: "ID PROGRAM",
  flags: {
    "seed N": "where the search starts (default: random, and shown)",
    "seconds S": `how long to search (default ${DEFAULT_SECONDS})`,
    "from TEST": "try this first: a test that `judge` names, or a file",
    "out FILE": "where to save the input (default ID-failure.in)",
    ...PROGRAM_FLAGS,
  },
  exits: "0 none found, 1 found, 2 bad usage or a compile error",
  example: "ropeway mine.py --seconds 10",
  async run(call): Promise<number> {
    const problem = await problemOf(call);
    const settings = settingsOf(problem, call);
    const { out, from } = call.flags;
    const search = {
      seed: integerFlag(call, "seed", 0, MAX_SEED) ??
        Math.floor(Math.random() * 1e6),
      seconds: secondsFlag(call, "seconds") ?? DEFAULT_SECONDS,
      start: from === undefined ? undefined : await loadTest(problem, from),
    };
    if (out !== undefined) {
      refuseIfTaken(out);
      const folder = dirname(out);
      await withPath(
        "write",
        out,
        () => Deno.mkdir(folder, { recursive: true }),
      );
    }
    const { seconds } = call.flags;
    const repeat = stressLine(call, { from, seconds, seed: `${search.seed}` });
    let smallest: Checker | undefined;
    let saving: Promise<void> | undefined;
    const save = async (): Promise<void> => {
      const path = out ?? freePath(problem);
      // Before any text, which a terminal that has hung up would refuse.
      await writeNew(path, smallest!.inputBytes);
      say(`Repeat: ${repeat}`, `Saved the input to ${path}`);
    };
    const onStop = (): Promise<void> | undefined =>
      smallest && (saving ??= save());
    return withJudge({ ...settings, onStop }, async (judge) => {
      if (settings.sanitize) say(sanitizeNote(judge.limits));
      await findAndShow(
        problem,
        judge,
        search,
        (checker) => smallest = checker,
      );
      await onStop();
      return smallest ? 1 : 0;
    });
  },
};

async function loadTest<Input>(
  problem: Problem<Input>,
  nameOrPath: string,
): Promise<Input> {
  const test = suite(problem).find(({ name }) => name === nameOrPath);
  if (test && !isTaken(nameOrPath)) return test.load();
  const [stored] = await storedTests(problem, [{
    name: "",
    input: nameOrPath,
  }]);
  for (const note of stored.notes ?? []) say(escapeControls(note));
  return stored.load();
}

/** Reports the search. `keep` gets each input that fails, the smallest last. */
async function findAndShow<Input>(
  problem: Problem<Input>,
  judge: Judge,
  { seed, seconds, start }: Search<Input>,
  keep: (checker: Checker) => void,
): Promise<void> {
  let runs = 0;
  let stage = "Searching";
  const test = (checker: Checker<Input>): Promise<Result> => {
    progress(`${stage}: run ${++runs}`);
    return judge.test(checker);
  };
  const attempt = async (input: Input): Promise<Result | undefined> => {
    const checker = new Checker(problem, input);
    const result = await test(checker);
    if (result.verdict === "AC") return undefined;
    keep(checker);
    return result;
  };
  const first = await findFailure(problem, attempt, seed, seconds, start);
  if (!first) {
    const count = plural(runs, "input");
    say(`${tint("No failure", true)} in ${count} (seed ${seed})`);
    return;
  }
  const found = `Input ${runs} fails`;
  const before = countTokens(problem.write(first.input));
  stage = `Shrinking a failure of ${before} tokens`;
  const allowed = Math.max(seconds, LEAST_SHRINK_SECONDS);
  const last = await minimise(problem, attempt, first, seed, allowed);
  const after = countTokens(problem.write(last.input));

  stage = "Trying the shrunk input again";
  const checker = new Checker(problem, last.input);
  const repeats = await repeat(last.result, () => test(checker));
  const result = await judge.diagnose(checker, last.result);
  say(
    `${found}. Shrunk from ${before} tokens to ${after}.`,
    `${tint(result.verdict, false)}: ${result.message}`,
    ...new FailureView(checker, result).lines(ROOMY),
    ...describeRepeats(repeats),
  );
}

function freePath({ id }: Problem): string {
  let path = `${id}-failure.in`;
  for (let i = 2; isTaken(path); i++) path = `${id}-failure-${i}.in`;
  return path;
}
