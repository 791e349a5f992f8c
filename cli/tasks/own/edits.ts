// Shrinks a failing input of the user's problem, in the ways that keep it valid:
// through its generator's draws, and then as a text that the validators accept.
import type { Random } from "../../../lib/kit/random.ts";
import { unlessHelperFaults } from "../../helpers/helper.ts";
import { findFault, type Validator } from "../../helpers/validator.ts";
import { BUDGET } from "../../io/budget.ts";
import type { Generate, Printed } from "../../shrinking/draw_editor.ts";
import { editDraws } from "../../shrinking/draws.ts";
import type { Attempt } from "../../shrinking/pass.ts";
import { editText } from "../../shrinking/text.ts";
import type { Input } from "../task.ts";
import type { Answers } from "./answers.ts";
import type { Habits } from "./habits.ts";
import type { Rules } from "./setup.ts";

const EDIT = "an edit that the validator accepts";

/** The draws behind an input, and what gives the input for others. */
export interface Drawn {
  readonly draws: Printed["draws"];
  readonly generate: Generate;
}

export interface Candidate {
  readonly bytes: Uint8Array;
  /** The last kind of edit that it has had. */
  readonly by?: "draws" | "text";
  readonly findDraws?: () => Promise<Drawn | undefined>;
}

export class Edits {
  private constructor(
    private answers: Answers,
    private rules: Rules,
    private validators: readonly Validator[],
    /** Those of the generator, if one made the input. */
    private habits?: Habits,
  ) {}

  static async open(
    answers: Answers,
    rules: Rules,
    habits?: Habits,
  ): Promise<Edits> {
    return new Edits(answers, rules, await rules.validators(), habits);
  }

  /** Each stage goes on from the last candidate that failed. */
  async simplify(
    start: Candidate,
    attempt: Attempt<Input>,
    random?: Random,
  ): Promise<void> {
    let best = start;
    const offer: Attempt<Candidate> = async (pass, candidate) => {
      const trial = await attempt(pass, this.#inputOf(candidate));
      if (trial === "fails") best = candidate;
      return trial;
    };
    await this.#editDraws(best, offer, random);
    await this.#editText(best, offer, random);
  }

  async #editDraws(
    { bytes, findDraws }: Candidate,
    offer: Attempt<Candidate>,
    random?: Random,
  ): Promise<void> {
    const drawn = await findDraws?.();
    if (!drawn) return;
    const { generate } = drawn;
    const offerPrinted: Attempt<Printed> = (pass, { bytes, draws }) => {
      this.habits?.addSize(bytes);
      const findDraws = (): Promise<Drawn> =>
        Promise.resolve({ draws, generate });
      return offer(pass, { bytes, by: "draws", findDraws });
    };
    const seconds = this.validators.length > 0 ? BUDGET.draws : Infinity;
    const start = { bytes, draws: drawn.draws };
    await editDraws(start, generate, offerPrinted, { random, seconds });
  }

  async #editText(
    { bytes }: Candidate,
    offer: Attempt<Candidate>,
    random?: Random,
  ): Promise<void> {
    if (this.validators.length === 0) return;
    const offerText: Attempt<Uint8Array> = (pass, bytes) =>
      offer(pass, { bytes, by: "text" });
    await editText(bytes, offerText, random);
  }

  #inputOf(candidate: Candidate): Input {
    const { bytes, by } = candidate;
    const hasValidators = this.validators.length > 0;
    const pose: Input["pose"] = (onValid) => this.#pose(bytes, onValid);
    // Such draws can bring what the generator's author never guarded against.
    const poseDrawn: Input["pose"] = async (onValid) => {
      const isAllowed = hasValidators || this.habits!.allows(bytes);
      return isAllowed && await unlessHelperFaults(pose(onValid)) || "invalid";
    };
    return {
      bytes,
      pose: by === "draws" ? poseDrawn : pose,
      shrinker: {
        kind: hasValidators ? "text" : "draws",
        prepare: () => Promise.resolve(),
        simplify: (attempt, random) =>
          this.simplify(candidate, attempt, random),
        whyFixed: () => hasValidators ? undefined : this.habits?.whyFixed(),
        notes: () => [this.#caveatOf(candidate)],
      },
    };
  }

  async #pose(
    bytes: Uint8Array,
    onValid?: () => void,
  ): ReturnType<Input["pose"]> {
    const { validators, answers, rules } = this;
    const fault = await findFault(validators, bytes, EDIT, { isBrief: true });
    if (fault) return "invalid";
    onValid?.();
    return answers.fromReference({ bytes, name: EDIT, rules, isEdit: true });
  }

  #caveatOf({ by }: Candidate): string {
    if (by === "draws") {
      return `${this.habits?.generator} printed this input from edited random draws, so it may hold a rare case, such as equal values.`;
    }
    const names = this.validators.map(({ helper }) => helper.text);
    return `The input was edited, so it is only as valid as ${
      names.join(" and ")
    } checks.`;
  }
}
