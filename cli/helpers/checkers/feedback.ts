// The files through which a Kattis output validator gets a test, and says what it found.
import { join } from "@std/path";
import { readEnd, readStart } from "../../io/files.ts";
import { removeAll, renew } from "../../io/walk.ts";
import type { Run } from "../../programs/run/run.ts";
import {
  conventionOf,
  decisionOf,
  KATTIS,
  linesOf,
  MOST_MESSAGE,
  type Reply,
} from "../reply.ts";
import type { Posed, Scoring } from "./checker.ts";

export const CONVENTION = conventionOf("An output validator", KATTIS);

const MULTIPLIER = "score_multiplier.txt";
/** A score may be printed with only six digits. */
const PRINTING_ERROR = 1e-5;
/** Two ways to one sum may differ in their last digits. */
const SUMMING_ERROR = 1e-9;
const LAST_LINES = 2;
const NO_REASON = "the output validator rejects it, and gives no reason";

export interface Scored extends Reply {
  /** Only if it accepts. No score is the full score. */
  readonly score?: number;
  /** The score is a share of the full one. */
  readonly isShare: boolean;
}

export class Feedback {
  #input: string;
  #answer: string;
  #folder: string;
  #hasUnknownScore = false;

  constructor(folder: string) {
    this.#input = join(folder, "test.in");
    this.#answer = join(folder, "test.ans");
    this.#folder = join(folder, "feedback/");
  }

  /** Returns the validator's arguments. */
  prepare({ input, answer, args = [] }: Posed): string[] {
    renew(this.#input, input);
    renew(this.#answer, answer);
    removeAll(this.#folder);
    Deno.mkdirSync(this.#folder);
    return [this.#input, this.#answer, this.#folder, ...args];
  }

  /** An interactor's message `isLog` of the conversation, with the reason at its end. */
  replyOf(run: Run, isLog = false): Scored {
    const decision = decisionOf(run, KATTIS);
    const message = this.#read("judgemessage.txt", isLog) ||
      this.#read("teammessage.txt", isLog);
    // A fault shows its stderr, so what it wrote to its files goes there too.
    const said = [run.stderr, this.#read("judgeerror.txt"), message];
    const stderr = said.filter(Boolean).join("\n");
    const words = message || linesOf(run).join(" ").slice(0, MOST_MESSAGE) ||
      (decision === "rejects" ? NO_REASON : "");
    const score = parseFloat(this.#read("score.txt") || this.#read(MULTIPLIER));
    return {
      decision,
      words,
      run: { ...run, stderr },
      score: decision !== "accepts" || Number.isNaN(score) ? undefined : score,
      isShare: this.#read(MULTIPLIER) !== "",
    };
  }

  /** To earn less than the jury's answer is no pass. */
  async withScore(
    reply: Scored,
    { isIgnored, isLowerBetter, full }: Scoring = {},
    jurysScore: () => Promise<number | undefined>,
  ): Promise<Reply> {
    const { score, isShare } = reply;
    if (score === undefined || isIgnored) return reply;
    const best = await jurysScore();
    // An answer file need not be an output, but a whole share is always 1.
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
      "The output validator gives scores, but we have none of the jury's to compare them with, so an AC may be short of a full score.",
    ];
  }

  #read(name: string, isLog = false): string {
    const read = isLog ? readEnd : readStart;
    const bytes = read(join(this.#folder, name), MOST_MESSAGE);
    const lines = new TextDecoder().decode(bytes).trim().split(/\s*\n\s*/);
    return (isLog ? lines.slice(-LAST_LINES) : lines).join(" ");
  }
}
