// The runs of one `stress`: it searches for a failure, and shrinks it. It prints nothing.
import { expectToProbe } from "../diagnosis/reference.ts";
import type { Basis, Outcome } from "../doubts/outcome.ts";
import type { Transcript } from "../programs/talk/transcript.ts";
import type { Input, OpenTask, Question, Tried } from "../tasks/task.ts";
import type { Failure } from "./descent.ts";
import { basisOf, Examiner } from "./examiner.ts";
import type { Judge, Result } from "./judge.ts";
import { Search } from "./search.ts";

/** A failure's result, with what it rests on. */
export type Failed = Result & { readonly basis: Basis };

export interface StressSettings {
  readonly seed: number;
  readonly trust: boolean;
  /** How many tests the user has. All are run, whatever the time. */
  readonly knownTests: number;
  /** Shrinking takes about `shrinkSeconds`, or up to the most while it gains. */
  readonly shrinkSeconds: number;
  readonly mostShrinkSeconds: number;
}

export class Stress {
  readonly examiner: Examiner;
  readonly search: Search<Failed>;
  /** The failure that shrinking started from. */
  first: Failure<Failed> | undefined;
  storedPasses = 0;
  /** Of the runs whose output nothing could check. */
  slowest: { seconds: number; origin?: string } | undefined;
  /** If `first` is a saved edit, the input that it came from. */
  #firstUnedited: Question | undefined;
  /** What the passes rest on. Most rest on the same, and are kept once. */
  #passes = new Map<string, Basis>();
  #transcripts = new Set<Transcript | undefined>();

  constructor(
    readonly judge: Judge,
    readonly task: OpenTask,
    readonly settings: StressSettings,
  ) {
    this.examiner = new Examiner(judge, task, settings.trust);
    this.search = new Search<Failed>(
      (question, input) => this.#test(question, input),
      (input) => judge.runAhead(input),
      ({ basis }) => this.examiner.isSureFailure(basis),
    );
  }

  get outcome(): Outcome {
    const { best } = this.search;
    const results = best ? [best.result.basis] : [...this.#passes.values()];
    return this.examiner.outcomeOf(results);
  }

  /** The input that the best failure was shrunk from, in this search or an earlier one. */
  get unedited(): Question {
    const { unedited } = this.search;
    return unedited === this.first && this.#firstUnedited || unedited!.question;
  }

  async find(isTimeUp: () => boolean): Promise<void> {
    const { search, task } = this;
    const { seed, knownTests, shrinkSeconds } = this.settings;
    const tests = task.search(seed);
    if (task.isEndless) await search.find(tests, isTimeUp, knownTests);
    else await search.findInAll(tests, staysLarge, shrinkSeconds);
    if (search.best) return;
    if (task.brokenHelper) throw task.brokenHelper;
    await task.confirmPass();
  }

  async shrink(): Promise<void> {
    const { search } = this;
    const { faults } = search;
    const { seed, shrinkSeconds, mostShrinkSeconds } = this.settings;
    const first = search.best!;
    this.first = first;
    const unedited = await faults.survive(() => first.input.poseUnedited?.());
    if (typeof unedited === "object") this.#firstUnedited = unedited;
    const { reference } = first.question;
    if (reference && first.result.verdict === "WA") expectToProbe(reference);
    await faults.survive(async () => {
      await first.input.shrinker.prepare();
      const fresh = this.task.shortTests(seed);
      await search.minimise(fresh, shrinkSeconds, mostShrinkSeconds);
    });
    // It matters only if it may be why nothing was gained.
    if (search.best === first && search.editFault) faults.add(search.editFault);
  }

  async #test(question: Question, input: Input): Promise<Failed | undefined> {
    this.#discardTranscripts();
    const result = await this.judge.test(question, true);
    this.#transcripts.add(result.talk?.transcript);
    const { seconds, isUnchecked } = result;
    const isSlowest = seconds > (this.slowest?.seconds ?? -1);
    if (isUnchecked && question.answer === "none" && isSlowest) {
      this.slowest = { seconds, origin: input.origin };
    }
    const basis = await this.#basisIfFailed({ input, question, result });
    return basis && { ...result, basis };
  }

  /** Only the best failure's conversation will be shown. */
  #discardTranscripts(): void {
    for (const transcript of this.#transcripts) {
      if (transcript === this.search.best?.result.talk?.transcript) continue;
      transcript?.discard();
      this.#transcripts.delete(transcript);
    }
  }

  /** Nothing, if the run is no failure to go on from. */
  async #basisIfFailed(
    tried: Tried & { result: Result },
  ): Promise<Basis | undefined> {
    const { examiner, first } = this;
    if (first) {
      const basis = basisOf(tried);
      // A real difference must not be shrunk to one that a flag would explain.
      if (!basis.hasFailed || flagsThatAccept(tried)) return undefined;
      // Nor may a sure failure be shrunk to one that is in doubt.
      const wasSure = examiner.isSureFailure(first.result.basis);
      return wasSure && !examiner.isSureFailure(basis) ? undefined : basis;
    }
    const basis = await examiner.examine(tried);
    if (basis.hasFailed) return basis;
    this.#passes.set(basis.restsOn.join("\n"), basis);
    if (tried.input.pair && tried.question.whyWrong) this.storedPasses++;
  }
}

function staysLarge({ verdict }: Result): boolean {
  return verdict === "TLE" || verdict === "MLE";
}

/** Such as `--ignore-case`, if the WA would be an AC with them. */
export function flagsThatAccept(
  { question, result }: Tried,
): string | undefined {
  if (result.verdict !== "WA") return undefined;
  return question.flagsThatAccept?.(result.stdout);
}
