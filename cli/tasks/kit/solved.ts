import { parse } from "../../../lib/input/tokens.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { Refusal } from "../../io/refusal.ts";
import { OutputReader } from "./output.ts";
import type { Question } from "../task.ts";

export interface Fault {
  /** Not the right number of integers, so the values were not looked at. */
  readonly isMalformed: boolean;
  readonly message: string;
}

/** An input as a program gets it, with the means to check what it prints. */
export class SolvedInput<Input = unknown> implements Question {
  readonly unit = "integer";
  readonly problem: Problem<Input>;
  readonly input: Input;
  readonly inputBytes: Uint8Array;
  /** What our solver prints. */
  readonly answer: Uint8Array;
  #expected: readonly bigint[];

  constructor(
    problem: Problem<Input>,
    input: Input,
    inputBytes: Uint8Array = new TextEncoder().encode(problem.write(input)),
  ) {
    this.problem = problem;
    this.input = input;
    this.inputBytes = inputBytes;
    // A copy, since the solver's next call may overwrite its result.
    this.answer = parse(problem.answer, this.inputBytes).slice();
    const words = new TextDecoder().decode(this.answer).trim().split(/\s+/);
    if (!words.every((word) => /^-?\d+$/.test(word))) {
      throw new Refusal(`The kit of ${problem.id} can check only integers`);
    }
    this.#expected = words.map(BigInt);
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

  whyWrong(output: Uint8Array): Promise<string | undefined> {
    return Promise.resolve(this.findFault(output)?.message);
  }

  plan(index: number): string[] {
    return this.problem.explainAnswer(this.input, index);
  }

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
