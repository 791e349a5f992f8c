// The shape of what is known about one language's failures.
import type { Variant } from "../programs/build/program.ts";
import type { Verdict } from "../tasks/task.ts";

export interface Dialect {
  /** Each reads the stderr of a run that ended early. The first to find wins. */
  readonly readers: readonly Reader[];
  /** Whether a fault can end its work and still leave exit code 0. */
  readonly canEndQuietly?: boolean;
  /** Reads the stack that a probe printed when it was stopped. */
  readonly readSample?: (stderr: string) => Sample | undefined;
  /** Ways to run a failing input again. The next is tried if one cannot finish. */
  probes(symptom: Symptom): Variant[];
  /** The build for --sanitize. */
  readonly sanitized?: Variant;
  /** The same, but it names no lines, which makes a failing run far quicker. */
  readonly terse?: Variant;
  /** Whether its probes see a function end without a value. */
  readonly checksReturns?: boolean;
  /** The flags that make its compiler warn, as g++ and clang do. */
  readonly warningFlags?: readonly string[];
}

export interface Symptom {
  readonly verdict: Verdict;
  /** The input is too short for its length to explain a TLE. */
  readonly isSmall: boolean;
  /** The run's own stderr has named a line. */
  readonly hasCause: boolean;
  readonly isSegfault: boolean;
  readonly memoryMb: number;
}

export type Reader = (stderr: string) => Finding | undefined;

export interface Finding {
  /**
   * By default, a fault that is one whatever the verdict. The last three come
   * from a run that we stopped.
   */
  readonly kind?:
    | "return"
    | "abort"
    | "overflow"
    | "allocation"
    | "recursion"
    | "loop"
    | "place";
  readonly fault: string;
  /** Its frames, the innermost first. */
  readonly trace: string;
  /** It is of the kind that people print just to see a stack. */
  readonly mayBeDebugging?: boolean;
}

export interface Sample {
  readonly trace: string;
  /** The stack was too deep to be printed whole. */
  readonly isDeep: boolean;
}

/** A message, and our words for it. They may use its groups, as in `$1`. */
export type Wording = readonly [RegExp, string];

export function reword(
  message: string,
  wordings: readonly Wording[],
): string | undefined {
  for (const [pattern, words] of wordings) {
    const match = message.match(pattern);
    if (match) return fillIn(words, match);
  }
}

export function fillIn(words: string, match: RegExpMatchArray): string {
  return words.replace(/\$(\d)/g, (_, group) => match[group]);
}

export function lastMatch(
  text: string,
  pattern: RegExp,
): RegExpExecArray | undefined {
  return [...text.matchAll(pattern)].at(-1);
}

export function overflowIn(trace: string, name = "stack overflow"): Finding {
  const fault =
    `${name}: the recursion here is endless or too deep, so check how it stops`;
  return { kind: "overflow", fault, trace };
}
