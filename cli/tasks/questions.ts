// Finds the answer to an input of the user's problem, and what checks an output.
import { findDifference } from "../helpers/compare.ts";
import type { Reference } from "../helpers/reference.ts";
import { AnswerTrust, type CheckerTrust } from "../helpers/trust.ts";
import { isBlank } from "../io/text.ts";
import type { Question, Verdict } from "./task.ts";

export class Questions {
  #answers = new AnswerTrust();

  constructor(
    readonly reference: Reference | undefined,
    private checker: CheckerTrust | undefined,
    private tolerance: number | undefined,
    /** Other inputs, on which to try a reference that prints nothing. */
    private others: () => AsyncIterable<Uint8Array>,
  ) {}

  /** Asks the reference. `subject` is what a message calls the input. */
  async solve(
    input: Uint8Array,
    subject: string,
    isEdit = false,
  ): Promise<Question> {
    const answer = await this.reference!.answer(input, subject, isEdit);
    return answer ? this.withAnswer(input, answer, subject) : unanswered(input);
  }

  withAnswer(input: Uint8Array, answer: Uint8Array, subject: string): Question {
    this.#answers.add(input, answer);
    const compare = (output: Uint8Array): ReturnType<typeof findDifference> =>
      findDifference(answer, output, {
        absolute: this.tolerance,
        relative: this.tolerance,
      });
    const whyWrong: Question["whyWrong"] = async (output) => {
      if (this.checker) {
        return this.checker.whyWrong({ input, output, answer }, subject);
      }
      const difference = compare(output);
      if (difference && isBlank(answer)) await this.#insistOnOutput();
      return difference?.message;
    };
    return {
      inputBytes: input,
      answerBytes: answer,
      unit: "word",
      whyWrong,
      firstDifference: (output) => compare(output)?.index ?? 0,
      plan: () => [],
    };
  }

  async notes(verdict: Verdict): Promise<string[]> {
    const notes = this.checker?.notes(verdict === "WA") ?? [];
    if (verdict !== "AC") return notes;
    await this.#insistOnOutput();
    return [...this.#answers.notes(), ...notes];
  }

  /** A checker may need no answer, and then the reference may be silent. */
  async #insistOnOutput(): Promise<void> {
    if (!this.reference || this.checker) return;
    await this.#answers.insistOnOutput(this.reference, this.others());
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
