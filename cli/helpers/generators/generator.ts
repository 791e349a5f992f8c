// Runs the user's generator, with its own random seeds and draws or with ours.
import { Queue } from "../../io/queue.ts";
import { cleanText, hashOf, isBlank } from "../../io/text.ts";
import type { Run } from "../../programs/run/run.ts";
import type { Drawn, Printed } from "../../shrinking/draw_editor.ts";
import {
  buildsOf,
  type HelperProgram,
  type Site,
  withAnyCompiler,
} from "../build.ts";
import { Helper, type RunOptions } from "../helper.ts";
import { describeCall, placesSeed, SEEDINGS, withPlacedSeed } from "./calls.ts";
import { buildWithHooks, type Hooked } from "./hooks.ts";
import { GeneratorOutput } from "./output.ts";
import type { TapeReport, TapeRequest } from "./tape.ts";

/** Draws past these cannot be edited. They take 32 MB. */
const MOST_REPORTED = 2 ** 22;
/** How far off to look for a seed that gives another input. */
const OTHER_SEEDS = [1, 2, 10, 1000];
/** The clock of a second run is this far ahead, where we can set it. */
const LATER_SECONDS = 1000;
/** Random sizes would hardly double with each of these. */
const SIZES = [4, 20, 100, 500, 2500];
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
  #areSeedsOurs = false;
  #seeding = SEEDINGS[0];
  #settling: Promise<void> | undefined;
  /** Runs made while settling, which need not be made again. */
  #spare = new Map<number, GeneratorRun>();
  /** Runs take turns, since they share the tape and the folder. */
  #queue = new Queue();

  private constructor(
    readonly helper: Helper,
    private hooked: Hooked,
    private output: GeneratorOutput,
  ) {}

  static async build(source: HelperProgram, site: Site): Promise<Generator> {
    const { text, choice } = source;
    const builds = buildsOf(source, site);
    const hooked = await withAnyCompiler(
      builds,
      site,
      () => buildWithHooks(builds),
    );
    const { program } = hooked;
    const command = placesSeed(text)
      ? withPlacedSeed(program.command)
      : program.command;
    const helper = new Helper(
      "gen",
      text,
      builds,
      { ...program, command },
      undefined,
      choice,
    );
    const output = new GeneratorOutput(helper, site.files?.input);
    return new Generator(helper, hooked, output);
  }

  async print(seed: number, stop?: AbortSignal): Promise<Uint8Array> {
    await (this.#settling ??= this.#settle(seed));
    const { run } = this.#spare.get(seed) ??
      await this.#run(seed, {}, { stop });
    this.#spare.delete(seed);
    const call = this.describeCall(seed);
    if (run.exceeded || run.crash) {
      const advice = run.exceeded ? [call, ONE_INPUT] : [call];
      throw this.helper.failure(run, `seed ${seed}`, advice.join("\n"));
    }
    const bytes = cleanText(run.stdout);
    if (isBlank(bytes)) {
      throw this.helper.fault(`printed nothing for seed ${seed}`, run, call);
    }
    return bytes;
  }

  describeCall(seed: number): string {
    return describeCall(this.helper.text, seed, this.#seeding);
  }

  /** Whether its inputs grow with its last argument, which it may then take for a size. */
  async takesSeedForSize(): Promise<boolean> {
    if (placesSeed(this.helper.text)) return false;
    let last = 0;
    for (const seed of SIZES) {
      const { run } = await this.#run(seed, {}, { isBrief: true });
      if (run.stdout.length < Math.max(seed, 2 * last)) return false;
      last = run.stdout.length;
    }
    return true;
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
      ...this.hooked.notes,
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

  /** Leaves a generator that follows its seed alone, and takes over any other. */
  async #settle(seed: number): Promise<void> {
    const first = await this.#findSeeding(seed);
    this.#spare.set(seed, first);
    if (first.run.crash || first.run.exceeded) return;
    this.isRepeatable = await this.#followsSeed(seed, first);
    if (!this.isRepeatable) await this.#tryStdin(seed);
    if (this.isRepeatable || !this.hasDraws) return;
    this.#areSeedsOurs = true;
    const owned = await this.#sample(seed);
    this.#spare = new Map([[seed, owned]]);
    this.isRepeatable = await this.#followsSeed(seed, owned);
  }

  /** C reads an empty stdin without a word, so we see whether it follows a seed there. */
  async #tryStdin(seed: number): Promise<void> {
    const seeding = this.#seeding;
    const spare = this.#spare;
    if (seeding.isOnStdin) return;
    this.#seeding = { ...seeding, isOnStdin: true };
    const result = await this.#sample(seed);
    this.#spare = new Map([[seed, result]]);
    this.isRepeatable = await this.#followsSeed(seed, result);
    if (this.isRepeatable) return;
    this.#seeding = seeding;
    this.#spare = spare;
  }

  /** If it fails in every way, the first way is the one to report. */
  async #findSeeding(seed: number): Promise<GeneratorRun> {
    const choices = SEEDINGS.filter(({ isArgument }) =>
      isArgument || !placesSeed(this.helper.text)
    );
    let first: GeneratorRun | undefined;
    for (const seeding of choices) {
      this.#seeding = seeding;
      const result = await this.#sample(seed);
      if (result.run.exceeded || !result.run.crash) return result;
      first ??= result;
    }
    this.#seeding = choices[0];
    return first!;
  }

  /** Another seed must change the run, and the first must bring it back. */
  async #followsSeed(seed: number, first: GeneratorRun): Promise<boolean> {
    const mark = markOf(first);
    for (const step of OTHER_SEEDS) {
      const other = await this.#sample(seed + step);
      if (step === 1) this.#spare.set(seed + 1, other);
      if (markOf(other) === mark) continue;
      return markOf(await this.#sample(seed, LATER_SECONDS)) === mark;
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
    const { tape } = this.hooked;
    return this.#queue.add(async () => {
      const { isArgument, isOnStdin } = this.#seeding;
      tape?.write({ ...request, seeds: this.#areSeedsOurs ? seed : undefined });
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
