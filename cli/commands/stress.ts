import { dirname } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { type Basis, EXIT_CODES, type Outcome } from "../doubts/outcome.ts";
import { expectToProbe } from "../diagnosis/reference.ts";
import type { Plan } from "../finding/plan.ts";
import { BUDGET, timerLessBuilds } from "../io/budget.ts";
import { makeFolder, refuseIfTaken } from "../io/files.ts";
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
import { basisOf, Examiner } from "../judging/examiner.ts";
import { type Judge, type Result, withJudge } from "../judging/judge.ts";
import { READABLE_TOKENS, Search } from "../judging/search.ts";
import type { Transcript } from "../programs/talk/transcript.ts";
import { undecidedLines, warningLines } from "../report/doubts.ts";
import { leftOutCount, planLines } from "../report/plan.ts";
import {
  describeFailure,
  explainFailure,
  failureLine,
  headline,
} from "../report/search.ts";
import { skipNotes } from "../report/skips.ts";
import type { Input, OpenTask, Question, Tried } from "../tasks/task.ts";
import type { Command } from "../usage/command.ts";
import { readPlan } from "./facts.ts";
import { DETAILS, sanitizeNote, SEARCH_FLAGS, settingsOf } from "./flags.ts";
import { type Ended, nextSteps } from "./next_steps.ts";
import { saveFailure, saveFault, saveUndecided } from "./saving.ts";
import { taskOf } from "./task.ts";

const PASSED = "No failure";

export const command: Command = {
  about: "search for an input that your program fails on, and shrink it",
  operands: "[ID] PROGRAM",
  flags: SEARCH_FLAGS,
  details: DETAILS,
  exits:
    "0 none found, 1 found, 2 undecided, a compile error, or bad usage or helpers",
  example: "ropeway mine.py --seconds 10",
  async run(call): Promise<number> {
    const { plan } = await readPlan("stress", call);
    const task = await taskOf(plan);
    const settings = settingsOf(task, plan);
    const {
      seed = 1 + Math.floor(Math.random() * 1e6),
      searchSeconds = BUDGET.search,
      out,
      from,
    } = plan.options;
    if (out !== undefined) {
      refuseIfTaken(out);
      await makeFolder(dirname(out));
    }
    const given = from ?? plan.tests;
    let stress: Stress | undefined;
    const onStop = (): void => stress?.save();
    const isTimeUp = timerLessBuilds(searchSeconds);
    const searching = {
      ...settings,
      given,
      onStop,
      isTimeUp,
      expectsFailure: true,
    };
    return withJudge(task, searching, (judge, open) => {
      const notes = from && open.tests[0].notes || [];
      const lines = [...planLines(plan), ...notes, ...task.summary ?? []];
      for (const line of lines) say(escapeControls(line));
      if (settings.sanitize) say(sanitizeNote(judge.limits));
      stress = new Stress(plan, judge, open, seed, searchSeconds);
      return stress.run(isTimeUp);
    });
  },
};

/** A failure's result, with what it rests on. */
type Failed = Result & { readonly basis: Basis };

/** One run of the command: it searches, shrinks, reports and saves. */
class Stress {
  #examiner: Examiner;
  #search: Search<Failed>;
  /** The failure that shrinking started from. */
  #first: Failure<Failed> | undefined;
  /** If that is a saved edit, the input that it came from. */
  #firstUnedited: Question | undefined;
  /** What the passes rest on. Most rest on the same, and are kept once. */
  #passes = new Map<string, Basis>();
  #storedPasses = 0;
  /** The failure that the preview shows. */
  #previewed: Failure<Failed> | undefined;
  #isShown = false;
  #isSaved = false;
  /** Of the runs whose output nothing could check. */
  #slowest: { seconds: number; origin?: string } | undefined;

  constructor(
    private plan: Plan,
    private judge: Judge,
    private task: OpenTask,
    private seed: number,
    private seconds: number,
  ) {
    this.#examiner = new Examiner(judge, task, plan.options.trust);
    this.#search = this.#newSearch();
  }

  async run(isTimeUp: () => boolean): Promise<number> {
    const { judge, task } = this;
    const search = this.#search;
    const doubts = this.#examiner.doubts();
    for (const line of warningLines(doubts, this.#program)) say(line);
    const skips = await this.#find(isTimeUp);
    if (search.best) {
      await judge.requireKnownOutput(search.best);
      if (task.brokenHelper) search.faults.add(task.brokenHelper);
      const flags = flagsThatAccept(search.best);
      const isToSave = !flags || this.plan.options.out !== undefined;
      if (!flags) await search.faults.survive(() => this.#shrink(skips));
      if (isToSave) this.save();
      else this.#suggest(flags);
      return EXIT_CODES[this.#outcome.kind];
    }
    const outcome = this.#outcome;
    const inputs = plural(search.runs, "input");
    const title = outcome.kind === "pass" ? tint(PASSED, true) : PASSED;
    const seed = task.isRepeatable()
      ? ` (seed ${this.seed})`
      : " (the generator ignores its seed)";
    say(
      ...this.#uncheckedNotes(),
      ...skips,
      ...task.notes(),
      ...judge.notes(),
      `${title} in ${inputs}${task.isEndless ? seed : ""}` +
        leftOutCount(this.plan),
      ...undecidedLines(outcome.doubts, this.#program),
    );
    return EXIT_CODES[outcome.kind];
  }

  /** Saves the smallest failure so far, if there is one, and only once. */
  save(): void {
    const { best, unedited, faults } = this.#search;
    if (!best || this.#isSaved) return;
    this.#isSaved = true;
    const { kind, doubts } = this.#outcome;
    const earliest = unedited === this.#first && this.#firstUnedited;
    // Before any text, which a terminal that has hung up would refuse.
    const { path, lines } = kind === "fail"
      ? saveFailure(this.plan, best, earliest || unedited!.question)
      : saveUndecided(this.plan, best);
    say(
      // After Ctrl-C, there is no time to look for more of a cause.
      ...this.#isShown ? [] : tryTo(() => this.#describe(true)) ?? [],
      ...faults.notes(),
      ...nextSteps(this.#ended, path),
      ...lines,
      ...kind === "fail" ? [failureLine(best.result.verdict, path)] : [],
      ...undecidedLines(doubts, this.#program),
    );
  }

  /** Such a difference is seldom a bug, so it is neither shrunk nor saved. */
  #suggest(flags: string): void {
    const { kind, doubts } = this.#outcome;
    const input = `this input, unless the problem allows ${flags}`;
    this.#isSaved = true;
    say(
      ...this.#describe(),
      ...nextSteps(this.#ended),
      ...kind === "fail" ? [failureLine("WA", input)] : [],
      ...undecidedLines(doubts, this.#program),
    );
  }

  /** The smallest failure so far, under its headline. */
  #describe(showsCause = false): string[] {
    const { runsToFind, best, unedited } = this.#search;
    return [
      headline(runsToFind, this.#first ?? best!, unedited!, best!),
      ...describeFailure(best!, showsCause),
    ];
  }

  /** Keeps the smallest failure so far on the screen. */
  #showProgress(): void {
    const { best, runs } = this.#search;
    progress(`${this.#first ? "Shrinking" : "Searching"}: run ${runs}`);
    if (!isLive() || best === this.#previewed) return;
    this.#previewed = best;
    const { verdict } = best!.result;
    const title = `Found a failure (${verdict}) of ${
      plural(best!.tokens, "token")
    }. Ctrl-C stops here.`;
    preview([title, ...tryTo(() => describeFailure(best!, true)) ?? []]);
  }

  get #ended(): Ended {
    const { plan, task, seed } = this;
    const shrinkSeconds = this.#shrinkSeconds;
    return { plan, task, seed, shrinkSeconds, search: this.#search };
  }

  get #outcome(): Outcome {
    const { best } = this.#search;
    const results = best ? [best.result.basis] : [...this.#passes.values()];
    return this.#examiner.outcomeOf(results);
  }

  get #program(): string {
    return this.plan.call.operands.at(-1) ?? "";
  }

  get #shrinkSeconds(): number {
    return Math.max(this.seconds, BUDGET.leastShrinking);
  }

  #newSearch(): Search<Failed> {
    const { judge } = this;
    const transcripts = new Set<Transcript | undefined>();
    const test = async (
      question: Question,
      input: Input,
    ): Promise<Failed | undefined> => {
      const search = this.#search;
      for (const transcript of transcripts) {
        if (transcript === search.best?.result.talk?.transcript) continue;
        transcript?.discard();
        transcripts.delete(transcript);
      }
      const result = await judge.test(question, true);
      transcripts.add(result.talk?.transcript);
      const { seconds, isUnchecked } = result;
      const isSlowest = seconds > (this.#slowest?.seconds ?? -1);
      if (isUnchecked && question.answer === "none" && isSlowest) {
        this.#slowest = { seconds, origin: input.origin };
      }
      const basis = await this.#basisIfFailed({ input, question, result });
      return basis && { ...result, basis };
    };
    return new Search(
      test,
      (input) => judge.runAhead(input),
      ({ basis }) => this.#examiner.isSureFailure(basis),
      () => this.#showProgress(),
    );
  }

  /** Nothing, if the run is no failure to go on from. */
  async #basisIfFailed(
    tried: Tried & { result: Result },
  ): Promise<Basis | undefined> {
    const examiner = this.#examiner;
    if (this.#first) {
      const basis = basisOf(tried);
      // A real difference must not be shrunk to one that a flag would explain.
      if (!basis.hasFailed || flagsThatAccept(tried)) return undefined;
      // Nor may a sure failure be shrunk to one that is in doubt.
      const wasSure = examiner.isSureFailure(this.#first.result.basis);
      return wasSure && !examiner.isSureFailure(basis) ? undefined : basis;
    }
    const basis = await examiner.examine(tried);
    if (basis.hasFailed) return basis;
    this.#passes.set(basis.restsOn.join("\n"), basis);
    if (tried.input.pair && tried.question.whyWrong) this.#storedPasses++;
  }

  #uncheckedNotes(): string[] {
    const { limits } = this.judge;
    if (!this.#slowest) return [];
    const { seconds, origin = "the input that you gave" } = this.#slowest;
    const took = seconds.toFixed(3);
    return [
      "Outputs were not checked, so this rules out only crashes and limits. To check them, give --reference or --checker.",
      `The slowest run took ${took} s of ${limits.seconds} s, on ${origin}.`,
    ];
  }

  /** Returns what to say of the inputs that were skipped. */
  async #find(isTimeUp: () => boolean): Promise<string[]> {
    const search = this.#search;
    const tests = this.task.search(this.seed);
    progress("Searching");
    const staysLarge = ({ verdict }: Result): boolean =>
      verdict === "TLE" || verdict === "MLE";
    try {
      if (this.task.isEndless) {
        await search.find(tests, isTimeUp, this.plan.tests?.length);
      } else await search.findInAll(tests, staysLarge, this.#shrinkSeconds);
      if (!search.best) {
        if (this.task.brokenHelper) throw this.task.brokenHelper;
        await this.task.confirmPass();
      }
      return skipNotes({ tooSlow: search.skips, unanswered: 0 }, search.runs);
    } catch (error) {
      if (this.#storedPasses > 0) {
        say(`The program passes ${plural(this.#storedPasses, "stored test")}.`);
      }
      const { lastInput, hasFaulted } = search;
      const lines = [explain(error)];
      // A generator's own fault has said how it was run.
      if (lastInput?.call && (hasFaulted || search.runs === 0)) {
        lines.push(lastInput.call);
      }
      if (lastInput?.call && hasFaulted) {
        const path = saveFault(lastInput.bytes, this.plan.options.out);
        lines.push(`Saved the input of ${lastInput.origin} to ${path}`);
      }
      throw new Refusal(lines.join("\n"));
    }
  }

  async #shrink(skips: readonly string[]): Promise<void> {
    const { judge } = this;
    const search = this.#search;
    const { faults } = search;
    const first = this.#first = search.best!;
    const unedited = await faults.survive(() => first.input.poseUnedited?.());
    if (typeof unedited === "object") this.#firstUnedited = unedited;
    if (isLive()) this.#showProgress();
    else {announce(
        `Found a failure (${first.result.verdict}). Shrinking it ...`,
      );}
    const { reference } = first.question;
    if (reference && first.result.verdict === "WA") expectToProbe(reference);
    const most = this.plan.options.searchSeconds
      ? this.#shrinkSeconds
      : BUDGET.mostShrinking;
    await faults.survive(async () => {
      await first.input.shrinker.prepare();
      await search.minimise(
        this.task.shortTests(this.seed),
        this.#shrinkSeconds,
        most,
      );
    });
    const last = search.best!;
    // It matters only if it may be why nothing was gained.
    if (last === first && search.editFault) faults.add(search.editFault);
    const { shrinker } = last.input;
    const whyFixed = last.tokens > READABLE_TOKENS && shrinker.whyFixed();
    say(...await faults.survive(() => this.#describe()) ?? []);
    this.#isShown = true;
    const rest = [
      ...await explainFailure(judge, last, faults),
      ...skips,
      ...this.task.notes(last),
      ...judge.notes(),
      ...shrinker.notes(last.result.verdict),
      ...whyFixed ? [whyFixed] : [],
    ];
    if (rest.length > 0) say(...rest);
  }
}

function flagsThatAccept({ question, result }: Tried): string | undefined {
  if (result.verdict !== "WA") return undefined;
  return question.flagsThatAccept?.(result.stdout);
}
