// Asks the user's checker about an output, in the way of testlib.
import { join } from "@std/path";
import { cleanText } from "../../io/text.ts";
import { removeAll, renew } from "../../io/walk.ts";
import type { Run } from "../../programs/run/run.ts";
import { output } from "../../programs/shell.ts";
import type { Helper } from "../helper.ts";
import {
  type Case,
  type CheckerProgram,
  linesOf,
  MOST_MESSAGE,
  type Reply,
} from "./checker.ts";

/** Python, Java and JavaScript exit 1 when they crash, as a checker does for WA. */
const TRACE = /^Traceback \(most|^Exception in thread|^\s+at .*:\d+/m;
const ERROR = /^[\w. "]*(Error|Exception)\b/;

const CONVENTION =
  "A checker exits 0 to accept an output, and 1 or 2 to reject it.";
const KATTIS = "Exit codes 42 and 43 are those of a Kattis output validator.";
export const OTHER_CODES: Readonly<Record<number, string>> = {
  3: "Exit code 3 is testlib's for a fault in the checker or the answer.",
  7: "Exit code 7 is testlib's for points, but we judge only pass or fail.",
  42: KATTIS,
  43: KATTIS,
};

export class TestlibChecker implements CheckerProgram {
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

  convention({ exitCode }: Run): string {
    const codes = [CONVENTION, OTHER_CODES[exitCode]].join(" ").trim();
    return `${codes}\n${this.call}`;
  }
}

export function replyOf(run: Run): Reply {
  const decision = decisionOf(run);
  const lines = linesOf(run);
  const words = decision === "crashes"
    ? lines.findLast((line) => ERROR.test(line)) ?? ""
    : lines.join(" ");
  return { decision, words: words.slice(0, MOST_MESSAGE), run };
}

export function pointsIn(run: Run): number | undefined {
  const points = linesOf(run).join("\n").match(/^points:? +(-?[\d.]\S*)/im)
    ?.[1];
  return points === undefined ? undefined : parseFloat(points);
}

function decisionOf(run: Run): Reply["decision"] {
  const { exceeded, exitCode, stderr } = run;
  // Its exit code is then a share of the points, which may well be 0.
  const isPartial = linesOf(run).some((line) =>
    /^partially correct/.test(line)
  );
  if (!exceeded && isPartial) return "rejects";
  if (exceeded || exitCode > 2) return "none";
  if (exitCode === 0) return "accepts";
  return TRACE.test(stderr) ? "crashes" : "rejects";
}
