// Asks the user's checker about an output, in the way of testlib.
import { join } from "@std/path";
import { cleanText } from "../../io/text.ts";
import { removeAll, renew } from "../../io/walk.ts";
import type { Run } from "../../programs/run/run.ts";
import { output } from "../../programs/shell.ts";
import type { Helper } from "../helper.ts";
import {
  decisionOf,
  linesOf,
  MOST_MESSAGE,
  type Reply,
  TESTLIB,
} from "../reply.ts";
import type { Case, CheckerProtocol } from "./checker.ts";

/** Python, Java and JavaScript exit 1 when they crash, as a checker does for WA. */
const TRACE = /^Traceback \(most|^Exception in thread|^\s+at .*:\d+/m;
const ERROR = /^[\w. "]*(Error|Exception)\b/;

/** testlib's own lines, which it prints on stderr, with exit code 0 under some judges. */
const POINTS = /^points (-?\d+(\.\d+)?)( |$)/m;
const PARTIAL = /^partially correct \(/m;
/** What testlib's `quitp` exits with, under the other judges. */
const POINTS_CODE = 7;

export class Testlib implements CheckerProtocol {
  readonly codes = TESTLIB;
  readonly replyOf = replyOf;
  readonly call: string;
  #paths: string[];

  constructor(private helper: Helper) {
    this.call =
      `It ran as: ${helper.text} INPUT OUTPUT ANSWER, with those three paths as arguments and nothing on stdin.`;
    const folder = helper.makeFolder();
    this.#paths = ["input", "output", "answer"].map((name) =>
      join(folder, name)
    );
  }

  run({ input, output, answer }: Case, isBrief: boolean): Promise<Run> {
    const contents = [input, cleanText(output), answer];
    this.#paths.forEach((path, i) => renew(path, contents[i]));
    return this.#runOnFiles(isBrief);
  }

  /** Points are a pass only if they are as many as the answer's, and no fraction of one. */
  withScore(reply: Reply, jurys = Infinity): Reply {
    const isFull = reply.score! >= Math.max(1, jurys);
    return isFull ? reply : { ...reply, decision: "rejects" };
  }

  /** A checker that opens a named pipe in the output's place waits until its time is up. */
  async opensOutput({ input, answer }: Case, reply: Reply): Promise<boolean> {
    const [inputPath, outputPath, answerPath] = this.#paths;
    renew(inputPath, input);
    renew(answerPath, answer);
    const differs = async (): Promise<boolean> => {
      const { decision, words } = replyOf(await this.#runOnFiles(true));
      return decision !== reply.decision || words !== reply.words;
    };
    removeAll(outputPath);
    if (await differs()) return true;
    await output(["mkfifo", outputPath]);
    return differs();
  }

  #runOnFiles(isBrief: boolean): Promise<Run> {
    return this.helper.run(new Uint8Array(0), { args: this.#paths, isBrief });
  }
}

export function replyOf(run: Run): Reply {
  const lines = linesOf(run);
  // Its exit code is then a share of the points, which may well be 0.
  const isPartial = !run.exceeded && PARTIAL.test(lines.join("\n"));
  const hasPoints = !run.exceeded && run.exitCode === POINTS_CODE &&
    POINTS.test(run.stderr);
  const byCode = hasPoints ? "accepts" : decisionOf(run, TESTLIB);
  const decision = isPartial ? "rejects" : byCode;
  const hasCrashed = decision === "rejects" && TRACE.test(run.stderr);
  const words = hasCrashed
    ? lines.findLast((line) => ERROR.test(line)) ?? ""
    : lines.join(" ");
  const points = decision === "accepts" && run.stderr.match(POINTS)?.[1];
  return {
    decision: hasCrashed ? "crashes" : decision,
    words: words.slice(0, MOST_MESSAGE),
    run,
    score: points ? +points : undefined,
  };
}
