// Shrinks a failing input of the user's problem, in the ways that keep it valid:
// to fewer of its cases, through its generator's draws, and then as a text that
// the validators accept.
import type { Random } from "../../../lib/kit/random.ts";
import { unlessHelperFaults } from "../../helpers/helper.ts";
import type { Validator, ValidityCheck } from "../../helpers/validator.ts";
import { BUDGET } from "../../io/budget.ts";
import { once } from "../../io/once.ts";
import { hashOf } from "../../io/text.ts";
import {
  type AnswerOf,
  type Cut,
  cutCases,
} from "../../shrinking/case_cuts.ts";
import { focusDraws } from "../../shrinking/case_draws.ts";
import type { Drawn, Printed } from "../../shrinking/draw_editor.ts";
import { editDraws } from "../../shrinking/draws.ts";
import type { Attempt } from "../../shrinking/reducer.ts";
import { editText, isTooLargeToEdit } from "../../shrinking/text.ts";
import type {
  Input,
  Provenance,
  Question,
  Shrinker,
  Verdict,
} from "../task.ts";
import type { Answers } from "./answers.ts";
import type { Habits } from "./habits.ts";
import type { Rules } from "./toolbox.ts";

const EDIT = "an edited input";

const STATE_LEAKS =
  "Each of these cases passes alone, so state is probably not reset between cases. Look for a global that keeps its old value.";
const SOME_CASES = "The input had more cases, and only these were kept.";
const NO_VALIDATOR = "To shrink the input further, give a --validator.";
const UNCHECKED =
  "No validator checked the shrunk input, so make sure that the problem allows it.";
const TOO_LARGE = "The input is too large to edit, so it was not shrunk.";

export interface Candidate {
  readonly bytes: Uint8Array;
  /** What has been edited last, if anything. */
  readonly by?: "draws" | "text";
  /** It holds only some of the cases of another input. */
  readonly isCut?: boolean;
  /** Only for the first, whose answer is known. */
  readonly base?: Provenance;
  readonly pose?: () => Promise<Question>;
  readonly findDraws?: () => Promise<Drawn | undefined>;
}

export class Edits {
  /** The hashes of the inputs whose cases fail only together. */
  #leaking = new Set<string>();

  /** Those that have earned it, once `#prepare` has tried them. */
  #validators: readonly Validator[] | undefined;
  #validityChecks: readonly ValidityCheck[] = [];
  /** What to say if none has. */
  #validatorNotes: readonly string[] = [];

  constructor(
    private start: Candidate,
    private answers: Answers,
    private rules: () => Promise<Rules> | Rules,
    /** Those of the generator, if one made the input. */
    private habits?: Habits,
  ) {}

  get hasValidators(): boolean {
    if (!this.#validators) return this.answers.toolbox.hasValidators;
    return this.#validators.length > 0;
  }

  shrinkerOf(candidate: Candidate = this.start): Shrinker {
    const { hasValidators } = this;
    const { bytes, findDraws, isCut } = candidate;
    const least = isCut ? "cases" : "none";
    const kind = hasValidators ? "text" : findDraws ? "draws" : least;
    const isEdit = candidate !== this.start;
    return {
      kind,
      prepare: this.#prepare,
      simplify: (attempt, random) => this.#simplify(candidate, attempt, random),
      finish: (attempt) =>
        this.#cutCases(
          candidate,
          (reducer, cut) => attempt(reducer, this.#inputOf(cut)),
        ),
      whyFixed: () => hasValidators ? undefined : this.habits?.whyFixed(),
      notes: (verdict) => [
        ...this.#validatorNotes,
        ...this.#leaks(bytes, verdict) ? [STATE_LEAKS] : [],
        ...isEdit ? [this.#caveatOf(candidate)] : [],
        ...kind === "none" ? [NO_VALIDATOR] : [],
        ...kind === "text" && isTooLargeToEdit(bytes) ? [TOO_LARGE] : [],
      ],
    };
  }

  #prepare = once(async (): Promise<void> => {
    const valid = this.start.bytes;
    const all = await (await this.rules()).validators();
    const rejecting = await Promise.all(all.map((it) => it.canReject(valid)));
    this.#validators = rejecting.includes(true) ? all : [];
    if (this.hasValidators) {
      this.#validityChecks = await Promise.all(
        all.map((it) => it.validityCheck(valid)),
      );
    } else {
      this.#validatorNotes = all.map(({ helper, convention }) =>
        `${helper.name} accepts nonsense, so it was not used to shrink the input. ${convention}`
      );
    }
  });

  /** Each stage goes on from the last candidate that failed. */
  async #simplify(
    start: Candidate,
    attempt: Attempt<Input>,
    random?: Random,
  ): Promise<void> {
    await this.#prepare();
    let best = start;
    const offer: Attempt<Candidate> = async (reducer, candidate) => {
      const status = await attempt(reducer, this.#inputOf(candidate));
      if (status === "fails") best = candidate;
      return status;
    };
    await this.#cutCases(best, offer);
    const cut = best;
    await this.#editDraws(best, offer, random);
    await this.#editText(best, offer, random);
    if (best !== cut) await this.#cutCases(best, offer);
  }

  /** Many cases take more time and memory than one, and that is no leak. */
  #leaks(bytes: Uint8Array, verdict: Verdict): boolean {
    const isWrong = verdict === "WA" || verdict === "RE";
    return isWrong && this.#leaking.has(hashOf(bytes));
  }

  async #cutCases(start: Candidate, offer: Attempt<Candidate>): Promise<void> {
    // A conversation has no answer that could prove a split.
    if ((await this.rules()).checker.stageFor) return;
    let last = start.bytes;
    const offerCut: Attempt<Cut> = async (reducer, cut) => {
      const { cases, kept } = cut;
      const bytes = cases.write(kept);
      const areNeighbours = kept.at(-1)! - kept[0] < kept.length;
      const focus = async (): Promise<Drawn | undefined> => {
        const whole = await start.findDraws!();
        return whole && focusDraws(whole, cut);
      };
      const findDraws = start.findDraws && areNeighbours ? focus : undefined;
      const { by } = start;
      const status = await offer(reducer, {
        bytes,
        by,
        isCut: true,
        findDraws,
      });
      if (status === "fails") last = bytes;
      return status;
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
    { bytes, findDraws, isCut }: Candidate,
    offer: Attempt<Candidate>,
    random?: Random,
  ): Promise<void> {
    const drawn = await findDraws?.();
    if (!drawn) return;
    const { generate } = drawn;
    const offerPrinted: Attempt<Printed> = (reducer, { bytes, draws }) => {
      this.habits?.addSize(bytes);
      const findDraws = (): Promise<Drawn> =>
        Promise.resolve({ draws, generate });
      return offer(reducer, { bytes, by: "draws", isCut, findDraws });
    };
    const seconds = this.hasValidators ? BUDGET.draws : Infinity;
    const start = { bytes, draws: drawn.draws };
    await editDraws(start, generate, offerPrinted, { random, seconds });
  }

  async #editText(
    { bytes }: Candidate,
    offer: Attempt<Candidate>,
    random?: Random,
  ): Promise<void> {
    if (!this.hasValidators) return;
    const offerText: Attempt<Uint8Array> = (reducer, bytes) =>
      offer(reducer, { bytes, by: "text" });
    await editText(bytes, offerText, random);
  }

  #inputOf(candidate: Candidate): Input {
    const { bytes, by } = candidate;
    const { hasValidators } = this;
    const pose: Input["pose"] = (onValid) => this.#pose(bytes, onValid);
    // Such draws can bring what the generator's author never guarded against.
    const poseDrawn: Input["pose"] = async (onValid) => {
      const isAllowed = hasValidators || this.habits!.allows(bytes);
      return isAllowed && await unlessHelperFaults(pose(onValid)) || "invalid";
    };
    return {
      bytes,
      base: this.start.base,
      edits: hasValidators ? "checked" : "unchecked",
      pose: by === "draws" ? poseDrawn : pose,
      shrinker: this.shrinkerOf(candidate),
    };
  }

  async #pose(
    bytes: Uint8Array,
    onValid?: () => void,
  ): ReturnType<Input["pose"]> {
    for (const isValid of this.#validityChecks) {
      if (!await isValid(bytes)) return "invalid";
    }
    onValid?.();
    const rules = await this.rules();
    return this.answers.fromReference({
      bytes,
      name: EDIT,
      rules,
      isEdit: true,
    });
  }

  #caveatOf({ by }: Candidate): string {
    if (!by) return SOME_CASES;
    if (!this.hasValidators) return UNCHECKED;
    const names = this.#validators!.map((it) => it.helper.text).join(" and ");
    return `The shrunk input was checked by ${names}.`;
  }
}
