// One failing input, as `judge` and `stress` both show it.
import { decodeText } from "../../lib/input/decoder.ts";
import type { Result } from "../judging/judge.ts";
import { countTokens } from "../judging/search.ts";
import type { Checker } from "../tasks/checker.ts";
import { block, ending, excerpt, type Room } from "./excerpt.ts";

/** Up to this an input can be followed by hand, and gets its plan. */
const SMALL_TOKENS = 100;
const SHOWN_BYTES = 2 ** 20;
/** A wrong answer further down than this would be cut off, so the view moves. */
const SHOWN_ANSWERS = 8;
/** A plan says little in fewer rows. */
const LEAST_PLAN_ROWS = 7;

export function viewFailure(
  checker: Checker,
  { cause, stdout, stderr }: Result,
): { isSmall: boolean; lines(room: Room): string[] } {
  const index = checker.firstDifference(stdout);
  const input = new TextDecoder().decode(checker.inputBytes);
  const isSmall = countTokens(input) <= SMALL_TOKENS;
  const plan = isSmall && checker.problem.explainAnswer(checker.input, index);
  const skipped = index < SHOWN_ANSWERS ? 0 : index;
  const from = skipped > 0 ? `, from integer ${skipped + 1}` : "";
  const expected = skipWords(checker.answerBytes, skipped);
  const actual = skipWords(stdout, skipped);
  const lines = (room: Room): string[] => [
    ...cause.text ? [`Likely cause: ${cause.text}`] : [],
    ...excerpt("Input", input, room),
    ...excerpt(`Expected${from}`, expected, room),
    ...excerpt(`Actual${from}`, actual, room),
    ...plan ? block("Best plan", plan, room, LEAST_PLAN_ROWS) : [],
    ...stderr ? ending("End of its stderr", stderr, room) : [],
  ];
  return { isSmall, lines };
}

function skipWords(output: Uint8Array, count: number): string {
  const text = decodeText(output.subarray(0, SHOWN_BYTES));
  if (count === 0) return text;
  const word = text.matchAll(/\S+/g).drop(count).next().value;
  return word ? text.slice(word.index) : "";
}
