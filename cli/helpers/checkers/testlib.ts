// Asks the user's checker about an output, in the way of testlib.
import { join } from "@std/path";
import { cleanText } from "../../io/text.ts";
import { removeAll, renew } from "../../io/walk.ts";
import type { Run } from "../../programs/run/run.ts";
import { output } from "../../programs/shell.ts";
import type { Helper } from "../helper.ts";
import {
  conventionOf,
  decisionOf,
  linesOf,
  MOST_MESSAGE,
  type Reply,
  TESTLIB,
} from "../reply.ts";
import type { Case, CheckerProgram } from "./checker.ts";

/** Python, Java and JavaScript exit 1 when they crash, as a checker does for WA. */
const TRACE = /^Traceback \(most|^Exception in thread|^\s+at .*:\d+/m;
const ERROR = /^[\w. "]*(Error|Exception)\b/;

/** testlib's own lines, which it prints on stderr, with exit code 0 under some judges. */
const POINTS = /^points (-?\d+(\.\d+)?)( |$)/m;
const PARTIAL = /^partially correct \(/m;

export class TestlibChecker implements CheckerProgram {
  readonly protocol = TESTLIB;
  readonly call: string;
  #paths: string[];

  constructor(readonly helper: Helper) {
    this.call =
      `It ran as: ${helper.text} INPUT OUTPUT ANSWER, with those three paths as arguments and nothing on stdin.`;
    const folder = helper.makeFolder();
    this.#paths = ["input", "output", "answer"].map((name) =>
      join(folder, name)
    );
  }

  /** Points are a pass only if they are as many as the answer's, and no fraction of one. */
  async ask(given: Case, isBrief = false): Promise<Reply> {
    const reply = await this.#run(given, isBrief);
    const points = pointsIn(reply.run);
    if (reply.decision !== "accepts" || points === undefined) return reply;
    const jurys = await this.#run({ ...given, output: given.answer }, isBrief);
    const isFull = points >= Math.max(1, pointsIn(jurys.run) ?? Infinity);
    return isFull ? reply : { ...reply, decision: "rejects" };
  }

  /** A checker that opens a named pipe in the output's place waits until its time is up. */
  async opensOutput({ input, answer }: Case, reply: Reply): Promise<boolean> {
    const [inputPath, outputPath, answerPath] = this.#paths;
    renew(inputPath, input);
    renew(answerPath, answer);
    const differs = async (): Promise<boolean> => {
      const { decision, words } = await this.#runOnFiles(true);
      return decision !== reply.decision || words !== reply.words;
    };
    removeAll(outputPath);
    if (await differs()) return true;
    await output(["mkfifo", outputPath]);
    return differs();
  }

  #run(
    { input, output, answer }: Case,
    isBrief: boolean,
  ): Promise<Reply> {
    const contents = [input, cleanText(output), answer];
    this.#paths.forEach((path, i) => renew(path, contents[i]));
    return this.#runOnFiles(isBrief);
  }

  async #runOnFiles(isBrief: boolean): Promise<Reply> {
    const args = this.#paths;
    return replyOf(await this.helper.run(new Uint8Array(0), { args, isBrief }));
  }

  convention(run?: Run): string {
    return `${conventionOf("A checker", TESTLIB, run)}\n${this.call}`;
  }
}

export function replyOf(run: Run): Reply {
  const lines = linesOf(run);
  // Its exit code is then a share of the points, which may well be 0.
  const isPartial = !run.exceeded && PARTIAL.test(lines.join("\n"));
  const decision = isPartial ? "rejects" : decisionOf(run, TESTLIB);
  const hasCrashed = decision === "rejects" && TRACE.test(run.stderr);
  const words = hasCrashed
    ? lines.findLast((line) => ERROR.test(line)) ?? ""
    : lines.join(" ");
  return {
    decision: hasCrashed ? "crashes" : decision,
    words: words.slice(0, MOST_MESSAGE),
    run,
  };
}

export function pointsIn(run: Run): number | undefined {
  const points = run.stderr.match(POINTS)?.[1];
  return points === undefined ? undefined : +points;
}
