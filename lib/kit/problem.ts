import type { Format, Reading, Tokens } from "../input/tokens.ts";
import type { TextSolver } from "../text_solver.ts";
import type { Random } from "./random.ts";
import type { Steps } from "./shrink.ts";

/** All that the command and the tools know about a problem. */
export interface Problem<Input = unknown> extends TextSolver {
  readonly id: string;

  /** What to type, for a person at a terminal. */
  readonly hint: string;
  /** Input to output: what the problem's script runs. */
  readonly answer: Format<Uint8Array>;
  /** Reads an input whose counts may be `scale` times the contest's. */
  read(tokens: Tokens, scale: number): Reading<Input>;
  /** Reads an input under every rule of the statement. */
  readonly validate: Format<Input | void>;
  write(input: Input): string;

  /** The solution as `solve --json` prints it. */
  plan(input: Input): object;
  /** The solution as `solve --explain` prints it, a line each. */
  explain(input: Input): string[];
  /** The part of `explain` for one integer of the output, counted from 0. */
  explainAnswer(input: Input, index: number): string[];
  /** Says what is wrong with `actual`, which is as long as `expected`. */
  findFault(
    input: Input,
    expected: readonly bigint[],
    actual: readonly bigint[],
  ): string | undefined;
  /** Whether `bruteForce` ends at once, as it must for sizes up to 8. */
  isTiny(input: Input): boolean;
  /** How every right output begins, by exhaustive search. */
  bruteForce(input: Input): (number | bigint)[];

  readonly fixtures: Readonly<Record<string, Fixture>>;
  /** What a shape's size counts, and its range under the statement. */
  readonly size: { counts: string; min: number; max: number };
  /** Varied inputs, meant to be a few tokens long. */
  readonly small: Shape<Input>;
  /** Inputs meant for the largest size, each hard in its own way. */
  readonly shapes: Readonly<Record<string, Shape<Input>>>;
  /** Ways to make a valid input simpler and still valid, boldest first. */
  simplify(input: Input): Steps<Input>;
}

export interface Fixture {
  readonly input: string;
  readonly output: string;
}

export interface Shape<Input> {
  readonly about: string;
  /** How many seeds the suite tries at the largest size. By default, one. */
  readonly seeds?: number;
  /** Valid when the statement's counts are multiplied by `scale`. */
  make(random: Random, size: number, scale: number): Input;
}
