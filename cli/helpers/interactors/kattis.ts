// The output validator of an interactive package.
import type { Stage } from "../../programs/run/run.ts";
import type { Case, Checker, Posed } from "../checkers/checker.ts";
import { CONVENTION, Feedback, type Scored } from "../checkers/feedback.ts";
import type { Helper } from "../helper.ts";
import { KATTIS } from "../reply.ts";
import { Controls } from "./controls.ts";
import { type Meeting, Meetings, runOf, type Terms } from "./meetings.ts";

export class KattisInteractor implements Checker {
  #meetings: Meetings;
  #controls: Controls;
  #feedback: Feedback;

  constructor(
    private helper: Helper,
    /** An accepted submission, whose score is the one to reach. */
    private findJury: () => Promise<Helper | undefined>,
  ) {
    this.#meetings = new Meetings(helper);
    this.#controls = new Controls(helper, this.#meetings);
    this.#feedback = new Feedback(helper.makeFolder());
  }

  stageFor(given: Posed): Stage {
    return this.#meetings.stage(async (meet) => {
      const terms = this.#termsFor(given);
      const meeting = await this.#controls.meet(meet, terms);
      const reply = this.#replyOf(meeting);
      if (!reply) return runOf(meeting);
      if (reply.decision === "none") {
        throw this.helper.failure(reply.run, given.name, CONVENTION);
      }
      if (reply.decision === "accepts") this.#controls.listens = true;
      else await this.#controls.insistOnListening(meeting, terms);
      const { decision, words } = await this.#feedback.withScore(
        reply,
        given.isReference ? { isIgnored: true } : given.scoring,
        () => this.#jurysScore(terms),
      );
      return runOf(meeting, decision === "rejects" ? words : undefined);
    });
  }

  whyWrong({ talk }: Case): Promise<string | undefined> {
    return Promise.resolve(talk?.rejection);
  }

  notes(): string[] {
    return [...this.#feedback.notes(), ...this.helper.notes()];
  }

  #termsFor(given: Posed): Terms {
    const { program } = this.helper;
    return {
      name: given.name,
      prepare: () => {
        const command = [...program.command, ...this.#feedback.prepare(given)];
        return { program: { ...program, command } };
      },
      accepts: ({ exitCode }) => exitCode === KATTIS.accepts,
    };
  }

  #replyOf({ interactor }: Meeting): Scored | undefined {
    return interactor && this.#feedback.replyOf(interactor, true);
  }

  async #jurysScore(terms: Terms): Promise<number | undefined> {
    const jury = await this.findJury();
    if (!jury) return undefined;
    const { program, builds: { limits } } = jury;
    const meeting = await this.#meetings.meet(program, limits, terms);
    meeting.transcript.discard();
    return this.#replyOf(meeting)?.score;
  }
}
