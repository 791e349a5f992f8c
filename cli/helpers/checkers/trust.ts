// What a checker that is a program must show before a verdict rests on it. It is
// believed once it has told two things apart: it must take one output, and
// refuse another.
import { quote } from "../../../lib/input/error.ts";
import type { Case, Checker, CheckerProgram, Reply } from "./checker.ts";
import { findDifference } from "./words.ts";

/** One test may leave any output right, so a few are tried. */
const NONSENSE_TESTS = 3;
const NONSENSE_BYTES = 2 ** 16;
const WORD = "nonsense";
const NUMBER = "-987654321";

export class Trusted implements Checker {
  #hasAccepted = false;
  #hasRejected = false;
  #nonsenseTests = 0;

  constructor(private program: CheckerProgram) {}

  async whyWrong(given: Case): Promise<string | undefined> {
    const reply = await this.program.ask(given);
    if (reply.decision === "none") throw this.#failure(reply, given);
    if (reply.decision === "accepts") {
      await this.#tryNonsense(given);
      this.#hasAccepted = true;
      return undefined;
    }
    const isAnswer = !findDifference(given.answer, given.output);
    if (isAnswer || !this.#hasAccepted) await this.#tryAnswer(given, isAnswer);
    this.#hasRejected = true;
    return reply.words || `the checker gave ${reply.run.crash}`;
  }

  notes(isWrongAnswer: boolean): string[] {
    return [
      ...this.#doubts(isWrongAnswer),
      ...this.program.notes?.() ?? [],
      ...this.program.helper.notes(),
    ];
  }

  #doubts(isWrongAnswer: boolean): string[] {
    const { name } = this.program.helper;
    if (this.#hasAccepted && !this.#hasRejected) {
      return [`${name} seems to accept anything: it accepted nonsense too.`];
    }
    if (this.#hasAccepted || !isWrongAnswer) return [];
    return [`${name} has accepted nothing so far, not even the answer.`];
  }

  #failure({ run }: Reply, { name }: Case): Error {
    const advice = run.exceeded ? undefined : this.program.convention(run);
    return this.program.helper.failure(run, name, advice);
  }

  /** An answer may hold only the optimum, so to reject it is no fault in itself. */
  async #tryAnswer(given: Case, isOutput: boolean): Promise<void> {
    const reply = await this.program.ask({ ...given, output: given.answer });
    if (reply.decision === "accepts") this.#hasAccepted = true;
    else if (reply.decision === "crashes") throw this.#failure(reply, given);
    else if (isOutput) {
      throw this.program.helper.fault(
        `rejects an output that equals the answer, on ${given.name}`,
        reply.run,
        this.program.convention(reply.run),
      );
    }
  }

  async #tryNonsense(given: Case): Promise<void> {
    if (this.#nonsenseTests === NONSENSE_TESTS) return;
    let isRefused = false;
    for (const output of nonsenseFor(given.answer)) {
      const reply = await this.program.ask({ ...given, output }, true);
      isRefused = reply.decision !== "accepts";
      if (!isRefused) await this.#insistOnSameWords(reply, given);
      // A crash on a word says nothing of what it does with a wrong number.
      if (reply.decision === "rejects") break;
    }
    this.#hasRejected ||= isRefused;
    this.#nonsenseTests = isRefused ? NONSENSE_TESTS : this.#nonsenseTests + 1;
  }

  async #insistOnSameWords({ words, run }: Reply, given: Case): Promise<void> {
    const right = await this.program.ask({ ...given, output: given.answer });
    if (right.words === words || isEcho(words, right.words)) return;
    const show = (said: string): string => said ? quote(said) : "nothing";
    throw this.program.helper.fault([
      `exits ${run.exitCode} even for nonsense, on ${given.name}, and gives its verdict in words`,
      `  For the answer it says ${show(right.words)}`,
      `  For nonsense it says ${show(words)}`,
      this.program.convention(run),
    ].join("\n"));
  }
}

/** A word, and then a number in the place of each word of the answer. */
function nonsenseFor(answer: Uint8Array): Uint8Array[] {
  const text = new TextDecoder().decode(answer.subarray(0, NONSENSE_BYTES));
  const numbers = (text.trim() || "0").replace(/\S+/g, NUMBER);
  return [WORD, numbers].map((it) => new TextEncoder().encode(`${it}\n`));
}

/** Whether what it says of nonsense differs only in what it read from the output. */
function isEcho(said: string, saidOfAnswer: string): boolean {
  const wordsOf = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];
  const usual = new Set([WORD, ...wordsOf(saidOfAnswer)]);
  // testlib starts with "ok" only if it accepts.
  const quotes = said.includes(WORD) || said.includes(NUMBER.slice(1)) ||
    /^ok\b/i.test(said);
  return quotes && wordsOf(said).every((word) => usual.has(word));
}
