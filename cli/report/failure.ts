// One failing input, as `judge` and `stress` both show it.
import { decodeText } from "../../lib/input/decoder.ts";
import type { Checker } from "../tasks/checker.ts";
import type { Result } from "../judging/judge.ts";
import { countTokens } from "../judging/search.ts";
import { block, ending, excerpt, type Room } from "./excerpt.ts";

/** Up to this an input can be followed by hand, and gets its plan. */
const SMALL_TOKENS = 100;
const SHOWN_BYTES = 2 ** 20;
/** A wrong answer further down than this would be cut off, so the view moves. */
const SHOWN_ANSWERS = 8;
/** A plan says little in fewer rows. */
const LEAST_PLAN_ROWS = 7;

export class FailureView {
  readonly isSmall: boolean;
  #result: Result;
  #input: string;
  #plan: string[];
  #from = "";
  #expected: string;
  #actual: string;

  constructor(checker: Checker, result: Result) {
    const { problem, input, inputBytes, answerBytes } = checker;
    const index = checker.firstDifference(result.stdout);
    this.#result = result;
    this.#input = new TextDecoder().decode(inputBytes);
    this.isSmall = countTokens(this.#input) <= SMALL_TOKENS;
    this.#plan = this.isSmall ? problem.explainAnswer(input, index) : [];
    const skipped = index < SHOWN_ANSWERS ? 0 : index;
    if (skipped > 0) this.#from = `, from integer ${skipped + 1}`;
    this.#expected = skipWords(answerBytes, skipped);
    this.#actual = skipWords(result.stdout, skipped);
  }

  lines(room: Room): string[] {
    const { cause, stderr } = this.#result;
    const planRoom = { ...room, rows: Math.max(room.rows, LEAST_PLAN_ROWS) };
    return [
      ...cause.text ? [`Likely cause: ${cause.text}`] : [],
      ...excerpt("Input", this.#input, room),
      ...excerpt(`Expected${this.#from}`, this.#expected, room),
      ...excerpt(`Actual${this.#from}`, this.#actual, room),
      ...this.isSmall ? block("Best plan", this.#plan, planRoom) : [],
      ...stderr ? ending("End of its stderr", stderr, room) : [],
    ];
  }
}

function skipWords(output: Uint8Array, count: number): string {
  const text = decodeText(output.subarray(0, SHOWN_BYTES));
  if (count === 0) return text;
  const word = text.matchAll(/\S+/g).drop(count).next().value;
  return word ? text.slice(word.index) : "";
}
