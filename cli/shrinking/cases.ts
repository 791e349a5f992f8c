// An input that starts with a count of cases, split into them. A split is only a
// guess, until case_cuts.ts has proved it.
import { concat } from "@std/bytes/concat";
import { countTokens, linesOf, skipSpace } from "../io/text.ts";
import { guessStructures } from "./guess.ts";
import { readRows, type Rows } from "./rows.ts";
import { placeAll, type Structure } from "./structure.ts";
import { isTooLargeToEdit } from "./text.ts";

/** A case of more lines has a count that gives their number. */
const MOST_FIXED_LINES = 50;
const COUNT = /^\s*([2-9]|[1-9]\d{1,8})[ \t]*\n/;

interface Format {
  readonly structure: Structure;
  /** Blank lines only part its cases. */
  readonly skipsBlanks: boolean;
}

function trimmed(text: Uint8Array): Uint8Array {
  return text.subarray(skipSpace(text, 0));
}

export class Cases {
  private constructor(
    private format: Format,
    private lines: readonly Uint8Array[],
    /** The line where each case starts, and then where the last ends. */
    private bounds: readonly number[],
  ) {}

  /** The ways in which the text may hold two or more cases, the likeliest first. */
  static *guess(text: Uint8Array): Iterable<Cases> {
    const head = new TextDecoder().decode(text.subarray(0, 99));
    const count = Number(head.match(COUNT)?.[1]);
    if (!count || isTooLargeToEdit(text)) return;
    const seen = new Set<string>();
    const all = readRows(trimmed(text));
    const hasBlanks = all.some((row) => row.length === 0);
    for (const skipsBlanks of hasBlanks ? [false, true] : [false]) {
      const rows = all.filter((row) => row.length > 0 || !skipsBlanks);
      const height = Math.floor((rows.length - 1) / count);
      const parts = Array(Math.min(height, MOST_FIXED_LINES)).fill({});
      const even: Structure = { parts, cases: "counted" };
      for (const structure of [...guessStructures(rows, true), even]) {
        const places = structure.parts.length > 0 && placeAll(rows, structure);
        if (!places || seen.has(`${skipsBlanks} ${places}`)) continue;
        seen.add(`${skipsBlanks} ${places}`);
        yield Cases.#read(text, { structure, skipsBlanks }, all)!;
      }
    }
  }

  static #read(
    text: Uint8Array,
    format: Format,
    rows: Rows = readRows(trimmed(text)),
  ): Cases | undefined {
    const lines = linesOf(trimmed(text));
    const kept = [...rows.keys()].filter((i) =>
      !format.skipsBlanks || rows[i].length > 0
    );
    const places = placeAll(kept.map((i) => rows[i]), format.structure);
    // A case takes the blank lines before it.
    const bounds = places?.map((place) => kept[place - 1] + 1);
    return bounds && new Cases(format, lines, bounds);
  }

  get length(): number {
    return this.bounds.length - 1;
  }

  /** Another text, split in the same way. */
  splitAlike(text: Uint8Array): Cases | undefined {
    return Cases.#read(text, this.format);
  }

  /** Its first line in the input, from 0. */
  lineOf(index: number): number {
    return this.bounds[index];
  }

  tokensOf(index: number): number {
    return countTokens(concat(this.#linesOf(index)));
  }

  /** An input of just these cases. */
  write(indices: readonly number[]): Uint8Array {
    const encoder = new TextEncoder();
    const lineEnd = encoder.encode("\n");
    const lines = indices.flatMap((index) => this.#linesOf(index));
    const head = encoder.encode(`${indices.length}`);
    return concat([head, ...lines].flatMap((line) => [line, lineEnd]));
  }

  #linesOf(index: number): Uint8Array[] {
    return this.lines.slice(this.bounds[index], this.bounds[index + 1]);
  }
}
