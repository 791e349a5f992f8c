// What a helper must show before a verdict rests on it. There is one rule: it
// is believed once it has told two things apart. A checker must take one output
// and refuse another, and a reference must give answers that differ.
import { quote } from "../../../lib/input/error.ts";
import { timer } from "../../io/budget.ts";
import { hashOf, isBlank } from "../../io/text.ts";
import { type Checker, CONVENTION, type Files } from "./testlib.ts";
import { findDifference } from "./words.ts";
import type { Reference } from "../reference.ts";

/** One test may leave any output right, so a few are tried. */
const NONSENSE_TESTS = 3;
const NONSENSE_BYTES = 2 ** 16;
/** This many different inputs with one answer are worth a note. */
const MANY_INPUTS = 10;
/** How long a silent reference gets to print something for another input. */
const SILENCE_SECONDS = 3;

export class CheckerTrust {
  #hasAccepted = false;
  #hasRejected = false;
  #nonsenseTests = 0;

  constructor(private checker: Checker) {}

  async whyWrong(files: Files, subject: string): Promise<string | undefined> {
    const reply = await this.checker.ask(files);
    if (reply.decision === "none") throw this.checker.failure(reply, subject);
    if (reply.decision === "accepts") {
      await this.#tryNonsense(files, subject);
      this.#hasAccepted = true;
      return undefined;
    }
    const isAnswer = !findDifference(files.answer, files.output);
    if (isAnswer || !this.#hasAccepted) {
      await this.#tryAnswer(files, subject, isAnswer);
    }
    this.#hasRejected = true;
    return reply.words || `the checker gave ${reply.run.crash}`;
  }

  notes(isWrongAnswer: boolean): string[] {
    const { name } = this.checker.helper;
    if (this.#hasAccepted && !this.#hasRejected) {
      return [`${name} seems to accept anything: it accepted nonsense too.`];
    }
    if (this.#hasAccepted || !isWrongAnswer) return [];
    return [`${name} has accepted nothing so far, not even the answer.`];
  }

  /** An answer may hold only the optimum, so to reject it is no fault in itself. */
  async #tryAnswer(
    files: Files,
    subject: string,
    isOutput: boolean,
  ): Promise<void> {
    const reply = await this.checker.ask({ ...files, output: files.answer });
    if (reply.decision === "accepts") this.#hasAccepted = true;
    else if (reply.decision === "crashes") {
      throw this.checker.failure(reply, subject);
    } else if (isOutput) {
      const what = `rejects an output that equals the answer, on ${subject}`;
      throw this.checker.helper.fault(what, reply.run, CONVENTION);
    }
  }

  async #tryNonsense(files: Files, subject: string): Promise<void> {
    if (this.#nonsenseTests === NONSENSE_TESTS) return;
    let isRefused = false;
    for (const output of nonsenseFor(files.answer)) {
      const { decision, words } = await this.checker.ask(
        { ...files, output },
        true,
      );
      if (decision === "accepts") {
        await this.#insistOnSameWords(words, files, subject);
      }
      isRefused = decision !== "accepts";
      // A crash on a word says nothing of what it does with a wrong number.
      if (decision === "rejects") break;
    }
    this.#hasRejected ||= isRefused;
    this.#nonsenseTests = isRefused ? NONSENSE_TESTS : this.#nonsenseTests + 1;
  }

  async #insistOnSameWords(
    words: string,
    files: Files,
    subject: string,
  ): Promise<void> {
    const right = await this.checker.ask({ ...files, output: files.answer });
    if (right.words === words) return;
    const show = (said: string): string => said ? quote(said) : "nothing";
    throw this.checker.helper.fault([
      `exits 0 even for nonsense, on ${subject}, and gives its verdict in words`,
      `  For the answer it says ${show(right.words)}`,
      `  For nonsense it says ${show(words)}`,
      CONVENTION,
    ].join("\n"));
  }
}

/** A word, and then a number in the place of each word of the answer. */
function nonsenseFor(answer: Uint8Array): Uint8Array[] {
  const text = new TextDecoder().decode(answer.subarray(0, NONSENSE_BYTES));
  const numbers = (text.trim() || "0").replace(/\S+/g, "-987654321");
  return ["nonsense", numbers].map((it) => new TextEncoder().encode(`${it}\n`));
}

/** Watches the answers that verdicts rest on. */
export class AnswerTrust {
  #inputs = new Set<string>();
  #first: Uint8Array | undefined;
  #hasVaried = false;
  #hasLookedFurther = false;

  add(input: Uint8Array, answer: Uint8Array): void {
    if (this.#hasVaried) return;
    this.#inputs.add(hashOf(input));
    this.#first ??= answer;
    this.#hasVaried = findDifference(this.#first, answer) !== undefined;
  }

  notes(): string[] {
    const { size } = this.#inputs;
    if (this.#hasVaried || size < MANY_INPUTS || isBlank(this.#first!)) {
      return [];
    }
    return [
      `All ${size} different inputs have the same answer, so this pass says little.`,
    ];
  }

  /** Throws if the reference has printed nothing so far, nor does for `others`. */
  async insistOnOutput(
    reference: Reference,
    others: AsyncIterable<Uint8Array>,
  ): Promise<void> {
    if (!reference.isSilent) return;
    const isTimeUp = timer(SILENCE_SECONDS);
    for await (const input of this.#hasLookedFurther ? [] : others) {
      await reference.answer(input, "another input", true).catch(() => {});
      if (!reference.isSilent) return;
      if (isTimeUp()) break;
    }
    this.#hasLookedFurther = true;
    throw reference.helper.fault(
      "printed nothing for every input, so it judges nothing. " +
        "If a test's answer really is empty, give the test an empty .ans file",
    );
  }
}
