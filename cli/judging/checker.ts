import { decodeText } from "../../lib/input/decoder.ts";
import { quote } from "../../lib/input/error.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { plural } from "../../lib/kit/text.ts";
import { parse } from "../../lib/input/tokens.ts";

export interface Fault {
  /** Not the right number of integers, so the values were not looked at. */
  readonly isMalformed: boolean;
  readonly message: string;
}

/** An input as a program gets it, with the means to check what it prints. */
export class Checker {
  readonly inputBytes: Uint8Array;
  /** What our solver prints. */
  readonly answerBytes: Uint8Array;
  #problem: Problem;
  #input: unknown;

  constructor(problem: Problem, input: unknown) {
    this.#problem = problem;
    this.#input = input;
    this.inputBytes = new TextEncoder().encode(problem.write(input));
    this.answerBytes = parse(problem.answer, this.inputBytes);
  }

  /** Spacing, line ends and encoding never count against `output`. */
  findFault(output: Uint8Array): Fault | undefined {
    const expected = decodeText(this.answerBytes).trim().split(/\s+/).map(
      Number,
    );
    const actual = readIntegers(output, expected.length);
    if (typeof actual === "string") {
      return { isMalformed: true, message: actual };
    }
    const message = this.#problem.findFault(this.#input, expected, actual);
    return message === undefined ? undefined : { isMalformed: false, message };
  }
}

/** Exactly `count` integers, or what is wrong. */
function readIntegers(output: Uint8Array, count: number): number[] | string {
  const decoded = decodeText(output).trimEnd();
  const text = decoded.endsWith("\x1a") ? decoded.slice(0, -1) : decoded;
  const values: number[] = [], all = plural(count, "integer");
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    if (values.length === count || !/^-?\d+$/.test(word)) {
      const line = text.slice(0, index).split(/\r\n?|\n/).length;
      const expected = values.length === count
        ? `the end after ${all}`
        : "an integer";
      return `line ${line}: expected ${expected}, found ${quote(word)}`;
    }
    // Right answers are below 2^53, so a value that rounds is still wrong.
    values.push(Number(word));
  }
  return values.length === count
    ? values
    : `expected ${all}, found ${values.length}`;
}
