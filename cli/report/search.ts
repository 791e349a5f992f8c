// What `stress` says of the failure that it found.
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { progress, tint } from "../io/terminal.ts";
import type { Failure } from "../judging/descent.ts";
import type { LaterFaults } from "../judging/faults.ts";
import type { Judge, Result } from "../judging/judge.ts";
import { describeRepeats, repeat } from "../judging/repeats.ts";
import type { Verdict } from "../tasks/task.ts";
import { ROOMY } from "./excerpt.ts";
import { viewCause, viewFailure } from "./failure.ts";
import { fitScreen } from "./screen.ts";

/** Room for the headline, the cause, where it is saved, and the verdict. */
const OTHER_ROWS = Array<string>(8).fill("");

/** `unedited` is the input that `last` was shrunk from. It may be `first`. */
export function headline(
  runs: number,
  first: Failure<Result>,
  unedited: Failure<Result>,
  last: Failure<Result>,
): string {
  const also = unedited === first ? "" : ", and so does a shorter one";
  const start = `Input ${runs} fails${also}${originOf(unedited)}.`;
  if (last.tokens < unedited.tokens) {
    const before = plural(unedited.tokens, "token");
    return `${start} Shrunk from ${before} to ${last.tokens}.`;
  }
  const size = `It has ${plural(last.tokens, "token")}`;
  if (last === first) return `${start} ${size}, and was not made smaller.`;
  if (last === unedited) return `${start} ${size}.`;
  return `${start} ${size}, and only its values were made simpler.`;
}

function originOf({ input }: Failure<Result>): string {
  return input.origin ? ` (${input.origin})` : "";
}

/** What is known at once. A report that goes on to find the cause leaves out the run's own. */
export function describeFailure(
  { question, result }: Failure<Result>,
  showsCause = false,
): string[] {
  const { verdict, message } = result;
  const title = `${tint(verdict, false)}: ${escapeControls(message)}`;
  const cause = showsCause ? result.cause : {};
  const view = viewFailure(question, { ...result, cause });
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
