import { dirname } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { expectToDoubt } from "../diagnosis/reference.ts";
import type { Plan } from "../finding/plan.ts";
import { BUDGET } from "../io/budget.ts";
import { makeFolder, refuseIfTaken } from "../io/files.ts";
import { explain, Refusal } from "../io/refusal.ts";
import { announce, progress, say, tint } from "../io/terminal.ts";
import type { Failure } from "../judging/descent.ts";
import { type Judge, type Result, withJudge } from "../judging/judge.ts";
import { READABLE_TOKENS, Search } from "../judging/search.ts";
import type { Transcript } from "../programs/talk/transcript.ts";
import { leftOutCount, planLines } from "../report/plan.ts";
import { describeFailure, explainFailure, headline } from "../report/search.ts";
import { skipNotes } from "../report/skips.ts";
import type { OpenTask } from "../tasks/task.ts";
import type { Call, Command } from "../usage/command.ts";
import { readPlan } from "./facts.ts";
import {
  DETAILS,
  sanitizeNote,
  SEARCH_FLAGS,
  settingsOf,
  stressLine,
} from "./flags.ts";
import { saveFailure, saveFault } from "./saving.ts";
import { taskOf } from "./task.ts";

export const command: Command = {
  about: "search for an input that your program fails on, and shrink it",
  operands: "[ID] PROGRAM",
  flags: SEARCH_FLAGS,
  details: DETAILS,
  exits: "0 none found, 1 found, 2 bad usage or helpers, or a compile error",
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
    const searching = { ...settings, given, onStop, expectsFailure: true };
    return withJudge(task, searching, (judge, open) => {
      const notes = from && open.tests[0].notes || [];
      const lines = [...planLines(plan), ...notes, ...task.summary ?? []];
      for (const line of lines) say(escapeControls(line));
      if (settings.sanitize) say(sanitizeNote(judge.limits));
      stress = new Stress(plan, open, seed, searchSeconds);
      return stress.run(judge);
    });
  },
};

/** One run of the command: it searches, shrinks, reports and saves. */
class Stress {
  #search: Search<Result> | undefined;
  #first: Failure<Result> | undefined;
  #isSaved = false;
  /** Of the runs whose output nothing could check. */
  #slowest: { seconds: number; origin?: string } | undefined;

  constructor(
    private plan: Plan,
    private task: OpenTask,
    private seed: number,
    private seconds: number,
  ) {}

  async run(judge: Judge): Promise<number> {
    const search = this.#search = this.#searchWith(judge);
    const skips = await this.#find(search);
    await judge.confirm(this.task, search.best);
    if (search.best) {
      await search.faults.survive(() => this.#shrink(judge, search, skips));
      this.save();
      return 1;
    }
    const inputs = plural(search.runs, "input");
    const title = `${tint("No failure", true)} in ${inputs}`;
    const seed = this.task.isRepeatable()
      ? `seed ${this.seed}`
      : "the generator ignores its seed";
    say(
      (this.task.isEndless ? `${title} (${seed})` : title) +
        leftOutCount(this.plan),
      ...this.#uncheckedNotes(judge),
      ...skips,
      ...this.task.notes("AC"),
      ...judge.notes(),
    );
    return 0;
  }

  /** Saves the smallest failure so far, if there is one, and only once. */
  save(): void {
    const search = this.#search;
    if (!search?.best || this.#isSaved) return;
    this.#isSaved = true;
    // Before any text, which a terminal that has hung up would refuse.
    const { path, lines } = saveFailure(this.plan, search.best);
    say(
      ...search.faults.notes(),
      ...this.#timeNotes(search, path),
      ...this.#repeatNotes(path),
      ...lines,
    );
  }

  get #shrinkSeconds(): number {
    return Math.max(this.seconds, BUDGET.leastShrinking);
  }

  #searchWith(judge: Judge): Search<Result> {
    const transcripts = new Set<Transcript | undefined>();
    const search: Search<Result> = new Search(async (question) => {
      for (const transcript of transcripts) {
        if (transcript === search.best?.result.talk?.transcript) continue;
        transcript?.discard();
        transcripts.delete(transcript);
      }
      const stage = search.best
        ? `Shrinking a failure of ${search.best.tokens} tokens`
        : "Searching";
      progress(`${stage}: run ${search.runs}`);
      const result = await judge.test(question, true);
      transcripts.add(result.talk?.transcript);
      const { seconds, isUnchecked } = result;
      const isSlowest = seconds > (this.#slowest?.seconds ?? -1);
      if (isUnchecked && question.answer === "none" && isSlowest) {
        this.#slowest = { seconds, origin: search.lastInput?.origin };
      }
      return result.verdict === "AC" ? undefined : result;
    }, (input) => judge.runAhead(input));
    return search;
  }

  #uncheckedNotes({ limits }: Judge): string[] {
    if (!this.#slowest) return [];
    const { seconds, origin = "the input that you gave" } = this.#slowest;
    const took = seconds.toFixed(3);
    return [
      "Outputs were not checked, so this rules out only crashes and limits. To check them, give --reference or --checker.",
      `The slowest run took ${took} s of ${limits.seconds} s, on ${origin}.`,
    ];
  }

  /** Returns what to say of the inputs that were skipped. */
  async #find(search: Search<Result>): Promise<string[]> {
    const tests = this.task.search(this.seed);
    const staysLarge = ({ verdict }: Result): boolean =>
      verdict === "TLE" || verdict === "MLE";
    try {
      if (this.task.isEndless) {
        await search.find(tests, this.seconds, this.plan.tests?.length);
      } else await search.findInAll(tests, staysLarge, this.#shrinkSeconds);
      return skipNotes({ tooSlow: search.skips, unanswered: 0 }, search.runs);
    } catch (error) {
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

  async #shrink(
    judge: Judge,
    search: Search<Result>,
    skips: readonly string[],
  ): Promise<void> {
    const { faults } = search;
    const first = this.#first = search.best!;
    announce(`Found a failure (${first.result.verdict}). Shrinking it ...`);
    const { reference } = first.question;
    if (reference && first.result.verdict === "WA") expectToDoubt(reference);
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
    say(
      headline(search.runsToFind, first, last, search.cutShort !== undefined),
      ...await faults.survive(() => describeFailure(last)) ?? [],
    );
    const rest = [
      ...await explainFailure(judge, last, faults),
      ...skips,
      ...this.task.notes(last.result.verdict),
      ...judge.notes(),
      ...shrinker.notes(last.result.verdict),
      ...whyFixed ? [whyFixed] : [],
    ];
    if (rest.length > 0) say(...rest);
  }

  /** The flags that start this search again. */
  get #start(): Call["flags"] {
    const seed = this.task.isEndless ? `${this.seed}` : undefined;
    return { from: this.plan.call.flags.from, seed };
  }

  #repeatNotes(saved: string): string[] {
    if (!this.task.isRepeatable()) {
      return [
        "The generator ignores its seed, so this search would not repeat.",
        `Try the input again: ${stressLine(this.plan, { from: saved })}`,
      ];
    }
    const { from, seed } = this.#start;
    const { seconds } = this.plan.call.flags;
    return [`Repeat: ${stressLine(this.plan, { from, seconds, seed })}`];
  }

  #timeNotes({ cutShort, best }: Search<Result>, saved: string): string[] {
    if (!cutShort || best!.input.shrinker.whyFixed()) return [];
    if (cutShort === "stuck" && best!.result.verdict === "TLE") {
      return ["The smaller inputs that were tried ran in time."];
    }
    const when = cutShort === "shrinking"
      ? "while the input was still getting smaller"
      : "before every edit had been tried";
    // A saved file has no draws to edit.
    const startsAgain = best!.input.shrinker.kind === "draws" ||
      best === this.#first;
    const start = startsAgain ? this.#start : { from: saved };
    const seconds = `${4 * this.#shrinkSeconds}`;
    return [
      `Time ran out ${when}.`,
      `Go on: ${stressLine(this.plan, { ...start, seconds })}`,
    ];
  }
}
