// A checker that is a program, under the trial of ../trial.ts. Its wrong things
// are nonsense and a near miss, and its control is the answer as the output.
import { type Doubt, helperOn } from "../../doubts/doubt.ts";
import { type Helper, HelperFault } from "../helper.ts";
import { conventionOf, type Reply } from "../reply.ts";
import {
  gistOf,
  isBlame,
  isSameReply,
  runTrial,
  type TrialCase,
  wordsIfAccepts,
} from "../trial.ts";
import { nearMisses, nonsenseFor, withNumbers } from "../bad_outputs.ts";
import type { Case, Checker, CheckerProtocol } from "./checker.ts";
import { findDifference } from "./words.ts";

/** One test may leave any output right, so a few are tried. */
const NONSENSE_TESTS = 3;
const MOST_MISSED_BYTES = 2 ** 16;
const CALLED_WRONGLY = "so we may have called it wrongly";

/** The checker cannot judge this input, since it has no answer. */
export class AnswerNeeded extends HelperFault {}

/** How the checker takes answers when they stand as the output. */
interface AnswerRecord {
  /** Until it has accepted one, to reject one is no fault. */
  areTaken: boolean;
  /** What its rejections of them mean, if it does accept others. */
  readonly suspicions: Doubt[];
}

export class ProgramChecker implements Checker {
  #hasAccepted = false;
  #hasRejected = false;
  /** Kept apart, since a file may hold only the optimum where a reference prints all. */
  #ofFiles: AnswerRecord = { areTaken: false, suspicions: [] };
  #ofReference: AnswerRecord = { areTaken: false, suspicions: [] };
  /** It counts unless the checker goes on to reject something. */
  #acceptedNonsense: Doubt | undefined;
  #findings: Doubt[] = [];
  #rejectedAnswer: string | undefined;
  #isReadingChecked = false;
  #gists = new Set<string>();
  #nonsenseTests = 0;
  #answerlessTests = 0;

  constructor(private helper: Helper, private protocol: CheckerProtocol) {}

  async whyWrong(given: Case): Promise<string | undefined> {
    const reply = await this.#ask(given);
    if (given.hasNoAnswer) await this.#requireNoNeedOfAnswer(reply, given);
    if (reply.decision === "none") throw this.#failure(reply, given);
    if (reply.decision === "accepts") {
      // What it has shown of one way to accept does not cover another.
      const isNew = !this.#gists.has(gistOf(reply.words)) &&
        findDifference(given.answer, given.output);
      if (isNew || this.#nonsenseTests < NONSENSE_TESTS) {
        await this.#runTrial(given);
        this.#gists.add(gistOf(reply.words));
      }
      this.#hasAccepted = true;
      return undefined;
    }
    if (!given.hasNoAnswer) await this.#control(reply, given);
    if (!this.#hasAccepted) await this.#checkReading(reply, given);
    this.#hasRejected = true;
    return reply.words || `the checker gave ${reply.run.crash}`;
  }

  async accepts(given: Case): Promise<boolean> {
    const isAccepted = (await this.#ask(given)).decision === "accepts";
    this.#hasAccepted ||= isAccepted;
    return isAccepted;
  }

  doubts(): Doubt[] {
    const { call } = this.protocol;
    const answer = this.#answerlessTests > 0 ? "" : ", not even the answer";
    const what = `has accepted nothing so far${answer}`;
    const onlyRejects = this.#hasRejected && !this.#hasAccepted;
    return [
      ...this.#findings,
      ...[this.#ofFiles, this.#ofReference].flatMap((answers) =>
        answers.areTaken ? answers.suspicions : []
      ),
      !this.#hasRejected && this.#acceptedNonsense,
      onlyRejects && this.helper.doubt("failures", what, undefined, call),
    ].flatMap((doubt) => doubt || []);
  }

  notes(isWrongAnswer: boolean): string[] {
    const { name } = this.helper;
    return [
      ...this.#hasAccepted && isWrongAnswer && this.#rejectedAnswer
        ? [`${name} rejects the answer too, on ${this.#rejectedAnswer}`]
        : [],
      ...this.protocol.notes?.() ?? [],
      ...this.helper.notes(),
    ];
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

  #doubt(affects: Doubt["affects"], what: string, reply?: Reply): Doubt {
    const run = reply?.run;
    return this.helper.doubt(affects, what, run, this.#convention(run));
  }

  /** A faulty checker fails its trial on many inputs, and the first says enough. */
  #record(doubt: Doubt): void {
    const isNew = this.#findings.every((it) => it.affects !== doubt.affects);
    if (isNew) this.#findings.push(doubt);
  }

  /** Its verdict must be the same whatever stands in the answer's place. */
  async #requireNoNeedOfAnswer(reply: Reply, given: Case): Promise<void> {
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

  #recordFor({ isAnswerOutput }: Case): AnswerRecord {
    return isAnswerOutput ? this.#ofReference : this.#ofFiles;
  }

  async #control(reply: Reply, given: Case): Promise<void> {
    const control = await this.#ask({ ...given, output: given.answer });
    const answers = this.#recordFor(given);
    if (control.decision === "accepts") {
      this.#hasAccepted = answers.areTaken = true;
      return;
    }
    const isBroken = control.decision !== "rejects";
    const isSame = isSameReply(reply, control);
    // A package's .ans need not be an output, so a reference's may not serve as one.
    const mustAccept = !findDifference(given.answer, given.output) ||
      given.isAnswerOutput && !this.protocol.call;
    const isCrash = control.decision === "crashes";
    const isAtFault = mustAccept || answers.areTaken ||
      isCrash && (isSame || !this.#hasAccepted);
    if (isBroken && isAtFault) throw this.#failure(control, given);
    const output = mustAccept ? "an output that equals" : "even";
    const what = `rejects ${output} the answer, on ${given.name}`;
    const subjects = [helperOn(given.input)];
    const doubt = { ...this.#doubt("failures", what, control), subjects };
    if (mustAccept) this.#findings.push(doubt);
    else if (isBroken || isSame) answers.suspicions.push(doubt);
    else this.#rejectedAnswer ??= `${given.name}: ${control.words}`;
  }

  async #checkReading(reply: Reply, given: Case): Promise<void> {
    if (this.#isReadingChecked) return;
    this.#isReadingChecked = true;
    if (await this.protocol.opensOutput?.(given, reply) === false) {
      const what = `rejects ${given.name} without a look at the output`;
      this.#record(this.#doubt("both", `${what}, ${CALLED_WRONGLY}`, reply));
    }
    if (given.hasNoAnswer) return;
    const output = nonsenseFor(given.answer).at(-1)!;
    const other = await this.#ask({ ...given, output }, true);
    if (other.decision !== "accepts") return;
    const what = `rejects even the answer, on ${given.name}`;
    this.#record(this.#doubt("both", `${what}, and accepts nonsense`, other));
  }

  async #runTrial(given: Case): Promise<void> {
    const right = given.hasNoAnswer ? given.output : given.answer;
    const replies: Reply[] = [];
    const trialCase = (name: string, output: Uint8Array): TrialCase => ({
      name,
      show: async () => {
        const reply = await this.#ask({ ...given, output }, output !== right);
        if (name === "nonsense") replies.push(reply);
        return wordsIfAccepts(reply);
      },
    });
    const answer = trialCase("the answer", right);
    const text = right.length < MOST_MISSED_BYTES
      ? new TextDecoder().decode(right)
      : "";
    const badCases = [
      ...nonsenseFor(right).map((output) => trialCase("nonsense", output)),
      ...nearMisses(text).slice(-1).map((miss) =>
        trialCase(
          "an output that is a little off",
          new TextEncoder().encode(miss),
        )
      ),
    ];
    // Any of these may be right after all, so other words alone prove nothing.
    const { complaint } = await runTrial(
      badCases,
      answer,
      (said, ofRight) => isBlame(said) && !isBlame(ofRight),
    );
    if (complaint) this.#record(this.#doubt("passes", complaint));
    this.#recordFor(given).areTaken ||= !given.hasNoAnswer &&
      (!findDifference(right, given.output) ||
        await answer.show() !== undefined);
    const [toWord, toNumbers] = replies;
    // A crash on a word says nothing of what it does with a wrong number.
    const isRefused = toWord.decision === "rejects" ||
      toNumbers.decision !== "accepts";
    if (!isRefused && !this.#hasRejected) {
      await this.#checkOrder(toNumbers, given);
    }
    this.#hasRejected ||= isRefused;
    this.#nonsenseTests = isRefused ? NONSENSE_TESTS : this.#nonsenseTests + 1;
  }

  /** For one that has accepted nonsense. It may take the answer for the output. */
  async #checkOrder(reply: Reply, given: Case): Promise<void> {
    // After an interactor, a checker may have nothing left to check.
    if (given.talk) return;
    const start = `accepts nonsense as the output for ${given.name}`;
    this.#acceptedNonsense ??= this.#doubt("passes", start, reply);
    if (!this.protocol.call || given.hasNoAnswer) return;
    const answer = nonsenseFor(given.answer).at(-1)!;
    const swapped = await this.#ask({ ...given, answer }, true);
    if (swapped.decision !== "rejects") return;
    const what = `${start}, but not as the answer, ${CALLED_WRONGLY}`;
    this.#record(this.#doubt("both", what, swapped));
  }
}
