// One failing input, as `judge` and `stress` both show it.
import { decodeText } from "../../lib/input/decoder.ts";
import {
  cleanText,
  countLineBreaks,
  countTokens,
  skipSpace,
  skipWord,
} from "../io/text.ts";
import type { Result } from "../judging/judge.ts";
import type { Answer, Question } from "../tasks/task.ts";
import { block, ending, excerpt, type Room } from "./excerpt.ts";

/** Up to this an input can be followed by hand, and gets its plan. */
const SMALL_TOKENS = 100;
const SHOWN_BYTES = 2 ** 16;
/** A wrong answer further down than this would be cut off, so the view moves. */
const SHOWN_ANSWERS = 8;
/** A plan says little in fewer rows. */
const LEAST_PLAN_ROWS = 7;

type View = (room: Room) => string[];

export function viewFailure(
  question: Question,
  result: Result,
): { isSmall: boolean; lines: View } {
  const { verdict, stdout, stderr } = result;
  const index = question.firstDifference(stdout);
  const isSmall = countTokens(question.inputBytes) <= SMALL_TOKENS;
  const plan = isSmall ? question.plan(index) : [];
  // Where any other output ends says nothing of the answer.
  const skipped = verdict === "WA" && index >= SHOWN_ANSWERS ? index : 0;
  const from = skipped > 0 ? `, from ${question.unit} ${skipped + 1}` : "";
  const texts = [
    viewText("Input", question.inputBytes, 0),
    viewAnswer(`Expected${from}`, question.answer, skipped),
    viewText(`Actual${from}`, cleanText(stdout), skipped),
  ];
  const lines: View = (room) => {
    const rows = Math.max(room.rows, LEAST_PLAN_ROWS);
    return [
      ...viewCause(result, room),
      ...texts.flatMap((view) => view(room)),
      ...plan.length > 0 ? block("Best plan", plan, { ...room, rows }) : [],
      ...stderr ? ending("End of its stderr", stderr, room) : [],
    ];
  };
  return { isSmall, lines };
}

export function viewCause(
  { cause, warnings = [] }: Result,
  room: Room,
): string[] {
  const heading = cause.kind === "place" ? "Where it was" : "Likely cause";
  return [
    ...cause.text ? [`${heading}: ${cause.text}`] : [],
    ...viewWarnings(warnings, room),
  ];
}

function viewWarnings(warnings: readonly string[], room: Room): string[] {
  if (warnings.length === 0) return [];
  // On a crowded screen, one whole sentence says more than three cut short.
  const shown = room.rows > 1 ? warnings : warnings.slice(0, 1);
  return ["Compiler warnings:", ...shown.map((line) => `  ${line}`)];
}

function viewAnswer(title: string, answer: Answer, skipped: number): View {
  if (typeof answer !== "string") return viewText(title, answer, skipped);
  const isTooSlow = answer === "too slow";
  return () =>
    isTooSlow ? ["Expected: unknown, as the reference was too slow"] : [];
}

function viewText(title: string, text: Uint8Array, skipped: number): View {
  let start = 0;
  for (let i = 0; i < skipped; i++) {
    start = skipSpace(text, skipWord(text, skipSpace(text, start)));
  }
  const shown = decodeText(text.subarray(start, start + SHOWN_BYTES));
  // From the last byte that is shown, which may be a line break.
  const unseen = countLineBreaks(text.subarray(start + SHOWN_BYTES - 1, -1));
  return (room) => excerpt(title, shown, room, unseen);
}
