// Finds the answer to an input of the user's problem, and watches the answers
// that verdicts rest on.
import type { Posed } from "../../helpers/checkers/checker.ts";
import { findDifference } from "../../helpers/checkers/words.ts";
import { unlessHelperFaults } from "../../helpers/helper.ts";
import type { Reference } from "../../helpers/reference.ts";
import { Refusal } from "../../io/refusal.ts";
import { hashOf, isBlank } from "../../io/text.ts";
import { type Question, unchecked, type Verdict } from "../task.ts";
import type { Rules, Toolbox } from "./setup.ts";
import type { StoredTest } from "./tests.ts";

/** This many different inputs with one answer are worth a note. */
const MANY_INPUTS = 10;
const SILENT = "printed nothing for every input, so it judges nothing. " +
  "If a test's answer really is empty, give the test an empty .ans file";

/** An input, with what a message calls it. */
export interface Subject {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly rules: Rules;
  readonly isEdit?: boolean;
  readonly stop?: AbortSignal;
}

export class Answers {
  #notes: string[] = [];
  #first: Uint8Array | undefined;
  /** The inputs so far, until one of them has another answer than the first. */
  #alike: Set<string> | undefined = new Set();
  /** A reference whose empty answer was compared with an output. */
  #doubted: Reference | undefined;

  constructor(
    private toolbox: Toolbox,
    /** A few other inputs, on which to try a reference that prints nothing. */
    private others: () => AsyncIterable<Uint8Array>,
  ) {}

  async fromReference(subject: Subject): Promise<Question> {
    const { bytes, name, isEdit, stop, rules: { checker } } = subject;
    const reference = await this.toolbox.reference();
    if (!reference) return this.#unanswered(subject);
    const posed = withNoAnswer(subject);
    const answer = await reference.answer(bytes, name, {
      isBrief: isEdit,
      stop,
      stage: checker.stageFor?.({ ...posed, isReference: true }),
    });
    if (answer) return this.#question(subject, answer, reference);
    const stage = checker.stageFor?.(posed);
    return { ...unchecked(bytes, "too slow"), stage };
  }

  /** Nothing, if there is no reference that answers it soon. */
  async ofReference(input: Uint8Array): Promise<Uint8Array | undefined> {
    try {
      const reference = await this.toolbox.reference();
      return await reference?.answer(input, "some of the cases", {
        isBrief: true,
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }

  async fromFile(
    subject: Subject,
    { pair, readAnswer }: StoredTest,
  ): Promise<Question> {
    if (!readAnswer) return this.fromReference(subject);
    if (pair.isFallback && await this.toolbox.reference()) {
      const question = await unlessHelperFaults(this.fromReference(subject));
      if (question && question.answer !== "too slow") return question;
      this.#notes.push(
        `The reference gave no answer for ${subject.name}, so ${pair.answer} was trusted.`,
      );
    }
    return this.#question(subject, await readAnswer());
  }

  notes(verdict: Verdict): string[] {
    if (verdict !== "AC") return this.#notes;
    const size = this.#alike?.size ?? 0;
    if (size < MANY_INPUTS || isBlank(this.#first!)) return this.#notes;
    return [
      ...this.#notes,
      `All ${size} different inputs have the same answer, so this pass says little.`,
    ];
  }

  /** A checker that is a program may need no answer. */
  #unanswered(subject: Subject): Question {
    const { checker } = subject.rules;
    const question = unchecked(subject.bytes, "none");
    if (checker.needsAnswer) return question;
    const posed = withNoAnswer(subject);
    return {
      ...question,
      stage: checker.stageFor?.(posed),
      whyWrong: (output, talk) => checker.whyWrong({ ...posed, output, talk }),
    };
  }

  #question(
    subject: Subject,
    answer: Uint8Array,
    reference?: Reference,
  ): Question {
    const { bytes: input, name, rules: { checker } } = subject;
    const stage = checker.stageFor?.({ name, input, answer });
    const whyWrong: Question["whyWrong"] = async (output, talk) => {
      const isAnswerOutput = reference !== undefined;
      const reason = await checker.whyWrong({
        name,
        input,
        output,
        answer,
        isAnswerOutput,
        talk,
      });
      this.#count(input, answer);
      if (checker.needsAnswer && isBlank(answer)) {
        this.#doubted ??= reference;
      }
      if (reason) await this.insistOnOutput();
      return reason;
    };
    return {
      inputBytes: input,
      answer,
      unit: "word",
      stage,
      whyWrong,
      firstDifference: (output) =>
        checker.firstDifference?.(answer, output) ??
          findDifference(answer, output)?.index ?? 0,
      plan: () => [],
      // It could not be run again by itself.
      reference: stage ? undefined : reference?.helper,
    };
  }

  #count(input: Uint8Array, answer: Uint8Array): void {
    this.#alike?.add(hashOf(input));
    this.#first ??= answer;
    if (this.#alike && findDifference(this.#first, answer)) {
      this.#alike = undefined;
    }
  }

  /** It throws if a verdict rests on a reference that never prints anything. */
  async insistOnOutput(): Promise<void> {
    const reference = this.#doubted;
    if (!reference || reference.hasPrinted) return;
    for await (const input of this.others()) {
      await unlessHelperFaults(
        reference.answer(input, "another input", { isBrief: true }),
      );
      if (reference.hasPrinted) return;
    }
    throw reference.helper.fault(SILENT);
  }
}

function withNoAnswer({ name, bytes }: Subject): Posed {
  return { name, input: bytes, answer: new Uint8Array(0), hasNoAnswer: true };
}
