import { checkType } from "./arguments.ts";
import { type Comparison, sameWords } from "./comparison.ts";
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

/** What a solver was made from, which is not part of the public API. */
interface Parts {
  readonly answer: Format<Uint8Array>;
  readonly compare: Comparison;
}

const parts = new Map<TextSolver, Parts>();

/** `compare` says when an output matches a fixture's. */
export function textSolver(
  facts: Omit<TextSolver, "solve">,
  answer: Format<Uint8Array>,
  compare: Comparison = sameWords,
): TextSolver {
  function solve(input: string): string {
    checkType(typeof input === "string", "input", "a string", input);
    return new TextDecoder().decode(parse(answer, input));
  }
  const solver = { ...facts, solve };
  parts.set(solver, { answer, compare });
  return solver;
}

/** For the fixtures' test. */
export function partsOf(solver: TextSolver): Parts {
  return parts.get(solver)!;
}

/** For a script's help, since a script is given only its `answer`. */
export function titleOf(answer: Format<Uint8Array>): string | undefined {
  const solvers = [...parts.keys()];
  return solvers.find((solver) => partsOf(solver).answer === answer)?.title;
}
