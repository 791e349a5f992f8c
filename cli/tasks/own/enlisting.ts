// A package's programs may be for another compiler or another Python. So each
// must get one of the package's own tests right before anything rests on it.
import { explain, Refusal } from "../../io/refusal.ts";
import { progress } from "../../io/terminal.ts";
import type { Helpers } from "./toolbox.ts";
import type { Questions, Subject } from "./answers.ts";

export interface KnownTest extends Subject {
  readonly answer?: Uint8Array;
}

/** Throws if no submission can be the reference. */
export function enlistReference(
  helpers: Helpers,
  questions: Questions,
  test?: KnownTest,
): Promise<void> {
  return helpers.enlistReference(async (reference) => {
    if (!test) return;
    progress(`Trying ${reference.helper.text}`);
    const output = await reference.answer(test.bytes, test.name);
    if (!output) throw reference.helper.fault(`is too slow for ${test.name}`);
    const reasonWith = (answer: Uint8Array): Promise<string | undefined> =>
      questions.withAnswer(test, answer).whyWrong(output);
    const reason = await reasonWith(test.answer ?? output);
    if (reason) {
      throw reference.helper.fault(`is rejected on ${test.name}: ${reason}`);
    }
    if (await reasonWith(output).catch(explain)) {
      throw reference.helper.fault(
        "is right, but the output validator does not take its output for an .ans file",
      );
    }
  });
}

export function enlistValidators(
  helpers: Helpers,
  test?: KnownTest,
): Promise<void> {
  return helpers.enlistValidators(async (validators) => {
    const fault = test &&
      await validators.findFault(
        test.bytes,
        test.name,
        test.options.validatorArgs,
      );
    if (fault) throw fault;
  });
}

/** Why no input can be edited, a line each, if `enlisting` fails. */
export async function obstacleIn(
  enlisting: Promise<unknown>,
): Promise<string[]> {
  try {
    await enlisting;
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return `No edits were made to the input's text. ${explain(error)}`.split(
      "\n",
    );
  }
}
