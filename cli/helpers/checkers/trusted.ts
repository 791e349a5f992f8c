// A checker that is a program, under the trial of ../trial.ts. Its wrong things
// are nonsense and a near miss, and its control is the answer as the output.
import { type Helper, HelperFault } from "../helper.ts";
import { conventionOf, type Reply } from "../reply.ts";
import {
  challenge,
  type Exhibit,
  gistOf,
  isSameReply,
  wordsIfAccepts,
} from "../trial.ts";
import { isEcho, nearMisses, nonsenseFor, withNumbers } from "../wrongs.ts";
import type { Case, Checker, CheckerProtocol } from "./checker.ts";
import { findDifference } from "./words.ts";

/** One test may leave any output right, so a few are tried. */
const NONSENSE_TESTS = 3;
const MOST_MISSED_BYTES = 2 ** 16;
const CALLED_WRONGLY = "so we may have called it wrongly";

/** The checker cannot judge this input, since it has no answer. */
export class AnswerNeeded extends HelperFault {}

export class Trusted implements Checker {
  #hasAccepted = false;
  #hasRejected = false;
  /** An answer may hold only the optimum, so until then, to reject one is no fault. */
  #takesAnswers = false;
  /** What the first control that failed would mean, if it does take answers. */
  #suspicion: Error | undefined;
  #rejectedAnswer: string | undefined;
  #isReadingShown = false;
  #gists = new Set<string>();
  #nonsenseTests = 0;
  #answerlessTests = 0;

  constructor(private helper: Helper, private protocol: CheckerProtocol) {}

  async whyWrong(given: Case): Promise<string | undefined> {
    const reply = await this.#ask(given);
    if (given.hasNoAnswer) await this.#insistOnNeedingNone(reply, given);
    if (reply.decision === "none") throw this.#failure(reply, given);
    if (reply.decision === "accepts") {
      // What it has shown of one way to accept does not cover another.
      const isNew = !this.#gists.has(gistOf(reply.words)) &&
        findDifference(given.answer, given.output);
      if (isNew || this.#nonsenseTests < NONSENSE_TESTS) {
        await this.#challenge(given);
        this.#gists.add(gistOf(reply.words));
      }
      this.#hasAccepted = true;
      const isTried = this.#nonsenseTests >= NONSENSE_TESTS && !given.talk;
      if (isTried) this.#insistOnNoDoubt(false);
      return undefined;
    }
    if (!given.hasNoAnswer) await this.#control(reply, given);
    if (!this.#hasAccepted) await this.#insistOnReading(reply, given);
    this.#hasRejected = true;
    return reply.words || `the checker gave ${reply.run.crash}`;
  }

  confirm(isWrongAnswer: boolean): void {
    const isSuspect = isWrongAnswer && this.#takesAnswers;
    if (isSuspect && this.#suspicion) throw this.#suspicion;
    this.#insistOnNoDoubt(isWrongAnswer);
  }

  /** What earns a named checker a note is a fault in one that was only found. */
  #insistOnNoDoubt(isWrongAnswer: boolean): void {
    const [doubt] = this.#doubts(isWrongAnswer);
    if (doubt && this.helper.isFound) throw this.helper.fault(doubt);
  }

  notes(isWrongAnswer: boolean): string[] {
    const { name } = this.helper;
    return [
      ...this.#doubts(isWrongAnswer).map((doubt) => `${name} ${doubt}`),
      ...this.#hasAccepted && isWrongAnswer && this.#rejectedAnswer
        ? [`${name} rejects the answer too, on ${this.#rejectedAnswer}`]
        : [],
      ...this.protocol.notes?.() ?? [],
      ...this.helper.notes(),
    ];
  }

  #doubts(isWrongAnswer: boolean): string[] {
    const { call = "" } = this.protocol;
    if (this.#hasAccepted && !this.#hasRejected) {
      return ["seems to accept anything: it accepted nonsense too."];
    }
    if (this.#hasAccepted || !isWrongAnswer) return [];
    const answer = this.#answerlessTests > 0 ? "" : ", not even the answer";
    return [`has accepted nothing so far${answer}. ${call}`.trim()];
  }

  async #ask(given: Case, isBrief = false): Promise<Reply> {
    const { protocol } = this;
    const replyTo = async (output: Uint8Array): Promise<Reply> =>
      protocol.replyOf(await protocol.run({ ...given, output }, isBrief));
    const reply = await replyTo(given.output);
    if (reply.score === undefined || given.scoring?.isIgnored) return reply;
    const jurys = await replyTo(given.answer);
    return protocol.withScore!(reply, jurys.score, given.scoring);
  }

  /** How it should give its verdict, for when it did not in this run. */
  #convention(run?: Reply["run"]): string {
    const { codes, call = "" } = this.protocol;
    return `${conventionOf(codes, run)}\n${call}`.trim();
  }

  #failure({ run }: Reply, { name }: Case): Error {
    const advice = run.exceeded ? this.protocol.call : this.#convention(run);
    return this.helper.failure(run, name, advice);
  }

  #fault(what: string, { run }: Reply): Error {
    return this.helper.fault(what, run, this.#convention(run));
  }

  /** Its verdict must be the same whatever stands in the answer's place. */
  async #insistOnNeedingNone(reply: Reply, given: Case): Promise<void> {
    const isAccepted = reply.decision === "accepts";
    if (++this.#answerlessTests > NONSENSE_TESTS && isAccepted) return;
    const answers = isAccepted
      ? ["-987654321", "987654321"].map((it) => withNumbers(given.output, it))
      : [given.output];
    for (const answer of answers) {
      const { decision } = await this.#ask({ ...given, answer }, true);
      if ((decision === "accepts") === isAccepted) continue;
      throw new AnswerNeeded(
        `${this.helper.name} needs an answer, and ${given.name} has none: give --reference FILE`,
      );
    }
  }

  async #control(reply: Reply, given: Case): Promise<void> {
    const control = await this.#ask({ ...given, output: given.answer });
    if (control.decision === "accepts") {
      this.#hasAccepted = this.#takesAnswers = true;
      return;
    }
    const isBroken = control.decision !== "rejects";
    const isSame = isSameReply(reply, control);
    // A package's .ans need not be an output, so a reference's may not serve as one.
    const mustAccept = !findDifference(given.answer, given.output) ||
      given.isAnswerOutput && !this.protocol.call;
    const what = mustAccept ? "an output that equals" : "even";
    const fault = isBroken
      ? this.#failure(control, given)
      : this.#fault(`rejects ${what} the answer, on ${given.name}`, control);
    const isCrash = control.decision === "crashes";
    if (mustAccept || isCrash && (isSame || !this.#hasAccepted)) throw fault;
    if (!isBroken && !isSame) {
      this.#rejectedAnswer ??= `${given.name}: ${control.words}`;
    } else if (this.#takesAnswers) throw fault;
    else this.#suspicion ??= fault;
  }

  async #insistOnReading(reply: Reply, given: Case): Promise<void> {
    if (this.#isReadingShown) return;
    if (await this.protocol.opensOutput?.(given, reply) === false) {
      const what = `rejects ${given.name} without a look at the output`;
      throw this.#fault(`${what}, ${CALLED_WRONGLY}`, reply);
    }
    this.#isReadingShown = true;
    if (given.hasNoAnswer) return;
    const output = nonsenseFor(given.answer).at(-1)!;
    const other = await this.#ask({ ...given, output }, true);
    if (other.decision !== "accepts") return;
    const what = `rejects even the answer, on ${given.name}`;
    throw this.#fault(`${what}, and accepts nonsense`, other);
  }

  async #challenge(given: Case): Promise<void> {
    const right = given.hasNoAnswer ? given.output : given.answer;
    const replies: Reply[] = [];
    const exhibit = (name: string, output: Uint8Array): Exhibit => ({
      name,
      show: async () => {
        const reply = await this.#ask({ ...given, output }, output !== right);
        if (name === "nonsense") replies.push(reply);
        return wordsIfAccepts(reply);
      },
    });
    const answer = exhibit("the answer", right);
    const text = right.length < MOST_MISSED_BYTES
      ? new TextDecoder().decode(right)
      : "";
    await challenge(this.helper, [
      ...nonsenseFor(right).map((output) => ({
        ...exhibit("nonsense", output),
        isAlike: isEcho,
      })),
      ...nearMisses(text).slice(-1).map((miss) =>
        exhibit(
          "an output that is a little off",
          new TextEncoder().encode(miss),
        )
      ),
    ], {
      ...answer,
      code: this.protocol.codes.accepts,
      convention: this.#convention(),
    });
    this.#takesAnswers ||= !given.hasNoAnswer &&
      (!findDifference(right, given.output) ||
        await answer.show() !== undefined);
    const [toWord, toNumbers] = replies;
    // A crash on a word says nothing of what it does with a wrong number.
    const isRefused = toWord.decision === "rejects" ||
      toNumbers.decision !== "accepts";
    if (!isRefused && !this.#hasRejected) {
      await this.#insistOnOrder(toNumbers, given);
    }
    this.#hasRejected ||= isRefused;
    this.#nonsenseTests = isRefused ? NONSENSE_TESTS : this.#nonsenseTests + 1;
  }

  /** For one that has accepted nonsense. It may take the answer for the output. */
  async #insistOnOrder(reply: Reply, given: Case): Promise<void> {
    // After an interactor, a checker may have nothing left to check.
    if (!this.protocol.call || given.talk) return;
    const start = `accepts nonsense as the output for ${given.name}`;
    if (given.hasNoAnswer) {
      throw this.#fault(`${start}, so it checks nothing`, reply);
    }
    const answer = nonsenseFor(given.answer).at(-1)!;
    const swapped = await this.#ask({ ...given, answer }, true);
    if (swapped.decision !== "rejects") return;
    throw this.#fault(
      `${start}, but not as the answer, ${CALLED_WRONGLY}`,
      swapped,
    );
  }
}
