import { parse } from "../../lib/input/tokens.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { OutputReader } from "./output.ts";

export interface Fault {
  /** Not the right number of integers, so the values were not looked at. */
  readonly isMalformed: boolean;
  readonly message: string;
}

/** An input as a program gets it, with the means to check what it prints. */
export class Checker<Input = unknown> {
  readonly problem: Problem<Input>;
  readonly input: Input;
  readonly inputBytes: Uint8Array;
  /** What our solver prints. */
  readonly answerBytes: Uint8Array;
  #expected: readonly number[];

  constructor(problem: Problem<Input>, input: Input) {
    this.problem = problem;
    this.input = input;
    this.inputBytes = new TextEncoder().encode(problem.write(input));
    // A copy, since the solver's next call may overwrite its result.
    this.answerBytes = parse(problem.answer, this.inputBytes).slice();
    const answer = new TextDecoder().decode(this.answerBytes);
    this.#expected = answer.trim().split(/\s+/).map(Number);
  }

  findFault(output: Uint8Array): Fault | undefined {
    return this.#faultIn(new OutputReader(this.#expected.length).push(output));
  }

  /** Like `findFault`, but it reads no further than the first malformed word. */
  async findFaultIn(
    pieces: AsyncIterable<Uint8Array>,
  ): Promise<Fault | undefined> {
    const reader = new OutputReader(this.#expected.length);
    for await (const piece of pieces) if (reader.push(piece).fault) break;
    return this.#faultIn(reader);
  }

  /** The first integer that is missing or not ours, from 0. If none is, 0. */
  firstDifference(output: Uint8Array): number {
    const reader = new OutputReader(this.#expected.length);
    const { values } = reader.push(output).end();
    const index = this.#expected.findIndex((value, i) => value !== values[i]);
    return Math.max(0, index);
  }

  #faultIn(reader: OutputReader): Fault | undefined {
    const { fault, values } = reader.end();
    if (fault) return { isMalformed: true, message: fault };
    const message = this.problem.findFault(this.input, this.#expected, values);
    return message === undefined ? undefined : { isMalformed: false, message };
  }
}
