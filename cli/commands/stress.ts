import { BUDGET } from "../io/budget.ts";
import { dirname } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { MAX_SEED } from "../tasks/kit/suite.ts";
import { makeFolder, refuseIfTaken } from "../io/files.ts";
import { explain, Refusal } from "../io/refusal.ts";
import { progress, say, tint } from "../io/terminal.ts";
import type { Failure } from "../judging/descent.ts";
import { type Judge, type Result, withJudge } from "../judging/judge.ts";
import { Search } from "../judging/search.ts";
import { describeFailure, headline } from "../report/search.ts";
import { skipNotes } from "../report/skips.ts";
import type { OpenTask } from "../tasks/task.ts";
import type { Call, Command } from "../usage/command.ts";
import { integerFlag, secondsFlag } from "../usage/values.ts";
import {
  DETAILS,
  HELPER_FLAGS,
  PROGRAM_FLAGS,
  sanitizeNote,
  settingsOf,
  stressLine,
} from "./flags.ts";
import { saveInput } from "./saving.ts";
import { taskOf } from "./task.ts";

export const command: Command = {
  about: "search for an input that your program fails on, and shrink it",
  operands: "[ID] PROGRAM",
  flags: {
    "seed N": "where the search starts (default: random, and shown)",
    "seconds S": `how long to search (default ${BUDGET.search})`,
    "from TEST": "try this first: a test that `judge` names, or a file",
    "out FILE": "where to save the input (default [ID-]failure.in)",
    ...PROGRAM_FLAGS,
    "gen FILE":
      'with no ID: prints an input; "FILE ARGS" gets ARGS, then a seed',
    ...HELPER_FLAGS,
  },
  details: DETAILS,
  exits: "0 none found, 1 found, 2 bad usage or helpers, or a compile error",
  example: "ropeway mine.py --seconds 10",
  async run(call): Promise<number> {
    const task = await taskOf(call, [["gen", "from"], ["reference"]], true);
    const settings = settingsOf(task, call);
    const seed = integerFlag(call, "seed", 0, MAX_SEED) ??
      1 + Math.floor(Math.random() * 1e6);
    const seconds = secondsFlag(call, "seconds") ?? BUDGET.search;
    const { out, from: given } = call.flags;
    if (out !== undefined) {
      refuseIfTaken(out);
      await makeFolder(dirname(out));
    }
    let stress: Stress | undefined;
    const onStop = (): unknown => stress?.save();
    return withJudge(task, { ...settings, given, onStop }, (judge, open) => {
      const notes = given && open.tests[0].notes || [];
      for (const line of [...notes, ...task.summary ?? []]) {
        say(escapeControls(line));
      }
      if (settings.sanitize) say(sanitizeNote(judge.limits));
      stress = new Stress(call, task.id, open, seed, seconds);
      return stress.run(judge);
    });
  },
};

/** One run of the command: it searches, shrinks, reports and saves. */
class Stress {
  #search: Search<Result> | undefined;
  #first: Failure<Result> | undefined;
  #saving: Promise<void> | undefined;

  constructor(
    private call: Call,
    private id: string | null,
    private task: OpenTask,
    private seed: number,
    private seconds: number,
  ) {}

  async run(judge: Judge): Promise<number> {
    const search = this.#search = searchWith(judge);
    try {
      await search.find(
        this.task.search(this.seed),
        this.task.isEndless ? this.seconds : Infinity,
      );
    } catch (error) {
      const saved = await saveFaultyInput(search, this.call.flags.out);
      throw new Refusal([explain(error), ...saved].join("\n"));
    }
    const skips = skipNotes(search.skips, search.runs);
    if (search.best) {
      await search.faults.survive(() => this.#shrink(judge, search, skips));
      await this.save();
      return 1;
    }
    const count = plural(search.runs, "input");
    const title = tint("No failure", true);
    const seed = this.task.isRepeatable()
      ? `seed ${this.seed}`
      : "the generator ignores its seed";
    say(
      `${title} in ${count} (${seed})`,
      ...skips,
      ...await this.task.notes("AC"),
      ...judge.notes(),
    );
    return 0;
  }

  /** Saves the smallest failure so far, if there is one, and only once. */
  save(): Promise<void> | undefined {
    const search = this.#search;
    return search?.best && (this.#saving ??= this.#save(search));
  }

  async #shrink(
    judge: Judge,
    search: Search<Result>,
    skips: readonly string[],
  ): Promise<void> {
    const { faults, runs } = search;
    const first = this.#first = search.best!;
    judge.expectDiagnosis(first.question, first.result);
    const allowed = Math.max(this.seconds, BUDGET.leastShrinking);
    const most = this.call.flags.seconds ? allowed : BUDGET.mostShrinking;
    const fresh = this.task.shortTests(this.seed);
    await faults.survive(async () => {
      await first.input.buildHelpers?.();
      await search.minimise(fresh, allowed, most);
    });
    const last = search.best!;
    say(
      headline(runs, first, last, search.cutShort !== undefined),
      ...await describeFailure(judge, last, faults),
      ...skips,
      ...await faults.survive(() => this.task.notes(last.result.verdict)) ?? [],
      ...judge.notes(),
      ...last.input.notes?.() ?? [],
    );
  }

  async #save(search: Search<Result>): Promise<void> {
    const { id } = this;
    const { out } = this.call.flags;
    const stem = id ? `${id}-failure` : "failure";
    // Before any text, which a terminal that has hung up would refuse.
    const path = await saveInput(search.best!.bytes, stem, out);
    const faulty = await search.faults.survive(() => saveFaultyInput(search));
    say(
      ...search.faults.notes(),
      ...faulty ?? [],
      ...this.#timeNotes(search, path),
      ...this.#repeatNotes(path),
      `Saved the input to ${path}`,
    );
  }

  #repeatNotes(saved: string): string[] {
    if (!this.task.isRepeatable()) {
      return [
        "The generator ignores its seed, so this search would not repeat.",
        `Try the input again: ${stressLine(this.call, { from: saved })}`,
      ];
    }
    const { from, seconds } = this.call.flags;
    const flags = { from, seconds, seed: `${this.seed}` };
    return [`Repeat: ${stressLine(this.call, flags)}`];
  }

  #timeNotes({ cutShort, best }: Search<Result>, saved: string): string[] {
    if (!cutShort) return [];
    const when = cutShort === "shrinking"
      ? "while the input was still getting smaller"
      : "before every edit had been tried";
    const seconds = `${4 * Math.max(this.seconds, BUDGET.leastShrinking)}`;
    const { from } = this.call.flags;
    // A saved file has no draws to edit, and no answer beside it.
    const startsAgain =
      !this.#first?.input.buildHelpers && this.#first?.input.call ||
      best === this.#first;
    const start = startsAgain
      ? { from, seed: `${this.seed}` }
      : { from: saved };
    const line = stressLine(this.call, { ...start, seconds });
    return [`Time ran out ${when}.`, `Go on: ${line}`];
  }
}

function searchWith(judge: Judge): Search<Result> {
  const search: Search<Result> = new Search(async (question) => {
    const stage = search.best
      ? `Shrinking a failure of ${search.best.tokens} tokens`
      : "Searching";
    progress(`${stage}: run ${search.runs}`);
    const result = await judge.test(question, true);
    return result.verdict === "AC" ? undefined : result;
  });
  return search;
}

async function saveFaultyInput(
  { faultyInput }: Search<Result>,
  out?: string,
): Promise<string[]> {
  if (!faultyInput) return [];
  const path = await saveInput(faultyInput.bytes, "helper-fault", out);
  return [
    faultyInput.call!,
    `Saved the input of ${faultyInput.origin} to ${path}`,
  ];
}
