// What the samples say of the helpers: whose they are, and whether the reference
// is right.
import type { Doubt, HelperKind } from "../../doubts/doubt.ts";
import { ROLES } from "../../helpers/helper.ts";
import { unlessRefused } from "../../io/refusal.ts";
import { readRecord } from "../../testfiles/record.ts";
import type { Tried } from "../task.ts";
import type { SampleResult } from "./samples.ts";
import type { Toolbox } from "./toolbox.ts";

const SHARED_ROLES = ["gen", "reference", "checker", "interactor"] as const;

export class HelperDoubts {
  #sampleResult: SampleResult | undefined;
  #isCheckerConfirmed = false;
  #hasSamples = false;
  /** The program fails a sample that has no name, so the samples confirm nothing. */
  #areSamplesInDoubt = false;
  /** A test that we saved shows that its interactor was not in doubt. */
  #hasSavedTest = false;
  #isSeedChecked = false;
  #seedDoubt: Doubt | undefined;

  constructor(
    private toolbox: Toolbox,
    private flawedAnswers: ReadonlySet<string>,
  ) {}

  /** `usesReference` says that some input will get its answer from the reference. */
  async trySamples(usesReference: boolean): Promise<void> {
    const { samples, checker, flags, interactor, site } = this.toolbox;
    if (interactor) return;
    if (flags.helpers.gen?.isShared) {
      this.#hasSamples = (await samples.smallest()).length > 0;
    }
    if (flags.helpers.checker?.isShared) {
      this.#isCheckerConfirmed = await samples.tryChecker(checker);
    }
    const reference = usesReference &&
      await unlessRefused(this.toolbox.ownReference());
    if (!reference) return;
    const { seconds } = site.judged.limits;
    this.#sampleResult = await samples.tryReference(
      reference,
      checker,
      seconds,
    );
  }

  async examine({ input, result }: Tried): Promise<void> {
    if (result.verdict === "AC") return;
    const { pair, seed, bytes } = input;
    const { samples, generator, hasValidators } = this.toolbox;
    this.#areSamplesInDoubt ||= samples.pairs.some((sample) =>
      sample.isUnnamed && sample.input === pair?.input
    );
    this.#hasSavedTest ||= Boolean(pair && readRecord(pair.input));
    if (seed && !hasValidators && !this.#isSeedChecked) {
      this.#isSeedChecked = true;
      this.#seedDoubt = await generator?.checkSeed(seed, bytes.length);
    }
    const doubts = this.toolbox.doubts();
    if (doubts.some((it) => it.subjects.includes("checker"))) {
      await this.toolbox.showCheckerARightOutput();
    }
  }

  list(): Doubt[] {
    return [
      ...this.#aboutReference(),
      ...this.#unconfirmed(),
      ...this.toolbox.doubts(),
      ...this.#seedDoubt ? [this.#seedDoubt] : [],
    ];
  }

  /** For a wrong answer. */
  notes(): string[] {
    const { text, origin, isShared } = this.toolbox.flags.helpers.reference ??
      {};
    const isUntried = this.#sampleResult?.kind === "untried";
    if (!isUntried || origin !== "name" || isShared) return [];
    return [
      `No sample is small enough to try the reference ${text} on, so check its answer by hand.`,
    ];
  }

  #aboutReference(): Doubt[] {
    const { reference, gen } = this.toolbox.flags.helpers;
    const sampleResult = this.#sampleResult;
    if (!sampleResult) return [];
    const { text, origin } = reference!;
    // Both may be left from the last problem.
    const areBothFound = origin === "name" && gen?.origin === "name";
    const scope: Pick<Doubt, "subjects" | "affects"> = {
      subjects: areBothFound ? ["reference", "generator"] : ["reference"],
      affects: "both",
    };
    if (sampleResult.kind === "crashes" && origin === "name") {
      return [{ kind: "crash on samples", file: text, ...scope }];
    }
    if (sampleResult.kind !== "contradicts") return [];
    if (this.flawedAnswers.has(sampleResult.sample.answerFile)) return [];
    return [{
      kind: "contradicted answer",
      file: sampleResult.sample.answerFile,
      reference: text,
      stored: sampleResult.sample.answer,
      other: sampleResult.output,
      ...scope,
    }];
  }

  #unconfirmed(): Doubt[] {
    return SHARED_ROLES.flatMap((flag) => {
      const choice = this.toolbox.flags.helpers[flag];
      const isIdle = flag === "reference" && !this.#sampleResult;
      if (!choice?.isShared || isIdle || this.#isConfirmed(flag)) return [];
      const role = ROLES[flag] as HelperKind;
      return [{
        kind: "unconfirmed helper",
        file: choice.text,
        role,
        subjects: [role],
        affects: "failures",
      }];
    });
  }

  #isConfirmed(role: typeof SHARED_ROLES[number]): boolean {
    const { flags: { helpers }, interactor, hasValidators } = this.toolbox;
    if (role === "interactor") {
      return interactor!.hasTalked || this.#hasSavedTest;
    }
    // No sample can try such a helper, so it goes with the interactor.
    if (interactor && role === "checker") return interactor.hasTalked;
    if (role === "gen" && hasValidators && !helpers.validator?.isShared) {
      return true;
    }
    if (this.#areSamplesInDoubt) return false;
    if (role === "checker") return this.#isCheckerConfirmed;
    const isReferenceConfirmed = this.#sampleResult?.kind === "confirmed";
    if (role === "reference") return isReferenceConfirmed;
    // A generator goes with a nameless helper that a sample has confirmed.
    return hasValidators && this.#hasSamples ||
      isReferenceConfirmed && Boolean(helpers.reference?.isShared);
  }
}
