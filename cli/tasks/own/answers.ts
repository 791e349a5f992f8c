// Finds the answer to an input of the user's problem, and watches the answers
// that verdicts rest on.
import { fitLines } from "../../../lib/kit/text.ts";
import type { Posed } from "../../helpers/checkers/checker.ts";
import { findDifference } from "../../helpers/checkers/words.ts";
import { type HelperFault, unlessHelperFaults } from "../../helpers/helper.ts";
import type { Reference } from "../../helpers/reference.ts";
import { unlessRefused } from "../../io/refusal.ts";
import { hashOf, isBlank } from "../../io/text.ts";
import { isSaved } from "../../testfiles/pairing.ts";
import { type Question, unchecked, type Verdict } from "../task.ts";
import type { Rules, Toolbox } from "./toolbox.ts";
import type { StoredTest } from "./tests.ts";

/** This many different inputs with one answer are worth a note. */
const MANY_INPUTS = 10;
const SILENT = "printed nothing for every input, so it judges nothing. " +
  "If a test's answer really is empty, give the test an empty .ans file";

/** An input, with what a message calls it. */
export interface NamedInput {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly rules: Rules;
  readonly isEdit?: boolean;
  readonly stop?: AbortSignal;
}

export class Answers {
  /** How many outputs a checker that is a program accepted, though they are not the answer. */
  differing = 0;
  /** The one that has given answers, if one has. */
  reference: Reference | undefined;
  #notes: string[] = [];
  /** To wait for a brute force on every large test would take minutes. */
  #tooSlowBytes = Infinity;
  #first: Uint8Array | undefined;
  /** The inputs so far, until one of them has another answer than the first. */
  #alike: Set<string> | undefined = new Set();
  /** A reference whose empty answer was compared with an output. */
  #silent: Reference | undefined;

  constructor(
    readonly toolbox: Toolbox,
    /** A few other inputs, on which to try a reference that prints nothing. */
    private others: () => AsyncIterable<Uint8Array>,
  ) {}

  async fromReference(subject: NamedInput): Promise<Question> {
    const { bytes, name, isEdit, stop, rules: { checker } } = subject;
    const reference = await this.toolbox.reference();
    if (!reference) return this.#unanswered(subject);
    this.reference = reference;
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
    const reference = await unlessRefused(this.toolbox.reference());
    return reference && unlessRefused(
      reference.answer(input, "some of the cases", { isBrief: true }),
    );
  }

  /** What the user's reference makes of a test that has an answer. Nothing, if it is slow. */
  async secondOpinion(
    input: Uint8Array,
    name: string,
  ): Promise<Uint8Array | HelperFault | undefined> {
    const reference = await unlessRefused(this.toolbox.ownReference());
    if (!reference || input.length >= this.#tooSlowBytes) return undefined;
    const { seconds } = this.toolbox.site.judged.limits;
    // The user did not ask to wait for one that was only found.
    const options = reference.helper.isFound ? { seconds } : {};
    const opinion = await reference.attempt(input, name, options);
    if (!opinion && !options.seconds) this.#tooSlowBytes = input.length;
    return opinion;
  }

  /** A saved answer came from the reference of its day, so today's may overrule it. */
  async fromFile(
    subject: NamedInput,
    { pair, readAnswer }: StoredTest,
  ): Promise<Question> {
    if (!readAnswer && !isSaved(pair.input)) return this.fromReference(subject);
    if (!readAnswer) {
      const question = await unlessHelperFaults(this.fromReference(subject));
      return question ?? this.#unanswered(subject);
    }
    const { bytes: input, name, rules: { checker } } = subject;
    const stored = await readAnswer();
    const own = { ...this.#question(subject, stored), answerFile: pair.answer };
    if (!pair.isFallback) return own;
    if (!await unlessRefused(this.toolbox.reference())) return own;
    const question = input.length < this.#tooSlowBytes
      ? await unlessHelperFaults(this.fromReference(subject))
      : undefined;
    if (!question || typeof question.answer === "string") {
      if (question) this.#tooSlowBytes = input.length;
      this.#notes.push(
        `The reference gave no answer for ${name}, so ${pair.answer} was trusted.`,
      );
      return own;
    }
    if (question.stage) return question;
    const given = { name, input, output: stored, answer: question.answer };
    const reason = findDifference(question.answer, stored) &&
      await unlessHelperFaults(checker.whyWrong(given));
    if (!reason) return { ...question, answerFile: pair.answer };
    this.#notes.push(
      `The reference disagrees with ${pair.answer}, and was trusted. In that file, ${reason}`,
    );
    return question;
  }

  notes(verdict: Verdict): string[] {
    const notes = fitLines(this.#notes, 2, "such note", (note) => note);
    const size = this.#alike?.size ?? 0;
    if (verdict !== "AC" || size < MANY_INPUTS || isBlank(this.#first!)) {
      return notes;
    }
    return [
      ...notes,
      `All ${size} different inputs have the same answer, so this pass says little.`,
    ];
  }

  /** A checker that is a program may need no answer. */
  #unanswered(subject: NamedInput): Question {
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
    subject: NamedInput,
    answer: Uint8Array,
    reference?: Reference,
  ): Question {
    const { bytes: input, name, rules: { checker } } = subject;
    const posed = { name, input, answer, isAnswerOutput: Boolean(reference) };
    const stage = checker.stageFor?.(posed);
    const whyWrong: Question["whyWrong"] = async (output, talk) => {
      const reason = await checker.whyWrong({ ...posed, output, talk });
      this.#count(input, answer);
      const mayDiffer = !reason && !talk && !checker.needsAnswer;
      if (mayDiffer && findDifference(answer, output)) this.differing++;
      if (checker.needsAnswer && isBlank(answer)) {
        this.#silent ??= reference;
      }
      if (reason) await this.requireOutput();
      return reason;
    };
    return {
      ...unchecked(input, answer),
      stage,
      whyWrong,
      flagsThatAccept: (output) => checker.flagsThatAccept?.(answer, output),
      firstDifference: (output) =>
        checker.firstDifference?.(answer, output) ??
          findDifference(answer, output)?.index ?? 0,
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
  async requireOutput(): Promise<void> {
    const reference = this.#silent;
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

function withNoAnswer({ name, bytes }: NamedInput): Posed {
  return { name, input: bytes, answer: new Uint8Array(0), hasNoAnswer: true };
}
