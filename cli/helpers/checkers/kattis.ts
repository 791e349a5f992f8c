// Asks a package's output validator about an output, in the way of Kattis.
import { cleanText } from "../../io/text.ts";
import type { Helper } from "../helper.ts";
import { KATTIS, type Reply } from "../reply.ts";
import type { Case, CheckerProgram } from "./checker.ts";
import { CONVENTION, Feedback, type Scored } from "./feedback.ts";

export class KattisChecker implements CheckerProgram {
  readonly protocol = KATTIS;
  #feedback: Feedback;

  constructor(readonly helper: Helper) {
    this.#feedback = new Feedback(helper.makeFolder());
  }

  async ask(given: Case, isBrief = false): Promise<Reply> {
    const jurysScore = async (): Promise<number | undefined> =>
      (await this.#run({ ...given, output: given.answer }, isBrief)).score;
    const reply = await this.#run(given, isBrief);
    return this.#feedback.withScore(reply, given.scoring, jurysScore);
  }

  notes(): string[] {
    return this.#feedback.notes();
  }

  convention(): string {
    return CONVENTION;
  }

  async #run(given: Case, isBrief: boolean): Promise<Scored> {
    const args = this.#feedback.prepare(given);
    const output = cleanText(given.output);
    const run = await this.helper.run(output, { args, isBrief });
    return this.#feedback.replyOf(run);
  }
}
