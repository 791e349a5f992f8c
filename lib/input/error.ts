/**
 * Input text that is not valid for its problem. The message names the place,
 * what was expected there and what was found.
 *
 * Constraints: `line` and `column` count from 1. Complexity: O(1).
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { InputError, problems } from "@upsolve/upsolve";
 *
 * const error = assertThrows(() => problems.dawn.solve("2\n1 3x"), InputError);
 * assertEquals([error.line, error.column], [2, 3]);
 * ```
 */
export class InputError extends Error {
  /** Always "InputError". */
  override readonly name: string = "InputError";
  /** The line of the fault. LF, CRLF and CR each end a line. */
  readonly line: number;
  /** The column of the fault, in visible characters. */
  readonly column: number;

  /** Puts the place in front of `problem`. */
  constructor(problem: string, line: number, column: number) {
    super(`Bad input at line ${line}, column ${column}: ${problem}`);
    this.line = line;
    this.column = column;
  }
}

/** Makes text safe to print on one line of a terminal. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => {
    const hex = character.codePointAt(0)!.toString(16);
    return hex.length > 2 ? `\\u{${hex}}` : `\\x${hex.padStart(2, "0")}`;
  });
}

/** Quotes a user's text for a message, cut to a readable length. */
export function quote(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}...` : text;
  return `"${escapeControls(shown)}"`;
}
