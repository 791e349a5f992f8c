import { checkType } from "../lib/arguments.ts";
import type { Problem } from "../lib/kit/problem.ts";
import { parse } from "../lib/input/tokens.ts";
import * as registry from "./registry.ts";

type ProblemId = keyof typeof registry;

/** For the command, the tools and the tests. Not part of the public API. */
export const allProblems: readonly Problem[] = Object.values(registry);

/** One entry of {@linkcode problems}, where the example is. */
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

/**
 * Every problem by id, with its limits and a solver for its contest format.
 *
 * Constraints: the statement's, with up to ten times each count.
 * Complexity: that of the problem's function, plus the length of the text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { problems } from "@upsolve/upsolve";
 *
 * assertEquals(problems.ropeway.timeLimitSeconds, 3);
 * assertEquals(problems.ropeway.solve("1\n3 2\n4 9 4\n000\n1\n2 7\n"), "7\n");
 * ```
 */
export const problems: Readonly<Record<ProblemId, TextSolver>> = Object
  .fromEntries(
    allProblems.map((problem) => [problem.id, textSolver(problem)]),
  ) as Record<ProblemId, TextSolver>;

function textSolver(problem: Problem): TextSolver {
  const { title, timeLimitSeconds, memoryLimitMb, answer } = problem;
  function solve(input: string): string {
    checkType(typeof input === "string", "input", "a string", input);
    return new TextDecoder().decode(parse(answer, input));
  }
  return { title, timeLimitSeconds, memoryLimitMb, solve };
}
