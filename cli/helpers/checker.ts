// Asks the user's checker about an output, in the way of testlib.
import { join } from "@std/path";
import { cleanText } from "../io/text.ts";
import type { Limits } from "../programs/limits.ts";
import type { Run, Runner } from "../programs/runner.ts";
import { Helper } from "./helper.ts";

const MOST_MESSAGE = 300;
/** Python, Java and JavaScript exit 1 when they crash, as a checker does for WA. */
const TRACE = /^Traceback \(most|^Exception in thread|^\s+at .*:\d+/m;

export type Check = (
  files: { input: Uint8Array; output: Uint8Array; answer: Uint8Array },
  subject: string,
) => Promise<string | undefined>;

export async function buildChecker(
  text: string,
  runner: Runner,
  limits: Limits,
): Promise<Check> {
  const folder = Deno.makeTempDirSync({ dir: runner.folder });
  const paths = ["input", "output", "answer"].map((name) => join(folder, name));
  const checker = await Helper.build("checker", text, runner, limits, paths);
  const ask = (...contents: Uint8Array[]): Promise<Run> => {
    paths.forEach((path, i) => Deno.writeFileSync(path, contents[i]));
    return checker.run(new Uint8Array(0));
  };
  return async ({ input, output, answer }, subject) => {
    const run = await ask(input, cleanText(output), answer);
    checker.insist(run, subject, [0, 1, 2]);
    if (run.exitCode === 0) return undefined;
    const hasCrashed = TRACE.test(run.stderr);
    // A wrong output may crash it, but the right answer must not.
    if (hasCrashed) checker.insist(await ask(input, answer, answer), subject);
    const printed = new TextDecoder().decode(
      run.stdout.subarray(0, MOST_MESSAGE),
    );
    const lines = (run.stderr || printed).trim().split(/\s*\n\s*/);
    const said = hasCrashed
      ? lines.findLast((line) => /^[\w. "]*(Error|Exception)\b/.test(line))
      : lines.join(" ");
    return said?.slice(0, MOST_MESSAGE) || `the checker gave ${run.crash}`;
  };
}
