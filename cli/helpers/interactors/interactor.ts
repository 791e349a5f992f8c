// The user's interactor, whose exit code is read as a testlib checker's.
import { isBlank } from "../../io/text.ts";
import type { Run, Stage } from "../../programs/run/run.ts";
import type { Transcript } from "../../programs/talk/transcript.ts";
import type { Case, Checker, Posed } from "../checkers/checker.ts";
import { pointsIn, replyOf } from "../checkers/testlib.ts";
import { buildWithHooks } from "../generators/hooks.ts";
import type { Draws } from "../generators/tape.ts";
import { type Helper, unlessHelperFaults } from "../helper.ts";
import { conventionOf, lastLinesOf, type Reply, TESTLIB } from "../reply.ts";
import { Calls } from "./calls.ts";
import { Controls } from "./controls.ts";
import { type Meeting, Meetings, runOf, type Terms } from "./meetings.ts";
import { type Accepted, Passes, type Replay } from "./passes.ts";
import { readSecret } from "./secret.ts";

/** Such a crash is a way to reject, if a control shows that the program caused it. */
const BAD_WORDS =
  /EOFError|ValueError|NumberFormat|InputMismatch|NoSuchElement|BrokenPipe/;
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
  #controls: Controls;
  #passes: Passes;
  #hasUnreadOutput = false;

  /** The checker judges what the interactor writes to its OUTPUT. */
  constructor(readonly helper: Helper, private checker?: Checker) {
    this.#meetings = new Meetings(helper);
    this.#calls = new Calls(helper);
    this.#controls = new Controls(helper, this.#meetings);
    this.#passes = new Passes(helper);
  }

  stageFor(given: Posed): Stage {
    return this.#meetings.stage(async (meet) => {
      const isSecret = readSecret(given.input) !== undefined;
      if (isSecret && !this.#calls.hooked) await this.#settleSeeding(given);
      const meeting = await this.#controls.meet(meet, this.#termsFor(given));
      const draws = isSecret ? this.#calls.readDraws() : undefined;
      this.lastHeard = { transcript: meeting.transcript, draws };
      const output = this.#calls.readOutput();
      const rejection = await this.#rejection(meeting, output, given);
      this.hasTalked ||= />.*<.*>/.test(meeting.transcript.turns) ||
        meeting.interactor !== undefined && !rejection;
      return runOf(meeting, rejection, output);
    });
  }

  whyWrong({ talk }: Case): Promise<string | undefined> {
    return Promise.resolve(talk?.rejection);
  }

  notes(isWrongAnswer: boolean): string[] {
    const { name } = this.helper;
    const isLenient = this.#passes.isLenient && !isWrongAnswer;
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

  #termsFor(given: Posed, seconds?: number): Terms {
    return {
      name: given.name,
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
    // One that loops at the end of its input gets little more time than this took.
    const terms = this.#termsFor(given, 1 + 3 * run.seconds);
    const isProgramsCrash = decision === "crashes" && BAD_WORDS.test(words) &&
      await this.#controls.isProgramsCrash(run, meeting.transcript, terms);
    if (decision === "rejects") {
      const call = this.#calls.describe(given);
      await this.#controls.insistOnListening(meeting, terms, call);
    }
    if (decision === "rejects" || isProgramsCrash) {
      return words || `the interactor gave ${run.crash}`;
    }
    if (decision !== "accepts") {
      const convention = conventionOf("An interactor", TESTLIB, run);
      const advice = `${convention}\n${this.#calls.describe(given)}`;
      throw this.helper.failure(run, given.name, advice);
    }
    this.#controls.listens = true;
    if (program.crash || program.exceeded || given.isReference) {
      return undefined;
    }
    const accepted = this.#accepted(meeting, output);
    this.#hasUnreadOutput ||= accepted.lacksChecker;
    const reason = await this.#check(meeting, output, given);
    if (!reason) {
      await this.#passes.confirm(accepted, this.#replay(given, terms));
    }
    return reason;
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
    const { words } = verdictOf(interactor!);
    const said = `${words}\n${transcript.lastFrom("interactor") ?? ""}`;
    return { transcript, words, said, lacksChecker };
  }

  #replay(given: Posed, terms: Terms): Replay {
    return async (command) => {
      const meeting = await this.#meetings.replay(command, terms);
      const { interactor, transcript } = meeting;
      const output = this.#calls.readOutput();
      const accepted = interactor && terms.accepts(interactor)
        ? this.#accepted(meeting, output)
        : undefined;
      transcript.discard();
      return accepted && unlessHelperFaults(
        this.#check(meeting, output, given).then((reason) =>
          reason ? undefined : accepted
        ),
      );
    };
  }

  /** An argument may mean anything to it, so it gets the seed there only if it must. */
  async #settleSeeding(given: Posed): Promise<void> {
    const calls = this.#calls;
    calls.hooked = await buildWithHooks(this.helper.builds);
    if (calls.takesSeed) return;
    const works = async (): Promise<boolean> =>
      await unlessHelperFaults(
        this.#controls.endAlone(this.#termsFor(given)).then((run) => !run),
      ) ??
        false;
    if (await works() && calls.readDraws()) return;
    calls.takesSeed = true;
    calls.takesSeed = await works();
  }
}

function verdictOf(run: Run): Reply {
  const reply = replyOf(run);
  if (reply.decision === "crashes") {
    const hasAsserted = /Assertion/.test(reply.words);
    return hasAsserted ? { ...reply, decision: "rejects" } : reply;
  }
  const words = lastLinesOf(run, LAST_LINES);
  const hasAsserted = run.crash === "killed by SIGABRT" &&
    /Assertion/.test(words);
  const isShort = reply.decision === "accepts" && (pointsIn(run) ?? 1) < 1;
  const decision = hasAsserted || isShort ? "rejects" : reply.decision;
  return { run, decision, words };
}
