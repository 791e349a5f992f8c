// Runs the user's generator, with its own random seeds and draws or with ours.
import type { Doubt } from "../../doubts/doubt.ts";
import { TimeUp } from "../../io/budget.ts";
import { Queue } from "../../io/queue.ts";
import { cleanText, hashOf, isBlank } from "../../io/text.ts";
import type { Run } from "../../programs/run/run.ts";
import type { Drawn, Printed } from "../../shrinking/draw_editor.ts";
import { buildHelperBy, type HelperProgram, type Site } from "../build.ts";
import type { Helper, RunOptions } from "../helper.ts";
import { describeCall, placesSeed, SEEDINGS } from "./calls.ts";
import { buildWithHooks, type Hooked } from "./hooks.ts";
import { GeneratorOutput } from "./output.ts";
import type { TapeReport, TapeRequest } from "./tape.ts";

/** Draws past these cannot be edited. They take 32 MB. */
const MOST_REPORTED = 2 ** 22;
/** How far off to look for a seed that gives another input. */
const OTHER_SEEDS = [1, 2, 10, 1000];
/** The clock of a second run is this far ahead, where we can set it. */
const LATER_SECONDS = 1000;
/** Ten seeds from each of these show how large its inputs get with such a seed. */
const SEED_STEPS = [1, 300, 9000];
/** Chance would hardly make the largest of ten inputs grow this much, twice. */
const GROWTH = 8;
const SLOW_SECONDS = 0.3;
const ONE_INPUT =
  "A generator should make one input and stop. upsolve itself runs the programs and compares their outputs.";

interface GeneratorRun {
  readonly run: Run;
  readonly report?: TapeReport;
}

export class Generator {
  /** Whether a seed fixes its input, by its own doing or by ours. */
  isRepeatable = true;
  /** Whether our hooks see its random draws. */
  hasDraws = false;
  #seeding = SEEDINGS[0];
  /** It gives an input, but takes so long that our checks of it may be cut short. */
  #isSlow = false;
  #settling: Promise<Run | undefined> | undefined;
  /** Runs take turns, since they share the tape and the folder. */
  #queue = new Queue();

  private constructor(
    readonly helper: Helper<Hooked>,
    private output: GeneratorOutput,
    private isTimeUp: () => boolean = () => false,
  ) {}

  static async build(source: HelperProgram, site: Site): Promise<Generator> {
    const helper = await buildHelperBy(buildWithHooks, source, site);
    const output = new GeneratorOutput(helper, site.files?.input);
    return new Generator(helper, output, site.isTimeUp);
  }

  async print(seed: number, stop?: AbortSignal): Promise<Uint8Array> {
    const isFirst = !this.#settling;
    const earlier = await (this.#settling ??= this.#settle(seed));
    const run = isFirst && earlier || (await this.#run(seed, {}, { stop })).run;
    if (run.exceeded || run.crash) throw this.#failure(run, seed);
    const bytes = cleanText(run.stdout);
    if (!isBlank(bytes)) return bytes;
    const call = this.describeCall(seed);
    throw this.helper.fault(`printed nothing for seed ${seed}`, run, call);
  }

  describeCall(seed: number): string {
    return describeCall(this.helper.text, seed, this.#seeding);
  }

  /** A doubt, if an input of this many bytes came of a seed that it takes for a size. */
  async checkSeed(seed: number, bytes: number): Promise<Doubt | undefined> {
    const { text: file } = this.helper;
    if (placesSeed(file) || !await this.#growsWithSeed(bytes)) return undefined;
    return {
      kind: "seed as size",
      file,
      seed,
      isOnStdin: this.#seeding.isOnStdin,
      subjects: ["generator"],
      affects: "failures",
    };
  }

  async #growsWithSeed(bytes: number): Promise<boolean> {
    const [small, middling, large] = SEED_STEPS;
    const least = await this.#mostBytesFrom(small, bytes);
    if (least >= bytes) return false;
    const more = await this.#mostBytesFrom(middling, Infinity);
    return more >= GROWTH * least &&
      await this.#mostBytesFrom(large, GROWTH * more) >= GROWTH * more;
  }

  /** The largest input of ten seeds, or the first that is `enough`. */
  async #mostBytesFrom(first: number, enough: number): Promise<number> {
    let most = 1;
    for (let seed = first; seed < first + 10 && most < enough; seed++) {
      const { run } = await this.#run(seed, {}, { isBrief: true });
      most = Math.max(most, run.exceeded ? Infinity : run.stdout.length);
    }
    return most;
  }

  /** What we assumed of it. */
  notes(): string[] {
    const { isArgument, isOnStdin } = this.#seeding;
    return [
      ...isArgument ? [] : [
        "The generator fails with a seed as its last argument, so it ran without one.",
      ],
      ...isOnStdin
        ? ["The generator reads stdin, so it was given the seed there."]
        : [],
      ...this.output.notes,
      ...this.helper.program.notes ?? [],
      ...this.helper.notes(),
    ];
  }

  /** The draws behind the input of `seed`, if they can be edited. */
  async record(seed: number): Promise<Drawn | undefined> {
    const { report } = await this.#run(seed, { mostReported: MOST_REPORTED });
    const draws = report?.draws;
    return draws && { draws, generate: (edits) => this.#replay(seed, edits) };
  }

  /** What it prints for edited draws. To hang, crash or print nothing is to refuse. */
  async #replay(
    seed: number,
    request: TapeRequest,
  ): Promise<Printed | undefined> {
    const mostReported = Math.min(request.mostDraws ?? Infinity, MOST_REPORTED);
    const { run, report } = await this.#run(
      seed,
      { ...request, mostReported },
      { isBrief: true },
    );
    if (run.crash || run.exceeded || isBlank(run.stdout) || !report?.draws) {
      return undefined;
    }
    return { bytes: cleanText(run.stdout), draws: report.draws };
  }

  #failure(run: Run, seed: number): Error {
    const call = this.describeCall(seed);
    const advice = run.exceeded ? `${call}\n${ONE_INPUT}` : call;
    return this.helper.failure(run, `seed ${seed}`, advice);
  }

  /**
   * Leaves a generator that follows its seed alone, and takes over any other. If
   * the search's time runs out first, this returns the run that it has for `seed`.
   */
  async #settle(seed: number): Promise<Run | undefined> {
    const first = await this.#findSeeding(seed);
    this.#isSlow = first.run.seconds > SLOW_SECONDS &&
      !isBlank(first.run.stdout);
    const working = this.#seeding;
    try {
      await this.#chooseSeeding(seed, first);
    } catch (error) {
      if (!(error instanceof TimeUp)) throw error;
      this.#seeding = working;
      return first.run;
    }
  }

  async #chooseSeeding(seed: number, first: GeneratorRun): Promise<void> {
    const working = this.#seeding;
    if (await this.#followsSeed(seed, first)) return;
    // C reads an empty stdin without a word, so we see whether it follows a seed there.
    this.#seeding = { ...working, isOnStdin: true };
    if (!working.isOnStdin && await this.#followsSeed(seed)) return;
    this.#seeding = { ...working, isForced: true };
    this.isRepeatable = this.hasDraws && await this.#followsSeed(seed);
  }

  /** If it fails in every way, the first way is the one to report. */
  async #findSeeding(seed: number): Promise<GeneratorRun> {
    let first: Error | undefined;
    for (const seeding of SEEDINGS) {
      if (!seeding.isArgument && placesSeed(this.helper.text)) break;
      this.#seeding = seeding;
      const result = await this.#sample(seed);
      if (result.run.exceeded) throw this.#failure(result.run, seed);
      if (!result.run.crash) return result;
      first ??= this.#failure(result.run, seed);
    }
    throw first;
  }

  /** Another seed must change the run, and the first must bring it back. */
  async #followsSeed(seed: number, first?: GeneratorRun): Promise<boolean> {
    const markFor = async (seed: number, ahead?: number): Promise<string> => {
      if (this.#isSlow && this.isTimeUp()) throw new TimeUp();
      return markOf(await this.#sample(seed, ahead));
    };
    const mark = first ? markOf(first) : await markFor(seed);
    for (const step of OTHER_SEEDS) {
      if (await markFor(seed + step) === mark) continue;
      return await markFor(seed, LATER_SECONDS) === mark;
    }
    return false;
  }

  async #sample(seed: number, secondsAhead = 0): Promise<GeneratorRun> {
    const result = await this.#run(seed, { mostReported: 1, secondsAhead });
    this.hasDraws ||= result.report !== undefined;
    return result;
  }

  #run(
    seed: number,
    request: TapeRequest = {},
    options: RunOptions = {},
  ): Promise<GeneratorRun> {
    const { tape } = this.helper.program;
    return this.#queue.add(async () => {
      const { isArgument, isOnStdin, isForced } = this.#seeding;
      tape?.write({ ...request, seeds: isForced ? seed : undefined });
      const input = new TextEncoder().encode(isOnStdin ? `${seed}\n` : "");
      const argument = isArgument ? seed : undefined;
      const run = this.output.read(
        await this.helper.run(input, { ...options, seed: argument }),
      );
      return { run, report: request.mostReported ? tape?.read() : undefined };
    });
  }
}

/** Two tiny inputs may be equal by chance, but then their draws still differ. */
function markOf({ run, report }: GeneratorRun): string {
  return `${hashOf(run.stdout)} ${report?.fingerprint}`;
}
