// What `stress` prints, as it goes and at its end, and the saving of its failure.
import { plural } from "../../lib/kit/text.ts";
import type { Config } from "../finding/config.ts";
import { explain, Refusal } from "../io/refusal.ts";
import {
  announce,
  isLive,
  preview,
  progress,
  say,
  tint,
} from "../io/terminal.ts";
import { tryTo } from "../io/try_to.ts";
import type { Failure } from "../judging/descent.ts";
import { READABLE_TOKENS } from "../judging/search.ts";
import type { Failed, Stress } from "../judging/stress.ts";
import { undecidedLines, warningLines } from "../report/doubts.ts";
import { leftOutCount } from "../report/config.ts";
import {
  describeFailure,
  explainFailure,
  failureLine,
  headline,
} from "../report/search.ts";
import { skipNotes } from "../report/skips.ts";
import { nextSteps } from "./next_steps.ts";
import { saveFailure, saveFault, saveUndecided } from "./saving.ts";

const PASSED = "No failure";

export class StressReport {
  /** What to say of the inputs that were skipped. */
  #skips: string[] = [];
  /** The failure that the preview shows. */
  #previewed: Failure<Failed> | undefined;
  #activity: "Searching" | "Shrinking" = "Searching";
  #isShown = false;
  #hasEnded = false;

  constructor(private config: Config, private stress: Stress) {
    stress.search.onTry = () => this.#showProgress();
  }

  startSearch(): void {
    const doubts = this.stress.examiner.doubts();
    for (const line of warningLines(doubts, this.#program)) say(line);
    progress(this.#activity);
  }

  /** Refuses a search that could judge no input. */
  endSearch(): void {
    const { skips, runs } = this.stress.search;
    this.#skips = skipNotes({ tooSlow: skips, unanswered: 0 }, runs);
  }

  /** For an error that ended the search. It names the input that was being tried. */
  refusalOf(error: unknown): Refusal {
    const { storedPasses, search } = this.stress;
    if (storedPasses > 0) {
      say(`The program passes ${plural(storedPasses, "stored test")}.`);
    }
    const { lastInput, hasFaulted } = search;
    const lines = [explain(error)];
    // A generator's own fault has said how it was run.
    if (lastInput?.call && (hasFaulted || search.runs === 0)) {
      lines.push(lastInput.call);
    }
    if (lastInput?.call && hasFaulted) {
      const path = saveFault(lastInput.bytes, this.config.options.out);
      lines.push(`Saved the input of ${lastInput.origin} to ${path}`);
    }
    return new Refusal(lines.join("\n"));
  }

  endWithoutFailure(): void {
    const { judge, task, search, outcome, settings } = this.stress;
    const inputs = plural(search.runs, "input");
    const title = outcome.kind === "pass" ? tint(PASSED, true) : PASSED;
    const seed = task.isRepeatable()
      ? ` (seed ${settings.seed})`
      : " (the generator ignores its seed)";
    say(
      ...this.#uncheckedNotes(),
      ...this.#skips,
      ...task.notes(),
      ...judge.notes(),
      `${title} in ${inputs}${task.isEndless ? seed : ""}` +
        leftOutCount(this.config),
      ...undecidedLines(outcome.doubts, this.#program),
    );
  }

  startShrinking(): void {
    const { verdict } = this.stress.search.best!.result;
    this.#activity = "Shrinking";
    if (isLive()) this.#showProgress();
    else announce(`Found a failure (${verdict}). Shrinking it ...`);
  }

  /** Shows the failure, and then what more runs find of its cause. */
  async showFailure(): Promise<void> {
    const { judge, task, search } = this.stress;
    const last = search.best!;
    const { shrinker } = last.input;
    const whyFixed = last.tokens > READABLE_TOKENS && shrinker.whyFixed();
    say(...await search.faults.survive(() => this.#describe()) ?? []);
    this.#isShown = true;
    const rest = [
      ...await explainFailure(judge, last, search.faults),
      ...this.#skips,
      ...task.notes(last),
      ...judge.notes(),
      ...shrinker.notes(last.result.verdict),
      ...whyFixed ? [whyFixed] : [],
    ];
    if (rest.length > 0) say(...rest);
  }

  /** Saves the smallest failure so far, if there is one, and only once. */
  endBySaving(): void {
    const { best, faults } = this.stress.search;
    if (!best || this.#hasEnded) return;
    this.#hasEnded = true;
    const { kind, doubts } = this.stress.outcome;
    // Before any text, which a terminal that has hung up would refuse.
    const { path, lines } = kind === "fail"
      ? saveFailure(this.config, best, this.stress.unedited)
      : saveUndecided(this.config, best);
    say(
      // After Ctrl-C, there is no time to look for more of a cause.
      ...this.#isShown ? [] : tryTo(() => this.#describe(true)) ?? [],
      ...faults.notes(),
      ...nextSteps(this.config, this.stress, path),
      ...lines,
      ...kind === "fail" ? [failureLine(best.result.verdict, path)] : [],
      ...undecidedLines(doubts, this.#program),
    );
  }

  endBySuggesting(flags: string): void {
    const { kind, doubts } = this.stress.outcome;
    const input = `this input, unless the problem allows ${flags}`;
    this.#hasEnded = true;
    say(
      ...this.#describe(),
      ...nextSteps(this.config, this.stress),
      ...kind === "fail" ? [failureLine("WA", input)] : [],
      ...undecidedLines(doubts, this.#program),
    );
  }

  /** The smallest failure so far, under its headline. */
  #describe(showsCause = false): string[] {
    const { runsToFind, best, unedited } = this.stress.search;
    return [
      headline(runsToFind, this.stress.first ?? best!, unedited!, best!),
      ...describeFailure(best!, showsCause),
    ];
  }

  /** Keeps the smallest failure so far on the screen. */
  #showProgress(): void {
    const { best, runs } = this.stress.search;
    progress(`${this.#activity}: run ${runs}`);
    if (!isLive() || best === this.#previewed) return;
    this.#previewed = best;
    const { verdict } = best!.result;
    const size = plural(best!.tokens, "token");
    const title = `Found a failure (${verdict}) of ${size}. Ctrl-C stops here.`;
    preview([title, ...tryTo(() => describeFailure(best!, true)) ?? []]);
  }

  #uncheckedNotes(): string[] {
    const { slowest, judge } = this.stress;
    if (!slowest) return [];
    const { seconds, origin = "the input that you gave" } = slowest;
    const took = seconds.toFixed(3);
    return [
      "Outputs were not checked, so this rules out only crashes and limits. To check them, give --reference or --checker.",
      `The slowest run took ${took} s of ${judge.limits.seconds} s, on ${origin}.`,
    ];
  }

  get #program(): string {
    return this.config.call.operands.at(-1) ?? "";
  }
}
