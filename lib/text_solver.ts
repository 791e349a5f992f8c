import { checkType } from "./arguments.ts";
import { type Format, parse } from "./input/tokens.ts";

/** One entry of `problems`, where the example is. */
export interface TextSolver {
  /** The problem's name in its contest. */
  readonly title: string;
  /** The contest's time limit. */
  readonly timeLimitSeconds: number;
  /** The contest's memory limit. */
  readonly memoryLimitMb: number;
  /** What the problem's script prints. Throws an `InputError` on bad input. */
  solve(input: string): string;
}

export function textSolver(
  facts: Omit<TextSolver, "solve">,
  answer: Format<Uint8Array>,
): TextSolver {
  function solve(input: string): string {
    checkType(typeof input === "string", "input", "a string", input);
    return new TextDecoder().decode(parse(answer, input));
  }
  return { ...facts, solve };
}
