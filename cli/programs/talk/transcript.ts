// What the two sides said, in order, as a file that may be huge.
import { concat } from "@std/bytes/concat";
import { readEnd, readStart, readText } from "../../io/files.ts";
import { removeAll, renew } from "../../io/walk.ts";
import { TRANSCRIPT_MB } from "../run/limits.ts";

export type Side = "interactor" | "program";

/** What each side's lines start with, before a space. */
export const MARKS: Readonly<Record<Side, string>> = {
  interactor: "<",
  program: ">",
};

/** Of each end, this much is kept in memory. */
const END_BYTES = 2 ** 14;
const PIECE_BYTES = 2 ** 16;
const MOST_OF_A_LINE = END_BYTES / 4;
const MOST_MEASURED = 2 ** 20;
const KEPT_BYTES = TRANSCRIPT_MB * 2 ** 20;

interface Counts {
  readonly lines: number;
  readonly exchanges: number;
}

export class Transcript {
  size: number;
  isCut = false;
  /** Its first lines and its last, or all of them and none. */
  readonly head: readonly string[];
  readonly tail: readonly string[];
  #counts: Counts | undefined;

  constructor(readonly path: string) {
    this.size = Deno.statSync(path).size;
    const isShort = this.size <= 2 * END_BYTES;
    this.head = linesIn(readStart(path, isShort ? this.size : END_BYTES));
    this.tail = isShort ? [] : linesIn(readEnd(path, END_BYTES)).slice(1);
  }

  /** The mark of each of its first lines. */
  get turns(): string {
    return this.head.map(([mark]) => mark).join("");
  }

  /** Frees the disk. Only its two ends are known from then on. */
  discard(): void {
    removeAll(this.path);
  }

  /** An exchange is a turn of the program's, however many lines it has. */
  get counts(): Counts {
    return this.#counts ??= countIn(this.path);
  }

  /** Keeps only its start and its end, if it is too long to keep whole. */
  cut(): void {
    if (this.size <= KEPT_BYTES) return;
    const half = KEPT_BYTES / 2 - END_BYTES;
    const note =
      `\n... The middle is left out: the whole has ${this.counts.lines} lines, and we keep only ${TRANSCRIPT_MB} MB ...\n`;
    const kept = concat([
      readStart(this.path, half),
      new TextEncoder().encode(note),
      readEnd(this.path, half),
    ]);
    renew(this.path, kept);
    this.size = kept.length;
    this.isCut = true;
  }

  /** The last line of a side, without its mark, however much the other said after it. */
  lastFrom(side: Side): string | undefined {
    for (let end = this.size; end > 0; end -= PIECE_BYTES) {
      const start = Math.max(0, end - PIECE_BYTES);
      // Pieces overlap, so a line that one cuts in two is whole in the next.
      const piece = readStart(this.path, PIECE_BYTES + END_BYTES, start);
      const line = linesIn(piece).slice(start > 0 ? 1 : 0)
        .findLast((line) => line[0] === MARKS[side] && line.length > 2);
      if (line) return line.slice(2, MOST_OF_A_LINE);
    }
  }

  /** What the interactor said last, if the program said nothing after that. */
  partingLine(): string | undefined {
    const last = this.tail.at(-1) ?? this.head.at(-1);
    return last?.[0] === MARKS.interactor ? last.slice(2) : undefined;
  }

  /** Its start, with no marks and with x for each word, since "no" is no simpler than "yes". */
  outline(): Uint8Array {
    const text = readText(this.path, MOST_MEASURED);
    const outline = text.replace(/^[<>] /gm, "").replace(/[^\s\d]+/g, "x");
    return new TextEncoder().encode(outline);
  }
}

function countIn(path: string): Counts {
  using file = Deno.openSync(path);
  const piece = new Uint8Array(PIECE_BYTES);
  const programsMark = MARKS.program.charCodeAt(0);
  let lines = 0;
  let exchanges = 0;
  let mark = 0;
  let last = 0x0a;
  for (let count; (count = file.readSync(piece));) {
    for (let at = 0; at < count; last = piece[at++]) {
      if (last !== 0x0a) continue;
      lines++;
      if (piece[at] === programsMark && mark !== programsMark) exchanges++;
      mark = piece[at];
    }
  }
  return { lines, exchanges };
}

function linesIn(bytes: Uint8Array): string[] {
  return new TextDecoder().decode(bytes).split(/\r?\n/).filter(Boolean);
}
