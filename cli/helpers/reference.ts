import { cleanText, isBlank } from "../io/text.ts";
import type { Run } from "../programs/run/run.ts";
import { findDifference } from "./checkers/words.ts";
import { type Helper, HelperFault, type RunOptions } from "./helper.ts";
import { Timeouts } from "./timeouts.ts";

/** A program that is trusted to be right. */
export class Reference {
  /** Whether any answer has had something in it. */
  hasPrinted = false;
  #timeouts: Timeouts;

  constructor(readonly helper: Helper) {
    this.#timeouts = new Timeouts(helper);
  }

  /** As `answer`, but it returns its fault. */
  async attempt(
    ...args: Parameters<Reference["answer"]>
  ): Promise<Uint8Array | HelperFault | undefined> {
    try {
      return await this.answer(...args);
    } catch (error) {
      if (error instanceof HelperFault) return error;
      throw error;
    }
  }

  /** Nothing, if it is too slow. */
  async answer(
    input: Uint8Array,
    subject: string,
    options: RunOptions = {},
  ): Promise<Uint8Array | undefined> {
    const run = await this.#runUnlessSlow(input, options);
    if (!run) return undefined;
    if (run.exceeded || run.crash) throw this.helper.failure(run, subject);
    const rejection = run.talk?.rejection;
    if (rejection) {
      throw this.helper.fault(`is rejected on ${subject}: ${rejection}`);
    }
    const [file] = run.filesWritten;
    if (run.stdout.length === 0 && file && !run.outputFile) {
      throw this.helper.fault(
        `wrote ${file}, and not stdout, on ${subject}`,
        run,
        "If it should use files, name them with --input-file and --output-file.",
      );
    }
    if (run.printed && findDifference(cleanText(run.stdout), run.printed)) {
      throw this.helper.fault(
        `wrote ${run.outputFile}, and printed something else, on ${subject}`,
        undefined,
        "If that file is its output, name it with --output-file. If it is not, do not write it.",
      );
    }
    const answer = cleanText(run.stdout);
    this.hasPrinted ||= !isBlank(answer);
    return answer;
  }

  async #runUnlessSlow(
    input: Uint8Array,
    options: RunOptions,
  ): Promise<Run | undefined> {
    const { helper } = this;
    const seconds = helper.secondsFor(options);
    // A brief run's limit is never the same twice, and a conversation has two sides.
    const isRecorded = !options.stage &&
      seconds === helper.secondsFor({ seconds: options.seconds });
    const record = isRecorded
      ? await this.#timeouts.recordOf(input, seconds)
      : undefined;
    if (record?.hasTimedOut) return;
    const run = await helper.run(input, options);
    if (run.exceeded !== "time") return run;
    await record?.noteTimeout();
  }
}
