// Runs the user's generator, with its own random draws or with ours.
import { cleanText, hashOf, isBlank } from "../../io/text.ts";
import type { Run } from "../../programs/runner.ts";
import type { Printed } from "../../shrinking/draw_editor.ts";
import { buildHelper, type Site } from "../build.ts";
import { generatorAdapter } from "./hooks.ts";
import { type Draws, Tape, type TapeReport, type TapeRequest } from "./tape.ts";
import type { Helper } from "../helper.ts";

/** Draws past these cannot be edited. They take 32 MB. */
const MOST_REPORTED = 2 ** 22;
/** How far off to look for a seed that gives another input. */
const OTHER_SEEDS = [1, 2, 10, 1000];
/** The clock of a second run is this far ahead, where we can set it. */
const LATER_SECONDS = 1000;

interface GeneratorRun {
  readonly run: Run;
  readonly report?: TapeReport;
}

export class Generator {
  /** Whether a seed fixes its input, by its own doing or by ours. */
  isRepeatable = true;
  /** Whether our hooks see its random draws. */
  hasDraws = false;
  #areDrawsOurs = false;
  #getsSeedOnStdin = false;
  #settling: Promise<void> | undefined;
  /** Runs made while settling, which need not be made again. */
  #spare = new Map<number, GeneratorRun>();
  /** Runs take turns, since they share the tape. */
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly helper: Helper,
    private site: Site,
    private tape?: Tape,
  ) {}

  static async build(text: string, site: Site): Promise<Generator> {
    const folder = await Deno.makeTempDir({ dir: site.runner.folder });
    const tape = new Tape(folder);
    const helper = await buildHelper(
      "gen",
      text,
      site,
      generatorAdapter(tape, folder, site.files),
    );
    return new Generator(helper, site, helper.program.env ? tape : undefined);
  }

  async print(seed: number): Promise<Uint8Array> {
    await (this.#settling ??= this.#settle(seed));
    const { run } = this.#spare.get(seed) ?? await this.#run(seed);
    this.#spare.delete(seed);
    this.helper.insist(run, `seed ${seed}`);
    const bytes = cleanText(run.stdout);
    if (isBlank(bytes)) {
      throw this.helper.fault(`printed nothing for seed ${seed}`, run);
    }
    return bytes;
  }

  /** The draws behind the input of `seed`. */
  async record(seed: number): Promise<Draws | undefined> {
    const { report } = await this.#run(seed, { mostReported: MOST_REPORTED });
    return report?.draws;
  }

  /** What it prints for edited draws. To hang, crash or print nothing is to refuse. */
  async replay(
    seed: number,
    request: TapeRequest,
  ): Promise<Printed | undefined> {
    const mostReported = Math.min(request.mostDraws ?? Infinity, MOST_REPORTED);
    const { run, report } = await this.#run(
      seed,
      { ...request, mostReported },
      true,
    );
    if (run.crash || run.exceeded || isBlank(run.stdout) || !report) {
      return undefined;
    }
    return { bytes: cleanText(run.stdout), draws: report.draws };
  }

  /** Leaves a generator that follows its seed alone, and takes over any other. */
  async #settle(seed: number): Promise<void> {
    let first = await this.#sample(seed);
    if (first.run.crash && !first.run.exceeded) {
      this.#getsSeedOnStdin = true;
      const second = await this.#sample(seed);
      // Otherwise, the crash had nothing to do with stdin.
      if (second.run.crash) this.#getsSeedOnStdin = false;
      else first = second;
    }
    this.#spare.set(seed, first);
    if (first.run.crash || first.run.exceeded) return;
    this.isRepeatable = await this.#followsSeed(seed, first);
    if (this.isRepeatable || !this.tape) return;
    this.#areDrawsOurs = true;
    const owned = await this.#sample(seed);
    this.#areDrawsOurs = this.hasDraws;
    if (!this.hasDraws) return;
    this.#spare = new Map([[seed, owned]]);
    this.isRepeatable = await this.#followsSeed(seed, owned);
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
    isBrief = false,
  ): Promise<GeneratorRun> {
    const result = this.#queue.then(async () => {
      const stream = this.#areDrawsOurs ? seed : undefined;
      this.tape?.write({ stream, ...request });
      const getsSeed = this.#getsSeedOnStdin || this.#areDrawsOurs;
      const input = new TextEncoder().encode(getsSeed ? `${seed}\n` : "");
      const output = this.site.files?.input;
      const files = this.tape || output
        ? { output, printsInput: true }
        : undefined;
      const run = await this.helper.run(input, { seed, files, isBrief });
      return {
        run,
        report: request.mostReported ? this.tape?.read() : undefined,
      };
    });
    this.#queue = result.catch(() => {});
    return result;
  }
}

/** Two tiny inputs may be equal by chance, but then their draws still differ. */
function markOf({ run, report }: GeneratorRun): string {
  return `${hashOf(run.stdout)} ${report?.fingerprint}`;
}
