// What decides whether an output is right. A new kind is one file beside this:
// a Checker, or a CheckerProtocol, which `ProgramChecker` makes into one.
import type { Doubt } from "../../doubts/doubt.ts";
import type { Run, Stage, Talk } from "../../programs/run/run.ts";
import type { Codes, Reply } from "../reply.ts";

/** An output that is to be checked. */
export interface Case extends Posed {
  readonly output: Uint8Array;
  /** The answer is a reference's output. An answer file may hold anything. */
  readonly isAnswerOutput?: boolean;
  /** The conversation that stands for the output. */
  readonly talk?: Talk;
}

/** All that is known of a case before the program runs. */
export interface Posed {
  /** What a message calls the input. */
  readonly name: string;
  readonly input: Uint8Array;
  readonly answer: Uint8Array;
  /** The answer is then empty. */
  readonly hasNoAnswer?: boolean;
  /** The program is the reference, whose run makes the answer. */
  readonly isReference?: boolean;
  /** More arguments for a checker that is a program. */
  readonly args?: readonly string[];
  readonly scoring?: Scoring;
}

/** What to make of a score that a checker gives. */
export interface Scoring {
  readonly isIgnored?: boolean;
  readonly isLowerBetter?: boolean;
  /** The most that the test can earn, if that is known. */
  readonly full?: number;
}

export interface Checker {
  /** One that is a program may do without. */
  readonly needsAnswer?: true;
  /** Only for an interactor: the way to run a program against it. */
  stageFor?(given: Posed): Stage;
  whyWrong(given: Case): Promise<string | undefined>;
  /** As `whyWrong`, for an output that no verdict is wanted on. It runs no trial. */
  accepts(given: Case): Promise<boolean>;
  /** Only for one that compares with the answer: how many words agree with it. */
  firstDifference?(answer: Uint8Array, output: Uint8Array): number;
  /** The flags that would make it accept a wrong output, if any would. */
  flagsThatAccept?(answer: Uint8Array, output: Uint8Array): string | undefined;
  /** What its trial has shown so far. */
  doubts?(): Doubt[];
  /** What to know of it, beside the last verdict. */
  notes(isWrongAnswer: boolean): string[];
}

/** How the verdict of a checker or an interactor is read, as in testlib or on Kattis. */
export interface Protocol {
  readonly codes: Codes;
  replyOf(run: Run): Reply;
  /** For a reply with a score: to earn less than the jury does is no pass. */
  withScore?(reply: Reply, jurys: number | undefined, scoring?: Scoring): Reply;
  notes?(): string[];
}

export interface CheckerProtocol extends Protocol {
  /** How we call it. Absent if a format says how, so that it cannot expect another way. */
  readonly call?: string;
  run(given: Case, isBrief: boolean): Promise<Run>;
  /** Whether it looks at the output, which it has rejected with `reply`. */
  opensOutput?(given: Case, reply: Reply): Promise<boolean>;
}
