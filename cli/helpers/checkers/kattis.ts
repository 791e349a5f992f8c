// Asks a package's output validator about an output, in the way of Kattis.
import { join } from "@std/path";
import { readStart } from "../../io/files.ts";
import { cleanText } from "../../io/text.ts";
import { removeAll, renew } from "../../io/walk.ts";
import type { Helper } from "../helper.ts";
import {
  type Case,
  type CheckerProgram,
  linesOf,
  MOST_MESSAGE,
  type Reply,
} from "./checker.ts";

const MULTIPLIER = "score_multiplier.txt";
/** A score may be printed with only six digits. */
const PRINTING_ERROR = 1e-5;
/** Two ways to one sum may differ in their last digits. */
const SUMMING_ERROR = 1e-9;
const NO_REASON = "the output validator rejects it, and gives no reason";
const DECISIONS: Readonly<Record<number, Reply["decision"]>> = {
  42: "accepts",
  43: "rejects",
};

export class KattisChecker implements CheckerProgram {
  #input: string;
  #answer: string;
  #feedback: string;

  #hasUnknownScore = false;

  constructor(readonly helper: Helper) {
    const folder = helper.makeFolder();
    this.#input = join(folder, "test.in");
    this.#answer = join(folder, "test.ans");
    this.#feedback = join(folder, "feedback/");
  }

  /** An output that earns less than the jury's answer is no pass. */
  async ask(given: Case, isBrief = false): Promise<Reply> {
    const reply = await this.#run(given, isBrief);
    const score = this.#score();
    const { isIgnored, isLowerBetter, full } = given.scoring ?? {};
    // No score is the full score.
    if (reply.decision !== "accepts" || score === undefined || isIgnored) {
      return reply;
    }
    const isShare = this.#read(MULTIPLIER) !== "";
    const jurys = await this.#run({ ...given, output: given.answer }, isBrief);
    // An answer file need not be an output, but a whole share is always 1.
    const best = jurys.decision === "accepts" ? this.#score() : undefined;
    const wanted = best ?? (isShare ? 1 : full);
    this.#hasUnknownScore ||= wanted === undefined;
    if (wanted === undefined) return reply;
    const lack = isLowerBetter ? score - wanted : wanted - score;
    const isRounded = best === undefined && !Number.isInteger(wanted);
    const error = isRounded ? PRINTING_ERROR : SUMMING_ERROR;
    if (lack <= error * Math.abs(wanted)) return reply;
    const whose = best === undefined
      ? "a full score is"
      : "the jury's answer scores";
    const words = [`it scores ${score}, and ${whose} ${wanted}`, reply.words];
    return {
      ...reply,
      decision: "rejects",
      words: words.filter(Boolean).join(": "),
    };
  }

  notes(): string[] {
    if (!this.#hasUnknownScore) return [];
    return [
      "The output validator gives scores, but none for the jury's answers, so an AC may be short of a full score.",
    ];
  }

  async #run(given: Case, isBrief: boolean): Promise<Reply> {
    renew(this.#input, given.input);
    renew(this.#answer, given.answer);
    removeAll(this.#feedback);
    Deno.mkdirSync(this.#feedback);
    const args = [
      this.#input,
      this.#answer,
      this.#feedback,
      ...given.args ?? [],
    ];
    const run = await this.helper.run(cleanText(given.output), {
      args,
      isBrief,
    });
    const decision = !run.exceeded && DECISIONS[run.exitCode] || "none";
    const message = this.#read("judgemessage.txt") ||
      this.#read("teammessage.txt");
    // A fault shows its stderr, so what it wrote to its files goes there too.
    const said = [run.stderr, this.#read("judgeerror.txt"), message];
    const stderr = said.filter(Boolean).join("\n");
    const words = message || linesOf(run).join(" ").slice(0, MOST_MESSAGE) ||
      (decision === "rejects" ? NO_REASON : "");
    return { decision, words, run: { ...run, stderr } };
  }

  #score(): number | undefined {
    const score = parseFloat(this.#read("score.txt") || this.#read(MULTIPLIER));
    return Number.isNaN(score) ? undefined : score;
  }

  convention(): string {
    return "An output validator exits 42 to accept an output, and 43 to reject it.";
  }

  #read(name: string): string {
    const bytes = readStart(join(this.#feedback, name), MOST_MESSAGE);
    return new TextDecoder().decode(bytes).trim().replace(/\s*\n\s*/g, " ");
  }
}
