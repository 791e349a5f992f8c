// The inputs of the user's problem, each with the ways that it can be shrunk.
import { BUDGET } from "../../io/budget.ts";
import type { Generator } from "../../helpers/generators/generator.ts";
import type { Printed } from "../../shrinking/draw_editor.ts";
import { editDraws } from "../../shrinking/draws.ts";
import { editText, isTooLargeToEdit } from "../../shrinking/text.ts";
import type { Helpers } from "./toolbox.ts";
import type { Questions } from "./answers.ts";
import type { GroupOptions } from "./setup.ts";
import type { Input } from "../task.ts";

const NO_VALIDATOR =
  "With --validator FILE, the input would be edited down to a tiny valid one.";
const TOO_LARGE = "The input is too large to edit, so it was not shrunk.";

/** Makes the inputs of one set of options. */
export class Inputs {
  constructor(
    private helpers: Helpers,
    private questions: Questions,
    /** Those of a generated input are known once it has been validated. */
    public options: GroupOptions,
  ) {}

  /** Any text, which can be edited if there is a validator. */
  text(bytes: Uint8Array, pose: Input["pose"]): Input {
    if (!this.helpers.hasValidators) {
      return { bytes, pose, notes: () => [NO_VALIDATOR] };
    }
    const simplify: Input["simplify"] = async (attempt, random) => {
      if (!this.helpers.validators) return;
      await editText(
        bytes,
        (pass, edit) => attempt(pass, this.#edited(edit)),
        random,
      );
    };
    return {
      bytes,
      pose,
      simplify,
      notes: () => isTooLargeToEdit(bytes) ? [TOO_LARGE] : [],
    };
  }

  generated(
    generator: Generator,
    bytes: Uint8Array,
    seed: number,
    pose: Input["pose"],
  ): Input {
    const input = this.text(bytes, pose);
    if (!generator.hasDraws) return input;
    const simplify: Input["simplify"] = async (attempt, random) => {
      // Only a failure's draws are recorded, so that the search stays quick.
      const draws = await generator.record(seed);
      const start = draws
        ? this.#drawn(generator, { bytes, draws }, seed)
        : input;
      await start.simplify?.(attempt, random);
    };
    return { bytes, pose, simplify };
  }

  async #poseEdit(bytes: Uint8Array): ReturnType<Input["pose"]> {
    const { options } = this;
    const name = "an edit that the validator accepts";
    const fault = await this.helpers.validators?.findFault(
      bytes,
      name,
      options.validatorArgs,
      true,
    );
    return fault
      ? "invalid"
      : this.questions.solve({ bytes, name, options }, true);
  }

  #edited(bytes: Uint8Array): Input {
    const note = `The input was edited, so it is only as valid as ${
      this.helpers.validators!.names
    } checks.`;
    return {
      ...this.text(bytes, () => this.#poseEdit(bytes)),
      notes: () => [note],
    };
  }

  /** What the generator printed for edited draws. */
  #drawn(generator: Generator, printed: Printed, seed: number): Input {
    const { bytes } = printed;
    // Such draws can bring what the generator's author never guarded against.
    const pose: Input["pose"] = () =>
      this.#poseEdit(bytes).catch(() => "invalid");
    const simplify: Input["simplify"] = async (attempt, random) => {
      const seconds = this.helpers.validators ? BUDGET.draws : Infinity;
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
