// What `stress` says of the failure that it found.
import { escapeControls } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { progress, tint } from "../io/terminal.ts";
import type { Failure } from "../judging/descent.ts";
import type { LaterFaults } from "../judging/faults.ts";
import type { Judge, Result } from "../judging/judge.ts";
import { describeRepeats, repeat } from "../judging/repeats.ts";
import { ROOMY } from "./excerpt.ts";
import { viewFailure } from "./failure.ts";

export function headline(
  runs: number,
  first: Failure<Result>,
  last: Failure<Result>,
  isCutShort: boolean,
): string {
  const origin = ({ input }: Failure<Result>): string =>
    input.origin ? ` (${input.origin})` : "";
  const size = plural(last.tokens, "token");
  const ending = last.input.simplify
    ? `Shrunk from ${first.tokens} tokens to ${last.tokens}${
      isCutShort ? " so far" : ""
    }`
    : `The shortest failure found has ${size}${origin(last)}`;
  return `Input ${runs} fails${origin(first)}. ${ending}.`;
}

export async function describeFailure(
  judge: Judge,
  { question, result }: Failure<Result>,
  faults: LaterFaults,
): Promise<string[]> {
  progress("Trying the input again");
  const again = (): Promise<Result> => judge.test(question, true);
  const repeats = await faults.survive(() => repeat(result, again)) ?? [];
  const diagnosed =
    await faults.survive(() => judge.diagnose(question, result)) ?? result;
  return [
    `${tint(result.verdict, false)}: ${escapeControls(result.message)}`,
    ...await faults.survive(() =>
      viewFailure(question, diagnosed).lines(ROOMY)
    ) ?? [],
    ...describeRepeats(repeats),
  ];
}
