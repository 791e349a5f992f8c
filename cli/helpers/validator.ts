// A program that says whether its stdin is a valid input, under the trial of trial.ts.
import type { Run } from "../programs/run/run.ts";
import type { Helper, HelperFault, RunOptions } from "./helper.ts";
import { lastLinesOf } from "./reply.ts";
import { hasSameGist, runTrial, type TrialCase } from "./trial.ts";
import { nonsenseFor } from "./bad_outputs.ts";

const BRIEF = { isBrief: true };

/** Whether a text is a valid input. */
export type ValidityCheck = (input: Uint8Array) => Promise<boolean>;

export class Validator {
  constructor(
    readonly helper: Helper,
    /** The exit codes for "valid". */
    private codes: readonly number[],
    private args: readonly string[] = [],
  ) {}

  withArgs(args: readonly string[]): Validator {
    return new Validator(this.helper, this.codes, args);
  }

  async findFault(
    input: Uint8Array,
    subject: string,
    options: RunOptions = {},
  ): Promise<HelperFault | undefined> {
    const run = await this.#run(input, options);
    if (run.exceeded) return this.helper.failure(run, subject);
    if (this.#accepts(run)) return undefined;
    const what = `rejects ${subject} (${run.crash ?? "exit code 0"})`;
    return this.helper.fault(what, run, this.convention);
  }

  get convention(): string {
    const codes = this.codes.join(" or ");
    return `A validator exits ${codes} if its stdin is a valid input.`;
  }

  /** Whether it rejects some nonsense, an empty text, or `valid` when that is cut off. */
  async canReject(valid: Uint8Array): Promise<boolean> {
    const trialCase = (input: Uint8Array): TrialCase => ({
      name: "an input",
      show: () => this.#wordsFor(input, input === valid ? {} : BRIEF),
    });
    const cutOff = valid.subarray(0, valid.length / 2);
    const badCases = [cutOff, new Uint8Array(0), ...nonsenseFor(valid)].map(
      trialCase,
    );
    const { rejections, complaint } = await runTrial(
      badCases,
      trialCase(valid),
      (said, ofValid) => !hasSameGist(said, ofValid),
    );
    return !complaint && rejections.includes(true);
  }

  /** Other words than those for `valid` may be a rejection that lacks its exit code. */
  async validityCheck(valid: Uint8Array): Promise<ValidityCheck> {
    const usual = await this.#wordsFor(valid, {});
    return async (input) => {
      const said = await this.#wordsFor(input, BRIEF);
      return said !== undefined && hasSameGist(said, usual ?? said);
    };
  }

  async #wordsFor(
    input: Uint8Array,
    options: RunOptions,
  ): Promise<string | undefined> {
    const run = await this.#run(input, options);
    // Some print a line for each case, so only the last is their verdict.
    return this.#accepts(run) ? lastLinesOf(run, 1) : undefined;
  }

  #run(input: Uint8Array, options: RunOptions): Promise<Run> {
    return this.helper.run(input, { ...options, args: this.args });
  }

  #accepts({ exceeded, exitCode }: Run): boolean {
    return !exceeded && this.codes.includes(exitCode);
  }
}
