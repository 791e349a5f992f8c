// The short text that lies beside a saved failure, and says whose it is.
import { escapeControls } from "../../lib/input/error.ts";
import { readText } from "../io/files.ts";
import { tryTo } from "../io/try_to.ts";

/**
 * Users keep these files, so a new form needs a new number. Version 2 adds the
 * unedited input, and is written only where there is one.
 */
const HEADINGS = ["upsolve failure 1", "upsolve failure 2"];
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

/** An input as it was before any edit. Each text is a JSON string on one line. */
export interface Unedited {
  readonly input: string;
  readonly answer?: string;
}

export function recordPath(input: string): string {
  return `${input.replace(/\.in$/, "")}${RECORD_ENDING}`;
}

export function writeRecord(
  record: FailureRecord,
  unedited?: Unedited,
): Uint8Array {
  const lines = Object.entries(record).map(([name, text]) =>
    `${name} ${escapeControls(text)}`.trim()
  );
  for (const [name, text] of Object.entries(unedited ?? {})) {
    if (text === undefined) continue;
    lines.push(`unedited-${name} ${JSON.stringify(text)}`);
  }
  const heading = HEADINGS[unedited ? 1 : 0];
  return new TextEncoder().encode(`${[heading, ...lines].join("\n")}\n`);
}

/** Nothing, if this input has none that we can read. It is a test all the same. */
export function readRecord(
  input: string,
): FailureRecord & { hasUnedited: boolean } | undefined {
  const lines = readText(recordPath(input), MOST_BYTES).split(/\r?\n/);
  if (!HEADINGS.includes(lines[0])) return undefined;
  const field = (name: string): string => fieldIn(lines, name) ?? "";
  return {
    program: field("program"),
    samples: field("samples"),
    origin: field("origin"),
    edits: field("edits"),
    original: field("original"),
    hasUnedited: lines[0] === HEADINGS[1],
  };
}

/** It is read apart from the rest, since it may be large. */
export function readUnedited(path: string): Unedited | undefined {
  const lines = readText(recordPath(path)).split(/\r?\n/);
  const [input, answer] = ["unedited-input", "unedited-answer"].map((name) =>
    tryTo(() => `${JSON.parse(fieldIn(lines, name)!)}`)
  );
  return input === undefined ? undefined : { input, answer };
}

function fieldIn(lines: readonly string[], name: string): string | undefined {
  const line = lines.find((line) => line.startsWith(`${name} `));
  return line?.slice(name.length + 1);
}
