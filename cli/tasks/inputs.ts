// The inputs of the user's problem, each with the ways that it can be shrunk.
import type { Generator } from "../helpers/generator.ts";
import type { Validator } from "../helpers/validator.ts";
import type { Printed } from "../shrinking/draw_editor.ts";
import { editDraws } from "../shrinking/draws.ts";
import { editText, isTooLargeToEdit } from "../shrinking/text.ts";
import type { Questions } from "./questions.ts";
import type { Input } from "./task.ts";

const NO_VALIDATOR =
  "With --validator FILE, the input would be edited down to a tiny valid one.";
const TOO_LARGE = "The input is too large to edit, so it was not shrunk.";
/** With a validator, its edits get the rest of the time. */
const DRAW_SECONDS = 5;

export class Inputs {
  constructor(private questions: Questions, private validator?: Validator) {}

  /** Any text, which can be edited if there is a validator. */
  text(bytes: Uint8Array, pose: Input["pose"]): Input {
    if (!this.validator) return { bytes, pose, notes: () => [NO_VALIDATOR] };
    return {
      bytes,
      pose,
      simplify: (attempt, random) =>
        editText(
          bytes,
          (pass, edit) => attempt(pass, this.#edited(edit)),
          random,
        ),
      notes: () => isTooLargeToEdit(bytes) ? [TOO_LARGE] : [],
    };
  }

  generated(generator: Generator, bytes: Uint8Array, seed: number): Input {
    const subject = `the input of seed ${seed}`;
    const input = this.text(bytes, async () => {
      await this.validator?.insistOnValid(bytes, subject);
      return this.questions.solve(bytes, subject);
    });
    if (!generator.hasDraws) return input;
    const simplify: Input["simplify"] = async (attempt, random) => {
      // Only a failure's draws are recorded, so that the search stays quick.
      const draws = await generator.record(seed);
      const start = draws
        ? this.#drawn(generator, { bytes, draws }, seed)
        : input;
      await start.simplify?.(attempt, random);
    };
    return { ...input, simplify };
  }

  #edited(bytes: Uint8Array): Input {
    const pose: Input["pose"] = async () =>
      await this.validator!.acceptsEdit(bytes)
        ? this.questions.solve(
          bytes,
          "an edit that the validator accepts",
          true,
        )
        : "invalid";
    const note = `The input was edited, so it is only as valid as ${
      this.validator!.helper.text
    } checks.`;
    return { ...this.text(bytes, pose), notes: () => [note] };
  }

  /** What the generator printed for edited draws. */
  #drawn(generator: Generator, printed: Printed, seed: number): Input {
    const { bytes } = printed;
    const pose: Input["pose"] = async () => {
      if (await this.validator?.acceptsEdit(bytes) === false) return "invalid";
      // Such draws can bring what the generator's author never guarded against.
      return this.questions.solve(bytes, "an input from edited draws", true)
        .catch(() => "invalid");
    };
    const simplify: Input["simplify"] = async (attempt, random) => {
      const seconds = this.validator ? DRAW_SECONDS : Infinity;
      const last = await editDraws(
        printed,
        (request) => generator.replay(seed, request),
        (pass, next) => attempt(pass, this.#drawn(generator, next, seed)),
        { random, seconds },
      );
      await this.text(last.bytes, pose).simplify?.(attempt, random);
    };
    const note =
      `${generator.helper.text} printed this input from edited random draws, so it may hold a rare case, such as equal values.`;
    return { bytes, pose, simplify, notes: () => [note] };
  }
}
