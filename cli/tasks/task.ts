// All that the judge needs of a problem, whether it is ours or the user's.
import type { Random } from "../../lib/kit/random.ts";
import type { Doubt } from "../doubts/doubt.ts";
import type { Helper } from "../helpers/helper.ts";
import type { Refusal } from "../io/refusal.ts";
import type { Builds } from "../programs/build/builds.ts";
import type { FileNames } from "../programs/place/file_names.ts";
import type { Run, Stage, Talk } from "../programs/run/run.ts";
import type { Attempt } from "../shrinking/reducer.ts";
import type { Pair } from "../testfiles/pairing.ts";
import type { Given } from "./given.ts";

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
  /** Gets ready to pose inputs to a program. A bad test is refused here. */
  open(
    judged: Builds,
    given?: Given,
    isTimeUp?: () => boolean,
  ): Promise<OpenTask>;
}

export interface OpenTask {
  /** The tests that the user named, or else those that come with the problem. */
  readonly tests: readonly Test[];
  /** The tests to search: those that the user named, then others that `seed` fixes. */
  search(seed: number): Iterable<Test>;
  /** Otherwise the search has a last test, and no use for a seed. */
  readonly isEndless: boolean;
  /** More tests, which may be shorter than a failure. */
  shortTests(seed: number): Iterable<Test>;
  /** Whether a seed does fix those tests, as far as can be seen. */
  isRepeatable(): boolean;
  /** Only where we made the time limit up: finds the problem's own, which is slow. */
  readonly findTimeLimit?: () => Promise<number>;
  /** Why a helper cannot be used. The results that did not need it come first. */
  readonly brokenHelper?: Refusal;
  /** Looks for doubts about one result. It may run helpers. */
  examine(tried: Tried): Promise<void>;
  /** Those that are known so far. */
  doubts(): Doubt[];
  /** For when nothing has failed. It throws if a helper has made that meaningless. */
  confirmPass(): Promise<void>;
  /** What to know beside the failure that is shown, or else beside a pass. */
  notes(failure?: Tried): string[];
}

/** The program's run on an input. */
export interface Tried {
  readonly input: Input;
  readonly question: Question;
  readonly result: Run & { readonly verdict: Verdict };
}

export interface Test {
  readonly name: string;
  /** Its row in a summary. */
  readonly group: string;
  /** The command that prints the input, or else the path of its file. */
  readonly source: string;
  readonly mayLackAnswer?: boolean;
  readonly notes?: readonly string[];
  load(): Promise<Input>;
}

/** Where an input came from, if it is no edit. */
export interface Provenance {
  /** Such as "seed 7" or "test secret/3". */
  readonly origin?: string;
  /** The stored test that it is, or the seed that gave it. */
  readonly pair?: Pair;
  readonly seed?: number;
}

export interface Input extends Provenance {
  readonly bytes: Uint8Array;
  /** Only for an edit: the input that it was made from. */
  readonly base?: Provenance;
  /** Only for an edit: whether a validator or a kit has checked it. */
  readonly edits?: "checked" | "unchecked";
  /** Only for a saved edit that nothing checked: the input that it was made from. */
  poseUnedited?(): Promise<Question | "invalid">;
  /** How the generator was run for it, if one was. */
  readonly call?: string;
  /**
   * Finds a right output. Only an edit may be invalid. `onValid` may be called
   * once the input is known to be valid, so that a program can start on it.
   */
  pose(onValid?: () => void): Promise<Question | "invalid">;
  readonly shrinker: Shrinker;
  /** If its bytes say nothing of its size: what does, just after it has failed. */
  measuredBy?(): Uint8Array;
}

export interface Shrinker {
  /**
   * What keeps an edit valid: our problem's own steps, a validator of the text,
   * the generator whose draws are edited, or a proved split into cases. With
   * "none", such a split may yet be found.
   */
  readonly kind: "steps" | "text" | "draws" | "cases" | "none";
  /** Builds what `simplify` needs, so that this is not counted as shrinking. */
  prepare(): Promise<unknown>;
  /** Proposes smaller inputs, by another path if it gets `random`. */
  simplify(attempt: Attempt<Input>, random?: Random): Promise<void>;
  /** The last step of `simplify`, for when that is stopped on a short input. */
  finish?(attempt: Attempt<Input>): Promise<void>;
  /** Why no edit can take tokens from the input, if we know that. */
  whyFixed(): string | undefined;
  /** What to know about the input, if it is the one that is reported. */
  notes(verdict: Verdict): string[];
}

/** For a shrinker that needs no helper, and has nothing to say. */
export const PLAIN_SHRINKER: Omit<Shrinker, "kind" | "simplify"> = {
  prepare: () => Promise.resolve(),
  whyFixed: () => undefined,
  notes: () => [],
};

/** A right output, or why there is none: the reference is too slow, or there is no reference. */
export type Answer = Uint8Array | "too slow" | "none";

/** All that the judge asks of an input. */
export interface Question {
  readonly inputBytes: Uint8Array;
  readonly answer: Answer;
  /** The file that is trusted for the answer, if one is. */
  readonly answerFile?: string;
  /** The user's program that gave the answer, if one did. */
  readonly reference?: Helper;
  /** What an output is made of, such as "word". */
  readonly unit: string;
  /** How to run a program on it, if not with the input on stdin. */
  readonly stage?: Stage;
  /** Why an output is wrong, if it is. Absent if nothing can tell. */
  whyWrong?(output: Uint8Array, talk?: Talk): Promise<string | undefined>;
  /** The flags, such as --ignore-case, with which a wrong output would be right. */
  flagsThatAccept?(output: Uint8Array): string | undefined;
  /** The first unit that is not the answer's, from 0. If none is, 0. */
  firstDifference(output: Uint8Array): number;
  /** How that unit of the answer is reached, a line each. */
  plan(index: number): string[];
}

/** An input whose output nothing can check. */
export function unchecked(input: Uint8Array, answer: Answer): Question {
  return {
    inputBytes: input,
    answer,
    unit: "word",
    firstDifference: () => 0,
    plan: () => [],
  };
}
