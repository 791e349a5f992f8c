// Reads the tests that a user keeps in files.
import { InputError } from "../../../lib/input/error.ts";
import { MAX_SCALE, parse } from "../../../lib/input/tokens.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { readPieces, readTest } from "../../io/files.ts";
import { SolvedInput } from "./solved.ts";
import { Refusal, unlessRefused } from "../../io/refusal.ts";
import { groupOf, type Pair } from "../../testfiles/pairing.ts";
import type { KitTest } from "./suite.ts";

export async function refuseWrongAnswer(
  solved: SolvedInput,
  inputPath: string,
  answerPath: string,
): Promise<void> {
  const fault = await solved.findFaultIn(readPieces(answerPath));
  if (!fault) return;
  throw new Refusal(
    `${answerPath} is not a right answer to ${inputPath}: ${fault.message}`,
  );
}

/** All are read now, so that a bad one stops us before anything runs. */
export async function storedTests<Input>(
  problem: Problem<Input>,
  pairs: readonly Pair[],
): Promise<KitTest<Input>[]> {
  const tests: KitTest<Input>[] = [];
  for (const { name, input: source, answer, passedOver, isAlone } of pairs) {
    const solved = new SolvedInput(problem, await readTest(problem, source));
    const notes = limitNotes(solved, source);
    const paths = [answer, passedOver].filter((path) => path !== undefined);
    const refusals: Refusal[] = [];
    for (const path of paths) {
      await unlessRefused(refuseWrongAnswer(solved, source, path), (error) => {
        refusals.push(error);
        notes.push(`Note: ${error.message}. It was not used`);
      });
    }
    // One right answer shows that the test is sound.
    if (!isAlone && refusals.length === paths.length && answer) {
      throw refusals[0];
    }
    // Kept as text, which is smaller than the parsed input.
    const load = loader(problem, solved.inputBytes);
    tests.push({ name, group: groupOf(name), source, notes, load });
  }
  return tests;
}

/** We solve more than the statement allows, but a right program need not. */
function limitNotes(
  { problem, inputBytes }: SolvedInput,
  path: string,
): string[] {
  try {
    parse(problem.validate, inputBytes);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The place is in our clean copy, and may not be that in the user's file.
    const limit = error.message.replace(/^.*?: /, "");
    return [`Note: ${path} is past the statement's limits: ${limit}`];
  }
}

function loader<Input>(problem: Problem<Input>, text: Uint8Array): () => Input {
  return () => parse((tokens) => problem.read(tokens, MAX_SCALE), text);
}
