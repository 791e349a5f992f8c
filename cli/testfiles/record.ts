// The short text that lies beside a saved failure, and says whose it is.
import { escapeControls } from "../../lib/input/error.ts";
import { readText } from "../io/files.ts";

/** Users keep these files, so a new form needs a new number. */
const HEADING = "upsolve failure 1";
const MOST_BYTES = 2 ** 14;
export const RECORD_ENDING = ".about";

/** Each is a line: its name, a space and its text. */
export interface FailureRecord {
  /** The program that failed, from the record's folder. */
  readonly program: string;
  /** A mark for each of that program's first samples, which stand for its problem. */
  readonly samples: string;
  /** What the search started from, such as "gen.py, seed 7". */
  readonly origin: string;
  /** "none"; "checked", by a validator or a kit; or "unchecked". */
  readonly edits: string;
  /** The command that tries the input as it was before any edit. */
  readonly original: string;
}

export function recordPath(input: string): string {
  return `${input.replace(/\.in$/, "")}${RECORD_ENDING}`;
}

export function writeRecord(record: FailureRecord): Uint8Array {
  const lines = Object.entries(record).map(([name, text]) =>
    `${name} ${escapeControls(text)}`.trim()
  );
  return new TextEncoder().encode(`${[HEADING, ...lines].join("\n")}\n`);
}

/** Nothing, if this input has none that we can read. It is a test all the same. */
export function readRecord(input: string): FailureRecord | undefined {
  const text = readText(recordPath(input), MOST_BYTES);
  const [heading, ...lines] = text.split(/\r?\n/);
  if (heading !== HEADING) return undefined;
  const field = (name: string): string =>
    lines.find((line) => line.startsWith(`${name} `))?.slice(name.length + 1) ??
      "";
  return {
    program: field("program"),
    samples: field("samples"),
    origin: field("origin"),
    edits: field("edits"),
    original: field("original"),
  };
}
