// All that the judge needs of a problem, whether it is ours or the user's.
import type { Random } from "../../lib/kit/random.ts";
import type { Pair } from "../testfiles/pairing.ts";
import type { FileNames } from "../programs/file_names.ts";
import type { Limits } from "../programs/limits.ts";
import type { Runner } from "../programs/runner.ts";
import type { Attempt } from "../shrinking/pass.ts";

export type Verdict = "AC" | "WA" | "TLE" | "MLE" | "RE" | "OLE";

export interface Task {
  readonly id: string | null;
  readonly timeLimitSeconds: number;
  readonly memoryLimitMb: number;
  readonly outputLimitMb?: number;
  /** What to tell the user before anything runs. */
  readonly summary?: readonly string[];
  /** Absent if a program must use stdin and stdout. */
  readonly files?: FileNames;
  /** The tests that come with it. */
  suite(): Test[];
  /** Tests in the user's files. A bad one is refused here, or in `open`. */
  stored(pairs: readonly Pair[]): Promise<Test[]>;
  /** Gets ready to pose inputs to a program that has these limits. */
  open(runner: Runner, limits: Limits): Promise<void>;
  /** The tests to search, in an order that `seed` fixes. They may never end. */
  draw(seed: number): Iterable<Test>;
  /** Likewise, for tests that may be shorter than a failure. */
  drawShort(seed: number): Iterable<Test>;
  /** Whether a seed does fix those tests, as far as can be seen. */
  isRepeatable(): boolean;
  /** What to know beside the verdict. It throws if a pass means nothing. */
  notes(verdict: Verdict): Promise<string[]>;
}

export interface Test {
  readonly name: string;
  /** Its row in a summary. */
  readonly group: string;
  /** The command that prints the input, or else the path of its file. */
  readonly source: string;
  /** The file that is trusted for its answer. */
  readonly answer?: string;
  readonly notes?: readonly string[];
  load(): Promise<Input>;
}

export interface Input {
  readonly bytes: Uint8Array;
  /** Such as "seed 7" or "test secret/3". */
  readonly origin?: string;
  readonly isGenerated?: boolean;
  /** Finds a right output. Only an edit may be invalid. */
  pose(): Promise<Question | "invalid">;
  /**
   * Proposes smaller inputs, by another path if it gets `random`. Absent if
   * nothing could tell whether an edit is valid.
   */
  readonly simplify?: (
    attempt: Attempt<Input>,
    random?: Random,
  ) => Promise<void>;
  /** Builds what `simplify` needs, and tells whether that could be done. */
  prepare?(): Promise<boolean>;
  /** What to know about it, if it is the input that is reported. */
  notes?(): string[];
}

export interface Question {
  readonly inputBytes: Uint8Array;
  /** A right output. */
  readonly answerBytes: Uint8Array;
  /** The reference was too slow, so no output is wrong, and none is right. */
  readonly isUnanswered?: boolean;
  /** What an output is made of, such as "word". */
  readonly unit: string;
  /** Why an output is wrong, if it is. */
  whyWrong(output: Uint8Array): Promise<string | undefined>;
  /** The first unit that is not the answer's, from 0. If none is, 0. */
  firstDifference(output: Uint8Array): number;
  /** How that unit of the answer is reached, a line each. */
  plan(index: number): string[];
}
