// The output validator of an interactive package.
import type { Stage } from "../../programs/run/run.ts";
import type { Case, Checker, Posed } from "../checkers/checker.ts";
import {
  ACCEPTS,
  CONVENTION,
  Feedback,
  type Scored,
} from "../checkers/feedback.ts";
import type { Helper } from "../helper.ts";
import { type Meeting, Meetings, type Protocol, runOf } from "./meetings.ts";

export class KattisInteractor implements Checker {
  #meetings: Meetings;
  #feedback: Feedback;

  constructor(
    private helper: Helper,
    /** An accepted submission, whose score is the one to reach. */
    private findJury: () => Promise<Helper | undefined>,
  ) {
    this.#meetings = new Meetings(helper);
    this.#feedback = new Feedback(helper.makeFolder());
  }

  stageFor(given: Posed): Stage {
    return this.#meetings.stage(async (meet) => {
      const protocol = this.#protocolFor(given);
      const meeting = await meet(protocol);
      const reply = this.#replyOf(meeting);
      if (!reply) return runOf(meeting);
      if (reply.decision === "none") {
        throw this.helper.failure(reply.run, given.name, CONVENTION);
      }
      const { decision, words } = await this.#feedback.withScore(
        reply,
        given.isReference ? { isIgnored: true } : given.scoring,
        () => this.#jurysScore(protocol),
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

  #protocolFor(given: Posed): Protocol {
    const { program } = this.helper;
    return {
      prepare: () => {
        const command = [...program.command, ...this.#feedback.prepare(given)];
        return { program: { ...program, command } };
      },
      accepts: ({ exitCode }) => exitCode === ACCEPTS,
    };
  }

  #replyOf({ interactor }: Meeting): Scored | undefined {
    return interactor && this.#feedback.replyOf(interactor, true);
  }

  async #jurysScore(protocol: Protocol): Promise<number | undefined> {
    const jury = await this.findJury();
    if (!jury) return undefined;
    const { program, builds: { limits } } = jury;
    const meeting = await this.#meetings.meet(program, limits, protocol);
    meeting.transcript.discard();
    return this.#replyOf(meeting)?.score;
  }
}
