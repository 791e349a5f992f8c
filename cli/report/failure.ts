// One failing input, as `judge` and `stress` both show it.
import { decodeText } from "../../lib/input/decoder.ts";
import { WIDTH } from "../../lib/kit/text.ts";
import { cleanText, countLineBreaks, countTokens } from "../io/text.ts";
import { readSecret } from "../helpers/interactors/secret.ts";
import type { Transcript } from "../programs/talk/transcript.ts";
import type { Result } from "../judging/judge.ts";
import type { Question } from "../tasks/task.ts";
import {
  block,
  bothEnds,
  ending,
  excerpt,
  LEAST_CUT_ROWS,
  type Room,
  shows,
} from "./excerpt.ts";
import { lineOfCase, offsetOfLine, spotOf, wordBefore } from "./focus.ts";

/** Up to this an input can be followed by hand, and gets its plan. */
const SMALL_TOKENS = 100;
const SHOWN_BYTES = 2 ** 16;
/** A plan says little in fewer rows. */
const LEAST_PLAN_ROWS = 7;

type View = (room: Room) => string[];

export function viewFailure(
  question: Question,
  result: Result,
): { isSmall: boolean; lines: View } {
  const { verdict, stdout, stderr, talk } = result;
  const index = question.firstDifference(stdout);
  const isSmall = countTokens(question.inputBytes) <= SMALL_TOKENS;
  const plan = isSmall ? question.plan(index) : [];
  const output = cleanText(stdout);
  // Where any other output ends says nothing of the answer.
  const texts = talk
    ? viewTalk(question.inputBytes, talk.transcript)
    : viewTexts(question, output, verdict === "WA" ? index : 0);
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

/** Whether even a crowded screen shows all of it. */
export function isSurelyWhole({ head }: Transcript): boolean {
  const room = { rows: LEAST_CUT_ROWS, width: WIDTH };
  return head.every(({ length }, line) =>
    shows(room, { line, column: length })
  );
}

function viewTalk(input: Uint8Array, transcript: Transcript): View[] {
  const title = "Conversation (< is the interactor, > the program)";
  const { head, tail } = transcript;
  const total = tail.length > 0 ? transcript.counts.lines : head.length;
  const view: View = (room) => bothEnds(title, [...head, ...tail], total, room);
  // A secret's draws say nothing to a reader.
  return readSecret(input) ? [view] : [viewText("Input", input), view];
}

/** The input and the outputs. If word `index` would be cut off, they move to it. */
function viewTexts(
  { inputBytes: input, answer, unit }: Question,
  output: Uint8Array,
  index: number,
): View[] {
  if (typeof answer === "string") {
    const unknown = "Expected: unknown, as the reference was too slow";
    return [
      viewText("Input", input),
      () => answer === "too slow" ? [unknown] : [],
      viewText("Actual", output),
    ];
  }
  const first = wordBefore(answer, index);
  const viewOutput = (title: string, text: Uint8Array): View => {
    const whole = viewText(title, text);
    const from = `${title}, from ${unit} ${first + 1}`;
    const moved = viewText(from, text, spotOf(text, first).offset);
    return (room) =>
      first === 0 || spots.every((spot) => shows(room, spot))
        ? whole(room)
        : moved(room);
  };
  const spots = [spotOf(answer, index), spotOf(output, index)];
  return [
    viewInput(input, index > 0 ? lineOfCase(input, answer, spots[0].line) : 0),
    viewOutput("Expected", answer),
    viewOutput("Actual", output),
  ];
}

function viewInput(input: Uint8Array, line: number): View {
  const whole = viewText("Input", input);
  if (line === 0) return whole;
  const title = `Input, from line ${line + 1}`;
  const moved = viewText(title, input, offsetOfLine(input, line));
  const height = countLineBreaks(input);
  return (room) => height < room.rows ? whole(room) : moved(room);
}

function viewText(title: string, text: Uint8Array, start = 0): View {
  const shown = decodeText(text.subarray(start, start + SHOWN_BYTES));
  // From the last byte that is shown, which may be a line break.
  const unseen = countLineBreaks(text.subarray(start + SHOWN_BYTES - 1, -1));
  return (room) => excerpt(title, shown, room, unseen);
}
