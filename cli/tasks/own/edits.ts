// Shrinks a failing input of the user's problem, in the ways that keep it valid:
// to fewer of its cases, through its generator's draws, and then as a text that
// the validators accept.
import type { Random } from "../../../lib/kit/random.ts";
import { unlessHelperFaults } from "../../helpers/helper.ts";
import { findFault, type Validator } from "../../helpers/validator.ts";
import { BUDGET } from "../../io/budget.ts";
import { hashOf } from "../../io/text.ts";
import {
  type AnswerOf,
  type Cut,
  cutCases,
} from "../../shrinking/case_cuts.ts";
import { focusDraws } from "../../shrinking/case_draws.ts";
import type { Drawn, Printed } from "../../shrinking/draw_editor.ts";
import { editDraws } from "../../shrinking/draws.ts";
import type { Attempt } from "../../shrinking/pass.ts";
import { editText } from "../../shrinking/text.ts";
import type { Input, Provenance, Question, Verdict } from "../task.ts";
import type { Answers } from "./answers.ts";
import type { Habits } from "./habits.ts";
import type { Rules } from "./setup.ts";

const EDIT = "an edited input";

const STATE_LEAKS =
  "Each of these cases passes alone, so state is probably not reset between cases: look for a global, an array or a counter that keeps its old value.";
const SOME_CASES =
  "The input was cut to some of its cases, which the reference answers as it does among the others.";

export interface Candidate {
  readonly bytes: Uint8Array;
  /** The last kind of edit that it has had. */
  readonly by?: "cases" | "draws" | "text";
  readonly base?: Provenance;
  /** Only for the first, whose answer is known. */
  readonly pose?: () => Promise<Question>;
  readonly findDraws?: () => Promise<Drawn | undefined>;
}

export class Edits {
  /** The hashes of the inputs whose cases fail only together. */
  #leaking = new Set<string>();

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
      const trial = await attempt(
        pass,
        this.#inputOf({ ...candidate, base: start.base }),
      );
      if (trial === "fails") best = candidate;
      return trial;
    };
    await this.#cutCases(best, offer);
    const cut = best;
    await this.#editDraws(best, offer, random);
    await this.#editText(best, offer, random);
    if (best !== cut) await this.#cutCases(best, offer);
  }

  /** Many cases take more time and memory than one, and that is no leak. */
  stateNotes(bytes: Uint8Array, verdict: Verdict): string[] {
    const isWrong = verdict === "WA" || verdict === "RE";
    return isWrong && this.#leaking.has(hashOf(bytes)) ? [STATE_LEAKS] : [];
  }

  async #cutCases(start: Candidate, offer: Attempt<Candidate>): Promise<void> {
    // A conversation has no answer that could prove a split.
    if (this.rules.checker.stageFor) return;
    let last = start.bytes;
    const offerCut: Attempt<Cut> = async (pass, cut) => {
      const { cases, kept } = cut;
      const bytes = cases.write(kept);
      const areNeighbours = kept.at(-1)! - kept[0] < kept.length;
      const focus = async (): Promise<Drawn | undefined> => {
        const whole = await start.findDraws!();
        return whole && focusDraws(whole, cut);
      };
      const findDraws = start.findDraws && areNeighbours ? focus : undefined;
      const by = start.by ?? "cases";
      const trial = await offer(pass, { bytes, by, findDraws });
      if (trial === "fails") last = bytes;
      return trial;
    };
    const answerOf: AnswerOf = (bytes) =>
      bytes === start.bytes
        ? this.#wholeAnswer(start)
        : this.answers.ofReference(bytes);
    if (await cutCases(start.bytes, answerOf, offerCut)) {
      this.#leaking.add(hashOf(last));
    }
  }

  /** An answer in a file may be another right one than the reference's, so it comes last. */
  async #wholeAnswer({ bytes, pose }: Candidate): ReturnType<AnswerOf> {
    const { answer, reference } = await pose?.() ?? {};
    if (typeof answer === "string") return undefined;
    return reference ? answer : await this.answers.ofReference(bytes) ?? answer;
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
    const { bytes, by, base, findDraws } = candidate;
    const hasValidators = this.validators.length > 0;
    const pose: Input["pose"] = (onValid) => this.#pose(bytes, onValid);
    // Such draws can bring what the generator's author never guarded against.
    const poseDrawn: Input["pose"] = async (onValid) => {
      const isAllowed = hasValidators || this.habits!.allows(bytes);
      return isAllowed && await unlessHelperFaults(pose(onValid)) || "invalid";
    };
    return {
      bytes,
      base,
      edits: hasValidators ? "checked" : "unchecked",
      pose: by === "draws" ? poseDrawn : pose,
      shrinker: {
        kind: hasValidators ? "text" : findDraws ? "draws" : "cases",
        prepare: () => Promise.resolve(),
        simplify: (attempt, random) =>
          this.simplify(candidate, attempt, random),
        whyFixed: () => hasValidators ? undefined : this.habits?.whyFixed(),
        notes: (verdict) => [
          ...this.stateNotes(bytes, verdict),
          this.#caveatOf(candidate),
        ],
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
    if (by === "cases") return SOME_CASES;
    if (by === "draws") {
      return `${this.habits?.generator} printed this input from edited random draws, so it may hold a rare case, such as equal values.`;
    }
    const names = this.validators.map(({ helper }) => helper.text);
    return `The input was edited, so it is only as valid as ${
      names.join(" and ")
    } checks.`;
  }
}
