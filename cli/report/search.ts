// What `stress` says of the failure that it found.
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { progress, tint } from "../io/terminal.ts";
import type { Failure } from "../judging/descent.ts";
import type { LaterFaults } from "../judging/faults.ts";
import type { Judge, Result } from "../judging/judge.ts";
import { describeRepeats, repeat } from "../judging/repeats.ts";
import { READABLE_TOKENS } from "../judging/search.ts";
import type { Verdict } from "../tasks/task.ts";
import { ROOMY } from "./excerpt.ts";
import { viewCause, viewFailure } from "./failure.ts";
import { fitScreen } from "./screen.ts";

/** Room for the headline, the cause, where it is saved, and the verdict. */
const OTHER_ROWS = Array<string>(8).fill("");

export function headline(
  runs: number,
  first: Failure<Result>,
  last: Failure<Result>,
  isCutShort: boolean,
): string {
  const { origin } = last.input.base ?? last.input;
  const isFresh = origin && origin !== first.input.origin &&
    last.input.shrinker.kind !== "none";
  const also = isFresh ? `, and so does ${origin}` : "";
  const start = `Input ${runs} fails${originOf(first)}${also}.`;
  const size = plural(last.tokens, "token");
  if (last.input.shrinker.kind === "none") {
    return `${start} The shortest failure found has ${size}${originOf(last)}.`;
  }
  if (last === first) {
    return `${start} It has ${size}, and was not made smaller.`;
  }
  if (last.tokens === first.tokens) {
    return last.tokens > READABLE_TOKENS ||
        last.bytes.length === first.bytes.length
      ? `${start} It has ${size}, and nothing smaller was found, only simpler values.`
      : `${start} It has ${size}, and was shrunk from ${first.bytes.length} bytes to ${last.bytes.length}.`;
  }
  const end = isCutShort ? " so far" : "";
  const before = plural(first.tokens, "token");
  return `${start} Shrunk from ${before} to ${last.tokens}${end}.`;
}

function originOf({ input }: Failure<Result>): string {
  return input.origin ? ` (${input.origin})` : "";
}

/** What is known at once. */
export function describeFailure(
  { question, result }: Failure<Result>,
): string[] {
  const { verdict, message } = result;
  const title = `${tint(verdict, false)}: ${escapeControls(message)}`;
  const view = viewFailure(question, { ...result, cause: {} });
  return fitScreen((room) => [title, ...view.lines(room)], OTHER_ROWS);
}

/** What takes more runs, and perhaps a build, to find out. */
export async function explainFailure(
  judge: Judge,
  { question, result }: Failure<Result>,
  faults: LaterFaults,
): Promise<string[]> {
  progress("Trying the input again");
  const again = (): Promise<Result> => judge.test(question, true);
  const repeats = await faults.survive(() => repeat(result, again)) ?? [];
  const [diagnosed = result, hints = []] = await Promise.all([
    faults.survive(() => judge.diagnose(question, result)),
    faults.survive(() => judge.hints(question, result)),
  ]);
  return [
    ...viewCause(diagnosed, ROOMY),
    ...describeRepeats(repeats),
    ...hints,
  ];
}

/** The last line of the report. */
export function failureLine(verdict: Verdict, input: string): string {
  const title = tint("Not accepted", false);
  return `${title}: ${verdict} on ${escapeControls(input)}`;
}
