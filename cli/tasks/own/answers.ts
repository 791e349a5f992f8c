// Finds the answer to an input of the user's problem, and what checks an output.
import type { Files } from "../../helpers/checkers/testlib.ts";
import {
  type Difference,
  findDifference,
} from "../../helpers/checkers/words.ts";
import { AnswerTrust } from "../../helpers/checkers/trust.ts";
import { Refusal } from "../../io/refusal.ts";
import { isBlank } from "../../io/text.ts";
import type { Helpers } from "./toolbox.ts";
import type { GroupOptions } from "./setup.ts";
import type { Question, Verdict } from "../task.ts";

/** An input, with what a message calls it. */
export interface Subject {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly options: GroupOptions;
}

export class Questions {
  #answers = new AnswerTrust();

  constructor(
    private helpers: Helpers,
    private tolerance: number | undefined,
    /** Other inputs, on which to try a reference that prints nothing. */
    private others: () => AsyncIterable<Uint8Array>,
  ) {}

  /** Asks the reference. */
  async solve(subject: Subject, isEdit = false): Promise<Question> {
    const { bytes, name } = subject;
    const answer = await this.helpers.reference!.answer(bytes, name, isEdit);
    if (!answer) return unanswered(bytes);
    const question = this.withAnswer(subject, answer);
    if (this.helpers.outputValidators.length === 0) return question;
    // A package's .ans need not be an output, so the reference's may not serve.
    const whyWrong: Question["whyWrong"] = async (output) => {
      const reason = await question.whyWrong(output);
      if (!reason || !await question.whyWrong(answer)) return reason;
      throw new Refusal(
        `The output validator rejects the reference's own output on ${name}`,
      );
    };
    return { ...question, whyWrong };
  }

  withAnswer(subject: Subject, answer: Uint8Array): Question {
    const input = subject.bytes;
    this.#answers.add(input, answer);
    return {
      inputBytes: input,
      answerBytes: answer,
      unit: "word",
      whyWrong: (output) => this.#whyWrong({ input, output, answer }, subject),
      firstDifference: (output) =>
        this.#compare(answer, output, subject)?.index ?? 0,
      plan: () => [],
    };
  }

  async notes(verdict: Verdict): Promise<string[]> {
    const notes = this.helpers.checker?.notes(verdict === "WA") ?? [];
    if (verdict !== "AC" || this.helpers.outputValidators.length > 0) {
      return notes;
    }
    await this.#insistOnOutput();
    return [...this.#answers.notes(), ...notes];
  }

  async #whyWrong(files: Files, subject: Subject): Promise<string | undefined> {
    const { checker, outputValidators } = this.helpers;
    if (checker) return checker.whyWrong(files, subject.name);
    for (const validator of outputValidators) {
      const reason = await validator.whyWrong(
        files,
        subject.name,
        subject.options.checkerArgs,
      );
      if (reason) return reason;
    }
    if (outputValidators.length > 0) return undefined;
    const difference = this.#compare(files.answer, files.output, subject);
    if (difference && isBlank(files.answer)) await this.#insistOnOutput();
    return difference?.message;
  }

  #compare(
    answer: Uint8Array,
    output: Uint8Array,
    { options }: Subject,
  ): Difference | undefined {
    const { tolerance } = this;
    const given = tolerance === undefined
      ? {}
      : { absolute: tolerance, relative: tolerance };
    return findDifference(answer, output, { ...options.comparison, ...given });
  }

  /** A checker may need no answer, and then the reference may be silent. */
  async #insistOnOutput(): Promise<void> {
    const { reference, checker } = this.helpers;
    if (!reference || checker) return;
    await this.#answers.insistOnOutput(reference, this.others());
  }
}

function unanswered(input: Uint8Array): Question {
  return {
    inputBytes: input,
    answerBytes: new Uint8Array(0),
    isUnanswered: true,
    unit: "word",
    whyWrong: () => Promise.resolve(undefined),
    firstDifference: () => 0,
    plan: () => [],
  };
}
