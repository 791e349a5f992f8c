// The protocol of a Kattis output validator, as a checker or as an interactor.
import { join } from "@std/path";
import { readEnd, readStart } from "../../io/files.ts";
import { cleanText } from "../../io/text.ts";
import { removeAll, renew } from "../../io/walk.ts";
import type { Run } from "../../programs/run/run.ts";
import type { Helper } from "../helper.ts";
import type { Call } from "../interactors/runner.ts";
import {
  decisionOf,
  KATTIS,
  linesOf,
  MOST_MESSAGE,
  type Reply,
} from "../reply.ts";
import type { Case, CheckerProtocol, Posed, Scoring } from "./checker.ts";

const MULTIPLIER = "score_multiplier.txt";
/** A score may be printed with only six digits. */
const PRINTING_ERROR = 1e-5;
/** Two ways to one sum may differ in their last digits. */
const SUMMING_ERROR = 1e-9;
const LAST_LINES = 2;
const NO_REASON = "the output validator rejects it, and gives no reason";

export class Kattis implements CheckerProtocol {
  readonly codes = KATTIS;
  #input: string;
  #answer: string;
  #folder: string;
  #hasUnknownScore = false;

  constructor(private helper: Helper, private isInteractive: boolean) {
    const folder = helper.makeFolder();
    this.#input = join(folder, "test.in");
    this.#answer = join(folder, "test.ans");
    this.#folder = join(folder, "feedback/");
  }

  run(given: Case, isBrief: boolean): Promise<Run> {
    const args = this.#prepare(given);
    return this.helper.run(cleanText(given.output), { args, isBrief });
  }

  callFor(given: Posed): Call {
    const { program } = this.helper;
    const command = [...program.command, ...this.#prepare(given)];
    return { program: { ...program, command } };
  }

  /** Returns the validator's arguments. */
  #prepare({ input, answer, args = [] }: Posed): string[] {
    renew(this.#input, input);
    renew(this.#answer, answer);
    removeAll(this.#folder);
    Deno.mkdirSync(this.#folder);
    return [this.#input, this.#answer, this.#folder, ...args];
  }

  replyOf(run: Run): Reply {
    // An interactor's message is a log of the conversation, with the reason at its end.
    const isLog = this.isInteractive;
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

  withScore(
    reply: Reply,
    best: number | undefined,
    { isLowerBetter, full }: Scoring = {},
  ): Reply {
    const score = reply.score!;
    // An answer file need not be an output, but a whole share is always 1.
    const wanted = best ?? (reply.isShare ? 1 : full);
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
      "The output validator gives scores, and the jury's are not known. So an AC may be short of a full score.",
    ];
  }

  #read(name: string, isLog = false): string {
    const read = isLog ? readEnd : readStart;
    const bytes = read(join(this.#folder, name), MOST_MESSAGE);
    const lines = new TextDecoder().decode(bytes).trim().split(/\s*\n\s*/);
    return (isLog ? lines.slice(-LAST_LINES) : lines).join(" ");
  }
}
