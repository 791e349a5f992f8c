// The words for each doubt: why it is one, and what would settle it.
import { basename, extname } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import type { Doubt } from "../doubts/doubt.ts";
import { isBlank, linesOf } from "../io/text.ts";
import { shellLine } from "../io/words.ts";

const TRUST = "To set every doubt aside, add --trust.";
const SEVERAL = "the names in its folder show several problems";
const SHOWN_LINES = 6;
const SHOWN_BYTES = 4096;

interface Words {
  readonly reason: string;
  readonly remedy: string;
  /** Lines that show what was seen. */
  readonly evidence?: readonly string[];
}

/** For the doubts that are known before the program runs. */
export function warningLines(
  doubts: readonly Doubt[],
  program: string,
): string[] {
  return oneOfEachKind(doubts).map((doubt) =>
    escapeControls(`In doubt: ${wordsFor(doubt, program).reason}.`)
  );
}

/** The end of a report. */
export function undecidedLines(
  doubts: readonly Doubt[],
  program: string,
): string[] {
  const all = oneOfEachKind(doubts).map((doubt) => wordsFor(doubt, program));
  return [
    ...all.flatMap(({ evidence = [] }) => evidence),
    ...all.map(({ reason, remedy }) =>
      `Undecided: ${reason}. ${remedy} ${TRUST}`
    ),
  ].map(escapeControls);
}

export function doubtAsJson(doubt: Doubt, program: string): object {
  const { reason, remedy } = wordsFor(doubt, program);
  const { kind, file } = doubt;
  return { kind, file, reason, remedy };
}

function oneOfEachKind(doubts: readonly Doubt[]): Doubt[] {
  const groups = Map.groupBy(
    doubts,
    (doubt) => `${doubt.kind} ${"role" in doubt ? doubt.role : ""}`,
  );
  return Array.from(groups.values(), ([first]) => first);
}

function wordsFor(doubt: Doubt, program: string): Words {
  const { file } = doubt;
  const name = basename(file);
  const stem = basename(program, extname(program));
  switch (doubt.kind) {
    case "unnamed test":
      return {
        reason: `${file} has no program's name, and ${SEVERAL}`,
        remedy:
          `Start the names of the test's files with that of their program, as in ${stem}-${name}.`,
      };
    case "unconfirmed helper":
      return {
        reason:
          `no sample has shown that the ${doubt.role} ${file} is for this problem, and ${SEVERAL}`,
        remedy: `If it is, rename it to ${stem}_${name}.`,
      };
    case "contradicted answer":
      return {
        reason: `the reference ${doubt.reference} contradicts ${file}`,
        remedy:
          "Fix the one that is wrong, or give a --checker if both are right.",
        evidence: [
          `${file} has:`,
          ...startOf(doubt.stored),
          `${doubt.reference} gives:`,
          ...startOf(doubt.other),
        ],
      };
    case "crash on samples":
      return {
        reason: `the reference ${file} crashes on every sample`,
        remedy:
          "It may be left from another problem. Fix it, or add a sample that is small enough for it.",
      };
    case "own output":
      return {
        reason: `the answer, ${file}, is a file that the program itself writes`,
        remedy: "Save the statement's answer in a file that ends in .ans.",
      };
    case "empty answer":
      return {
        reason:
          `the answer, ${file}, is empty, though the program prints something`,
        remedy: "Put the statement's answer in that file.",
      };
    case "failed trial":
      return {
        reason: `the ${doubt.role} ${file} failed our trial of it`,
        remedy: "Fix what the lines above show.",
        evidence: doubt.finding.split("\n"),
      };
    case "seed as size": {
      const sized = doubt.isOnStdin
        ? "set one in its source"
        : `give one, as in ${shellLine(["--gen", `${file} 10`])}`;
      const meant = shellLine(["--gen", `${file} {seed}`]);
      return {
        reason:
          `the generator ${file} seems to take its seed, ${doubt.seed}, for a size, so the input may be too large for the problem`,
        remedy:
          `If it wants a size, ${sized}. If the seed is meant as one, give ${meant}.`,
      };
    }
    case "crash on saved failure":
      return {
        reason: `the reference ${doubt.reference} crashes on ${file}`,
        remedy:
          "If that input is left from another problem, remove it. Otherwise fix the reference.",
      };
    case "unchecked edit":
      return {
        reason:
          `${file} is an edit that no validator checked, and the program passes the input that it came from`,
        remedy:
          "If it breaks the problem's constraints, remove it. Otherwise give a --validator that accepts it.",
      };
    case "small stack":
      return {
        reason:
          `${file} may have run out of stack, which this system caps at ${doubt.stackMb} MB of the ${doubt.memoryMb} MB that it may use`,
        remedy:
          "If the recursion does end, judge it on a system with no such cap, as most Linux systems are.",
      };
  }
}

function startOf(text: Uint8Array): string[] {
  const lines = linesOf(text.subarray(0, SHOWN_BYTES)).map((line) =>
    `  ${new TextDecoder().decode(line.subarray(0, 200))}`
  );
  if (lines.length > SHOWN_LINES) lines.splice(SHOWN_LINES, Infinity, "  ...");
  return isBlank(text) ? ["  (nothing)"] : lines;
}
