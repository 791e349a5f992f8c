import { dirname } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { plural } from "../../lib/kit/text.ts";
import { MAX_SEED, suite } from "../inputs/suite.ts";
import { isTaken, makeFolder, refuseIfTaken, writeNew } from "../io/files.ts";
import { progress, say, tint } from "../io/terminal.ts";
import { Checker } from "../tasks/checker.ts";
import { storedTests } from "../tasks/stored.ts";
import { type Result, withJudge } from "../judging/judge.ts";
import { describeRepeats, repeat } from "../judging/repeats.ts";
import { countTokens, findFailure, minimise } from "../judging/search.ts";
import { ROOMY } from "../report/excerpt.ts";
import { viewFailure } from "../report/failure.ts";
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
    const seed = integerFlag(call, "seed", 0, MAX_SEED) ??
      Math.floor(Math.random() * 1e6);
    const seconds = secondsFlag(call, "seconds") ?? DEFAULT_SECONDS;
    const start = from && await loadTest(problem, from);
    if (out !== undefined) {
      refuseIfTaken(out);
      await makeFolder(dirname(out));
    }
    let smallest: Checker | undefined;
    let saving: Promise<void> | undefined;
    const save = async ({ inputBytes }: Checker): Promise<void> => {
      const path = out ?? freePath(problem);
      // Before any text, which a terminal that has hung up would refuse.
      await writeNew(path, inputBytes);
      const flags = { from, seconds: call.flags.seconds, seed: `${seed}` };
      say(`Repeat: ${stressLine(call, flags)}`, `Saved the input to ${path}`);
    };
    const onStop = (): unknown => smallest && (saving ??= save(smallest));
    return withJudge({ ...settings, onStop }, async (judge) => {
      if (settings.sanitize) say(sanitizeNote(judge.limits));
      let runs = 0;
      let stage = "Searching";
      const attempt = async (input: unknown): Promise<Result | undefined> => {
        progress(`${stage}: run ${++runs}`);
        const checker = new Checker(problem, input);
        const result = await judge.test(checker);
        if (result.verdict === "AC") return undefined;
        smallest = checker;
        return result;
      };
      const first = await findFailure(problem, attempt, seed, seconds, start);
      if (!first) {
        const count = plural(runs, "input");
        say(`${tint("No failure", true)} in ${count} (seed ${seed})`);
        return 0;
      }
      const found = `Input ${runs} fails`;
      const before = countTokens(problem.write(first.input));
      stage = `Shrinking a failure of ${before} tokens`;
      const allowed = Math.max(seconds, LEAST_SHRINK_SECONDS);
      const last = await minimise(problem, attempt, first, seed, allowed);
      const after = countTokens(problem.write(last.input));

      progress("Trying the shrunk input again");
      const repeats = await repeat(last.result, () => judge.test(smallest!));
      const result = await judge.diagnose(smallest!, last.result);
      say(
        `${found}. Shrunk from ${before} tokens to ${after}.`,
        `${tint(result.verdict, false)}: ${result.message}`,
        ...viewFailure(smallest!, result).lines(ROOMY),
        ...describeRepeats(repeats),
      );
      await onStop();
      return 1;
    });
  },
};

/** A test of the suite by its name, or else a file. */
async function loadTest(problem: Problem, name: string): Promise<unknown> {
  const test = suite(problem).find((test) => test.name === name);
  if (test && !isTaken(name)) return test.load();
  const [stored] = await storedTests(problem, [{ name, input: name }]);
  for (const note of stored.notes ?? []) say(escapeControls(note));
  return stored.load();
}

function freePath({ id }: Problem): string {
  let path = `${id}-failure.in`;
  for (let i = 2; isTaken(path); i++) path = `${id}-failure-${i}.in`;
  return path;
}
