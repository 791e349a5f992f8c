// Asks the user's checker about an output, in the way of testlib.
import { join } from "@std/path";
import { cleanText } from "../../io/text.ts";
import type { Run } from "../../programs/runner.ts";
import type { Helper } from "../helper.ts";

const MOST_MESSAGE = 300;
/** Python, Java and JavaScript exit 1 when they crash, as a checker does for WA. */
const TRACE = /^Traceback \(most|^Exception in thread|^\s+at .*:\d+/m;

export const CONVENTION =
  "A checker exits 0 to accept an output, and 1 or 2 to reject it.";
const KATTIS = "Exit codes 42 and 43 are those of a Kattis output validator.";
const OTHER_CODES: Readonly<Record<number, string>> = {
  3: "Exit code 3 is testlib's for a fault in the checker or the answer.",
  7: "Exit code 7 is testlib's for points, but we judge only pass or fail.",
  42: KATTIS,
  43: KATTIS,
};

export interface Files {
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  readonly answer: Uint8Array;
}

export interface Reply {
  /** A crash may be a way to reject. "none" is an ending with no meaning. */
  readonly decision: "accepts" | "rejects" | "crashes" | "none";
  /** What it said, in one line. */
  readonly words: string;
  readonly run: Run;
}

export class Checker {
  #paths: string[];

  constructor(readonly helper: Helper) {
    const folder = helper.makeFolder();
    this.#paths = ["input", "output", "answer"].map((name) =>
      join(folder, name)
    );
  }

  async ask({ input, output, answer }: Files, isBrief = false): Promise<Reply> {
    const contents = [input, cleanText(output), answer];
    this.#paths.forEach((path, i) => Deno.writeFileSync(path, contents[i]));
    const args = this.#paths;
    const run = await this.helper.run(new Uint8Array(0), { args, isBrief });
    const decision = decisionOf(run);
    return { decision, words: wordsOf(run, decision === "crashes"), run };
  }

  /** The fault of a checker whose reply is no verdict. */
  failure({ run }: Reply, subject: string): Error {
    const advice = run.exceeded ? [] : [CONVENTION, OTHER_CODES[run.exitCode]];
    return this.helper.failure(run, subject, advice.join(" ").trim());
  }
}

function decisionOf({ exceeded, exitCode, stderr }: Run): Reply["decision"] {
  if (exceeded || exitCode > 2) return "none";
  if (exitCode === 0) return "accepts";
  return TRACE.test(stderr) ? "crashes" : "rejects";
}

function wordsOf({ stdout, stderr }: Run, hasCrashed: boolean): string {
  const printed = new TextDecoder().decode(stdout.subarray(0, MOST_MESSAGE));
  const lines = `${printed}\n${stderr}`.trim().split(/\s*\n\s*/);
  const words = hasCrashed
    ? lines.findLast((line) => /^[\w. "]*(Error|Exception)\b/.test(line))
    : lines.join(" ");
  return words?.slice(0, MOST_MESSAGE) ?? "";
}
