// Reads the tests that a user keeps in files.
import { MAX_SCALE, parse } from "../../lib/input/tokens.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { readPieces, readTest } from "../io/files.ts";
import { Checker } from "./checker.ts";
import { Refusal } from "../io/refusal.ts";
import type { Pair } from "../inputs/pairing.ts";
import type { Test } from "../inputs/suite.ts";

export async function refuseWrongAnswer(
  checker: Checker,
  inputPath: string,
  answerPath: string,
): Promise<void> {
  const fault = await checker.findFaultIn(readPieces(answerPath));
  if (!fault) return;
  throw new Refusal(
    `${answerPath} is not a right answer to ${inputPath}: ${fault.message}`,
  );
}

/** All are read now, so that a bad one stops us before anything runs. */
export async function storedTests<Input>(
  problem: Problem<Input>,
  pairs: readonly Pair[],
): Promise<Test<Input>[]> {
  const tests: Test<Input>[] = [];
  for (const { name, input: source, answer } of pairs) {
    const checker = new Checker(problem, await readTest(problem, source));
    if (answer) await refuseWrongAnswer(checker, source, answer);
    // Kept as text, which is smaller than the parsed input.
    const load = loader(problem, checker.inputBytes);
    const group = name.match(/^(.*)\//)?.[1] ?? "tests";
    tests.push({ name, group, source, load });
  }
  return tests;
}

function loader<Input>(problem: Problem<Input>, text: Uint8Array): () => Input {
  return () => parse((tokens) => problem.read(tokens, MAX_SCALE), text);
}
