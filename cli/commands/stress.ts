import { dirname } from "@std/path";
import { decodeText } from "../../lib/input/decoder.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { plural } from "../../lib/kit/text.ts";
import { Checker } from "../judging/checker.ts";
import type { Command } from "../usage/command.ts";
import { integerFlag, problemOf, secondsFlag } from "../usage/values.ts";
import { shellLine } from "../usage/words.ts";
import { isTaken, refuseIfTaken, withPath, writeNew } from "../io/files.ts";
import { LIMIT_FLAGS, type Result, withJudge } from "../judging/judge.ts";
import {
  countTokens,
  type Failure,
  findFailure,
  minimise,
} from "../judging/search.ts";
import { MAX_SEED } from "../inputs/suite.ts";
import { crashExcerpt, excerpt, progress, say, tint } from "../io/terminal.ts";

const DEFAULT_SECONDS = 30, LEAST_SHRINK_SECONDS = 15;

export const command: Command = {
  about: "search for an input that your program fails on, and shrink it",
  operands: "ID PROGRAM",
  flags: {
    "seed N": "where the search starts (default: random, and shown)",
    "seconds S": `how long to search (default ${DEFAULT_SECONDS})`,
    "out FILE": "where to save the input (default ID-failure.in)",
    ...LIMIT_FLAGS,
  },
  exits: "0 none found, 1 found, 2 bad usage or a compile error",
  example: "ropeway mine.py --seconds 10",
  async run(call): Promise<number> {
    const problem = await problemOf(call), { out, ...otherFlags } = call.flags;
    const seed = integerFlag(call, "seed", 0, MAX_SEED) ??
      Math.floor(Math.random() * 1e6);
    const seconds = secondsFlag(call, "seconds") ?? DEFAULT_SECONDS;
    if (out !== undefined) {
      refuseIfTaken(out);
      await withPath(
        "write",
        out,
        () => Deno.mkdir(dirname(out), { recursive: true }),
      );
    }
    return withJudge(problem, call, async (judge) => {
      let runs = 0, stage = "Searching";
      const attempt = async (input: unknown): Promise<Result | undefined> => {
        progress(`${stage}: run ${++runs}`);
        const result = await judge.test(input);
        return result.verdict === "AC" ? undefined : result;
      };
      const first = await findFailure(problem, attempt, seed, seconds);
      if (!first) {
        say(
          `${tint("No failure", true)} in ${
            plural(runs, "input")
          } (seed ${seed})`,
        );
        return 0;
      }
      const tried = runs, before = countTokens(problem.write(first.input));
      stage = `Shrinking a failure of ${before} tokens`;
      const failure = await minimise(
        problem,
        attempt,
        first,
        seed,
        Math.max(seconds, LEAST_SHRINK_SECONDS),
      );
      const checker = new Checker(problem, failure.input);
      const after = countTokens(problem.write(failure.input));
      const flags = Object.entries({ ...otherFlags, seed }).flatMap((
        [flag, value],
      ) => [`--${flag}`, value]);
      const program = call.commandLine.length
        ? ["--", ...call.commandLine]
        : [];
      say(
        `Input ${tried} fails. Shrunk from ${before} tokens to ${after}.`,
        ...describe(failure, checker),
        `Repeat: ${
          shellLine([
            "upsolve",
            "stress",
            ...call.operands,
            ...flags,
            ...program,
          ])
        }`,
      );
      const path = out ?? freePath(problem);
      await writeNew(path, checker.inputBytes);
      say(`Saved the input to ${path}`);
      return 1;
    });
  },
};

function describe({ result }: Failure<Result>, checker: Checker): string[] {
  return [
    `${tint(result.verdict, false)}: ${result.message}`,
    ...excerpt("Input", decodeText(checker.inputBytes)),
    ...excerpt("Expected", decodeText(checker.answerBytes)),
    ...excerpt("Actual", decodeText(result.stdout.subarray(0, 2 ** 20))),
    ...crashExcerpt(result),
  ];
}

function freePath({ id }: Problem): string {
  let path = `${id}-failure.in`;
  for (let i = 2; isTaken(path); i++) path = `${id}-failure-${i}.in`;
  return path;
}
