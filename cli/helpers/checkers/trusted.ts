// What a checker that is a program must show before a verdict rests on it. It is
// believed once it has told two things apart: it must take one output, and
// refuse another.
import { quote } from "../../../lib/input/error.ts";
import { HelperFault } from "../helper.ts";
import type { Case, Checker, CheckerProgram, Reply } from "./checker.ts";
import { isEcho, nonsenseFor, withNumbers } from "../wrongs.ts";
import { findDifference } from "./words.ts";

/** One test may leave any output right, so a few are tried. */
const NONSENSE_TESTS = 3;
const CALLED_WRONGLY = "so we may have called it wrongly";

/** The checker cannot judge this input, since it has no answer. */
export class AnswerNeeded extends HelperFault {}

export class Trusted implements Checker {
  #hasAccepted = false;
  #hasRejected = false;
  #readsOutput = false;
  #nonsenseTests = 0;
  #answerlessTests = 0;

  constructor(private program: CheckerProgram) {}

  async whyWrong(given: Case): Promise<string | undefined> {
    const reply = await this.program.ask(given);
    if (given.hasNoAnswer) await this.#insistOnNeedingNone(reply, given);
    if (reply.decision === "none") throw this.#failure(reply, given);
    if (reply.decision === "accepts") {
      await this.#tryNonsense(given);
      this.#hasAccepted = true;
      if (this.#nonsenseTests === NONSENSE_TESTS && !given.talk) {
        this.confirm(false);
      }
      return undefined;
    }
    if (!given.hasNoAnswer) await this.#tryAnswer(given);
    if (!this.#hasAccepted) await this.#insistOnReading(reply, given);
    this.#hasRejected = true;
    return reply.words || `the checker gave ${reply.run.crash}`;
  }

  /** What earns a named checker a note is a fault in one that was only found. */
  confirm(isWrongAnswer: boolean): void {
    const { helper } = this.program;
    const [doubt] = this.#doubts(isWrongAnswer);
    if (doubt && helper.isFound) throw helper.fault(doubt);
  }

  notes(isWrongAnswer: boolean): string[] {
    const { name } = this.program.helper;
    return [
      ...this.#doubts(isWrongAnswer).map((doubt) => `${name} ${doubt}`),
      ...this.program.notes?.() ?? [],
      ...this.program.helper.notes(),
    ];
  }

  #doubts(isWrongAnswer: boolean): string[] {
    const { call = "" } = this.program;
    if (this.#hasAccepted && !this.#hasRejected) {
      return ["seems to accept anything: it accepted nonsense too."];
    }
    if (this.#hasAccepted || !isWrongAnswer) return [];
    const answer = this.#answerlessTests > 0 ? "" : ", not even the answer";
    return [`has accepted nothing so far${answer}. ${call}`.trim()];
  }

  #failure({ run }: Reply, { name }: Case): Error {
    const advice = run.exceeded
      ? this.program.call
      : this.program.convention(run);
    return this.program.helper.failure(run, name, advice);
  }

  #fault(what: string, { run }: Reply): Error {
    return this.program.helper.fault(what, run, this.program.convention(run));
  }

  /** Its verdict must be the same whatever stands in the answer's place. */
  async #insistOnNeedingNone(reply: Reply, given: Case): Promise<void> {
    const isAccepted = reply.decision === "accepts";
    if (++this.#answerlessTests > NONSENSE_TESTS && isAccepted) return;
    const answers = isAccepted
      ? ["-987654321", "987654321"].map((it) => withNumbers(given.output, it))
      : [given.output];
    for (const answer of answers) {
      const { decision } = await this.program.ask({ ...given, answer }, true);
      if ((decision === "accepts") === isAccepted) continue;
      throw new AnswerNeeded(
        `${this.program.helper.name} needs an answer, and ${given.name} has none: give --reference FILE`,
      );
    }
  }

  /** An answer may hold only the optimum, so to reject it is no fault in itself. */
  async #tryAnswer(given: Case): Promise<void> {
    const isOutput = !findDifference(given.answer, given.output);
    if (this.#hasAccepted && !isOutput) return;
    const reply = await this.program.ask({ ...given, output: given.answer });
    if (reply.decision === "accepts") this.#hasAccepted = true;
    else if (reply.decision === "crashes") throw this.#failure(reply, given);
    else if (isOutput) {
      const what = `rejects an output that equals the answer, on ${given.name}`;
      throw this.#fault(what, reply);
    }
  }

  async #insistOnReading(reply: Reply, given: Case): Promise<void> {
    this.#readsOutput ||= await this.program.opensOutput?.(given, reply) ??
      true;
    if (this.#readsOutput) return;
    const what = `rejects ${given.name} without a look at the output`;
    throw this.#fault(`${what}, ${CALLED_WRONGLY}`, reply);
  }

  async #tryNonsense(given: Case): Promise<void> {
    if (this.#nonsenseTests === NONSENSE_TESTS) return;
    const right = given.hasNoAnswer ? given.output : given.answer;
    let reply: Reply | undefined;
    for (const output of nonsenseFor(right)) {
      reply = await this.program.ask({ ...given, output }, true);
      if (reply.decision === "accepts") {
        await this.#insistOnSameWords(reply, { ...given, output: right });
      }
      // A crash on a word says nothing of what it does with a wrong number.
      if (reply.decision === "rejects") break;
    }
    const isRefused = reply!.decision !== "accepts";
    if (!isRefused) await this.#insistOnOrder(reply!, given);
    this.#hasRejected ||= isRefused;
    this.#nonsenseTests = isRefused ? NONSENSE_TESTS : this.#nonsenseTests + 1;
  }

  async #insistOnSameWords({ words, run }: Reply, given: Case): Promise<void> {
    const right = await this.program.ask(given);
    if (right.words === words || isEcho(words, right.words)) return;
    const show = (said: string): string => said ? quote(said) : "nothing";
    throw this.program.helper.fault([
      `exits ${run.exitCode} even for nonsense, on ${given.name}, and gives its verdict in words`,
      `  For the answer it says ${show(right.words)}`,
      `  For nonsense it says ${show(words)}`,
      this.program.convention(run),
    ].join("\n"));
  }

  /** For one that has accepted nonsense. It may take the answer for the output. */
  async #insistOnOrder(reply: Reply, given: Case): Promise<void> {
    // After an interactor, a checker may have nothing left to check.
    if (!this.program.call || given.talk) return;
    const start = `accepts nonsense as the output for ${given.name}`;
    if (given.hasNoAnswer) {
      throw this.#fault(`${start}, so it checks nothing`, reply);
    }
    const answer = nonsenseFor(given.answer).at(-1)!;
    const swapped = await this.program.ask({ ...given, answer }, true);
    if (swapped.decision !== "rejects") return;
    throw this.#fault(
      `${start}, but not as the answer, ${CALLED_WRONGLY}`,
      swapped,
    );
  }
}
