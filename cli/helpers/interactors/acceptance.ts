// What a pass needs, under the trial of ../trial.ts. Many interactors exit 0
// whatever they find. So for each new thing that one says as it does so, we replay
// that conversation with the program's last line a little off.
import { quote } from "../../../lib/input/error.ts";
import type { Doubt } from "../../doubts/doubt.ts";
import type { Transcript } from "../../programs/talk/transcript.ts";
import type { Helper } from "../helper.ts";
import { conventionOf, INTERACTOR } from "../reply.ts";
import { gistOf, hasSameGist, isPraise, quoted, runTrial } from "../trial.ts";
import { nearMisses } from "../bad_outputs.ts";
import * as replays from "./replays.ts";

const CONVENTION = conventionOf(INTERACTOR);

/** A conversation that the interactor ended with exit code 0. */
export interface Accepted {
  readonly transcript: Transcript;
  /** What it said to us, and not to the program. */
  readonly words: string;
  /** Those words, and its last line to the program. */
  readonly said: string;
  /** It wrote an output, and no checker reads that. */
  readonly lacksChecker: boolean;
  readonly wasToldOfEnd?: boolean;
}

/** Holds the conversation again, with this command in the program's place. */
export type Replay = (command: string[]) => Promise<Accepted | undefined>;

export class AcceptanceTrial {
  /** What to know beside a pass. */
  readonly notes = new Set<string>();
  /** The first sign that a pass must not rest on its exit code. */
  doubt: Doubt | undefined;
  #believed = new Set<string>();
  /** It has accepted a conversation that lacked its last line. */
  takesCutOff = false;

  constructor(private helper: Helper) {}

  async check(real: Accepted, replay: Replay): Promise<void> {
    if (this.doubt) return;
    if (real.lacksChecker) {
      this.#note("wrote to its OUTPUT, which only a --checker would judge.");
    }
    const gist = gistOf(real.said);
    if (!this.#believed.has(gist)) {
      await this.#checkRejecting(real, replay);
      this.#believed.add(gist);
      this.takesCutOff ||= !!await replay(replays.cutOff(real.transcript));
    }
    if (this.takesCutOff && real.wasToldOfEnd) {
      await this.#checkAnswered(real, replay);
    }
  }

  async #checkRejecting(real: Accepted, replay: Replay): Promise<void> {
    if (await this.#rejectsMisses(real, replay) || this.doubt) return;
    const { transcript } = real;
    // The problem may have many right answers, but then the words must be clear.
    const said = `${real.words} ${transcript.partingLine() ?? ""}`.trim();
    if (said && !isPraise(said)) {
      const words = quoted(real.words || said);
      return this.#record(
        `exits 0, but seems to give its verdict in words: it says ${words}`,
      );
    }
    if (real.lacksChecker) {
      return this.#record(
        "leaves the verdict to a checker, which reads its OUTPUT: give --checker FILE",
      );
    }
    if (await replay(replays.asNonsense(transcript))) {
      return this.#record(
        "exits 0 even if the program says nothing but nonsense",
      );
    }
    // A program may talk on after the verdict, and to change such a line shows nothing.
    const heard = await replays.upToLastReply(transcript);
    const accepted = heard.size < transcript.size &&
      await replay(replays.verbatim(heard));
    if (accepted) {
      await this.#checkRejecting({ ...accepted, transcript: heard }, replay);
    } else {
      this.#note(
        "still accepted a conversation whose last line we had changed.",
      );
    }
    heard.discard();
  }

  async #rejectsMisses(real: Accepted, replay: Replay): Promise<boolean> {
    const end = await replays.endOf(real.transcript);
    const misses = nearMisses(end).map((other) => ({
      name: `a program that ends with ${quote(other)}`,
      show: async (): Promise<string | undefined> =>
        (await replay(replays.withOtherEnd(real.transcript, end, other)))?.said,
    }));
    const { rejections, complaint } = await runTrial(
      misses,
      { name: "this program", show: () => Promise.resolve(real.said) },
      // Both answers may be right, and be praised in different words.
      (said, ofReal) =>
        !hasSameGist(said, ofReal) && !(isPraise(said) && isPraise(ofReal)),
    );
    if (complaint) this.#record(complaint);
    return misses.length > 0 && !rejections.includes(false);
  }

  /** It must have judged what followed its last line, or end before its input does. */
  async #checkAnswered(real: Accepted, replay: Replay): Promise<void> {
    const { transcript } = real;
    const hasLastWord = transcript.partingLine() !== undefined;
    if (!hasLastWord && await this.#rejectsMisses(real, replay)) return;
    const unanswered = await replays.upToLastReply(transcript);
    const wasNeeded = !hasLastWord &&
      !await replay(replays.verbatim(unanswered));
    unanswered.discard();
    if (wasNeeded || await replay(replays.heldOpen(transcript))) return;
    this.#record(
      "exits 0 at the end of its input, even if the program has not answered",
    );
  }

  #note(what: string): void {
    this.notes.add(`${this.helper.name} ${what}`);
  }

  #record(what: string): void {
    this.doubt ??= this.helper.doubt("passes", what, undefined, CONVENTION);
  }
}
