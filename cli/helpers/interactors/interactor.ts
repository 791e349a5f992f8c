// The user's interactor, whose exit code is read as a testlib checker's.
import { isBlank } from "../../io/text.ts";
import type { Program, Run, Stage } from "../../programs/run/run.ts";
import { shell } from "../../programs/shell.ts";
import type { Transcript } from "../../programs/talk/transcript.ts";
import {
  type Case,
  type Checker,
  linesOf,
  MOST_MESSAGE,
  type Posed,
  type Reply,
} from "../checkers/checker.ts";
import { OTHER_CODES, pointsIn, replyOf } from "../checkers/testlib.ts";
import { buildWithHooks } from "../generators/hooks.ts";
import type { Draws } from "../generators/tape.ts";
import { type Helper, unlessHelperFaults } from "../helper.ts";
import { Calls } from "./calls.ts";
import { type Meeting, Meetings, type Protocol, runOf } from "./meetings.ts";
import { readSecret } from "./secret.ts";
import { type Accepted, type Replay, Trust } from "./replays.ts";

const CONVENTION =
  "An interactor exits 0 to accept a conversation, and 1 or 2 to reject it.";
/** It ends at once, and as it has failed, the interactor is not told. */
const MUTE: Program = { command: shell("exit 1") };
/** A crash that the program's words cause is a way to reject them. */
const BAD_WORDS =
  /Assertion|EOFError|ValueError|NumberFormat|InputMismatch|NoSuchElement|BrokenPipe/;
/** A tool may print the whole conversation, and its verdict comes last. */
const LAST_LINES = 3;

/** What the last conversation showed of its secret. */
export interface Heard {
  readonly transcript: Transcript;
  readonly draws?: Draws;
}

export class Interactor implements Checker {
  lastHeard: Heard | undefined;
  /** It has accepted the program, or the program has gone on after a reply. */
  hasTalked = false;
  #meetings: Meetings;
  #calls: Calls;
  #trust = new Trust();
  /** It is known to wait for the program, before it rejects. */
  #listens = false;
  #hasUnreadOutput = false;

  /** The checker judges what the interactor writes to its OUTPUT. */
  constructor(readonly helper: Helper, private checker?: Checker) {
    this.#meetings = new Meetings(helper);
    this.#calls = new Calls(helper);
  }

  stageFor(given: Posed): Stage {
    return this.#meetings.stage(async (meet) => {
      const isSecret = readSecret(given.input) !== undefined;
      if (isSecret && !this.#calls.hooked) await this.#settleSeeding(given);
      const meeting = await meet(this.#protocolFor(given));
      const draws = isSecret ? this.#calls.readDraws() : undefined;
      this.lastHeard = { transcript: meeting.transcript, draws };
      const output = this.#calls.readOutput();
      const rejection = await this.#rejection(meeting, output, given);
      const marks = meeting.transcript.head.map(([mark]) => mark).join("");
      this.hasTalked ||= />.*<.*>/.test(marks) ||
        meeting.interactor !== undefined && !rejection;
      return runOf(meeting, rejection, output);
    });
  }

  whyWrong({ talk }: Case): Promise<string | undefined> {
    return Promise.resolve(talk?.rejection);
  }

  notes(isWrongAnswer: boolean): string[] {
    const { name } = this.helper;
    const isLenient = this.#trust.isLenient && !isWrongAnswer;
    return [
      ...isLenient
        ? [
          `${name} still accepted a conversation whose last line we had changed.`,
        ]
        : [],
      ...this.#hasUnreadOutput && !isWrongAnswer
        ? [`${name} wrote to its OUTPUT, which only a --checker would judge.`]
        : [],
      ...this.checker?.notes(false) ?? [],
      ...this.helper.notes(),
    ];
  }

  #protocolFor(given: Posed, seconds?: number): Protocol {
    return {
      prepare: () => this.#calls.prepare(given),
      accepts: (run) => verdictOf(run).decision === "accepts",
      seconds,
    };
  }

  async #rejection(
    meeting: Meeting,
    output: Uint8Array,
    given: Posed,
  ): Promise<string | undefined> {
    const { interactor: run, program } = meeting;
    if (!run) return undefined;
    const { decision, words } = verdictOf(run);
    if (decision === "none" || decision === "crashes") {
      throw this.helper.failure(run, given.name, this.#advice(run, given));
    }
    if (decision === "rejects") {
      await this.#insistOnListening(given);
      return words || `the interactor gave ${run.crash}`;
    }
    this.#listens = true;
    if (program.crash || program.exceeded || given.isReference) {
      return undefined;
    }
    const accepted = this.#accepted(meeting, output);
    this.#hasUnreadOutput ||= accepted.lacksChecker;
    const reason = await this.#check(meeting, output, given);
    if (reason) return reason;
    const doubt = await this.#trust.findDoubt(
      accepted,
      this.#replay(given, run),
    );
    if (doubt) throw this.helper.fault(doubt, undefined, CONVENTION);
  }

  async #check(
    talk: Meeting,
    output: Uint8Array,
    given: Posed,
  ): Promise<string | undefined> {
    return await this.checker?.whyWrong({ ...given, output, talk });
  }

  #accepted({ interactor, transcript }: Meeting, output: Uint8Array): Accepted {
    const lacksChecker = !this.checker && !isBlank(output);
    return { transcript, words: verdictOf(interactor!).words, lacksChecker };
  }

  /** One that loops at the end of its input gets little more time than the `real` run took. */
  #replay(given: Posed, real: Run): Replay {
    const protocol = this.#protocolFor(given, 1 + 3 * real.seconds);
    return async (program) => {
      const { limits } = this.helper.builds;
      const meeting = await this.#meetings.meet(program, limits, protocol);
      const { interactor } = meeting;
      if (!interactor || !protocol.accepts(interactor)) return undefined;
      const output = this.#calls.readOutput();
      const isRight = this.#check(meeting, output, given).then((reason) =>
        !reason
      );
      return await unlessHelperFaults(isRight)
        ? this.#accepted(meeting, output)
        : undefined;
    };
  }

  /** Its run, if it ends without a word from the program. */
  async #endAlone(given: Posed): Promise<Run | undefined> {
    const { limits } = this.helper.builds;
    const protocol = this.#protocolFor(given);
    return (await this.#meetings.meet(MUTE, limits, protocol)).interactor;
  }

  async #insistOnListening(given: Posed): Promise<void> {
    const run = this.#listens ? undefined : await this.#endAlone(given);
    this.#listens = !run;
    if (!run) return;
    throw this.helper.fault(
      `ends on ${given.name} before the program has said anything, so we may have called it wrongly`,
      run,
      this.#calls.describe(given),
    );
  }

  /** An argument may mean anything to it, so it gets the seed there only if it must. */
  async #settleSeeding(given: Posed): Promise<void> {
    const calls = this.#calls;
    calls.hooked = await buildWithHooks(this.helper.builds);
    if (calls.takesSeed) return;
    const works = async (): Promise<boolean> =>
      await unlessHelperFaults(this.#endAlone(given).then((run) => !run)) ??
        false;
    if (await works() && calls.readDraws()) return;
    calls.takesSeed = true;
    calls.takesSeed = await works();
  }

  #advice({ exitCode }: Run, given: Posed): string {
    const codes = [CONVENTION, OTHER_CODES[exitCode]].join(" ").trim();
    return `${codes}\n${this.#calls.describe(given)}`;
  }
}

function verdictOf(run: Run): Reply {
  const reply = replyOf(run);
  const isReasonOnStderr = run.crash && run.stderr;
  const start = isReasonOnStderr ? run.stdout.length : -MOST_MESSAGE;
  const lines = linesOf({ ...run, stdout: run.stdout.subarray(start) });
  const last = lines.slice(-LAST_LINES).join(" ").slice(-MOST_MESSAGE);
  const hasAsserted = run.crash === "killed by SIGABRT" &&
    /Assertion/.test(last);
  if (reply.decision === "crashes") {
    return BAD_WORDS.test(reply.words)
      ? { ...reply, decision: "rejects" }
      : reply;
  }
  const isShort = reply.decision === "accepts" && (pointsIn(run) ?? 1) < 1;
  const decision = hasAsserted || isShort ? "rejects" : reply.decision;
  return { run, decision, words: last };
}
