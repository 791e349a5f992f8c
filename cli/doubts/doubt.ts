// Every reason why a verdict may not be true. report/doubts.ts has their words.
import { hashOf } from "../io/text.ts";

export type HelperKind = "generator" | "reference" | "checker" | "interactor";

/** Something that a result can rest on. */
export type Subject =
  | HelperKind
  | "stack"
  | `test ${string}`
  | `answer ${string}`
  | `helper on ${string}`;

/** For a checker or an interactor that goes wrong on this one input. */
export function helperOn(input: Uint8Array): Subject {
  return `helper on ${hashOf(input)}`;
}

export type Doubt = Facts & {
  readonly subjects: readonly Subject[];
  /** Of the results that rest on a subject, those that may be false. */
  readonly affects: "passes" | "failures" | "both";
};

type Facts =
  // Is this file for this problem?
  | { readonly kind: "unnamed test"; readonly file: string }
  | {
    readonly kind: "unconfirmed helper";
    readonly file: string;
    readonly role: HelperKind;
  }
  // Is the answer right?
  | {
    readonly kind: "contradicted answer";
    readonly file: string;
    readonly reference: string;
    readonly stored: Uint8Array;
    readonly other: Uint8Array;
  }
  | { readonly kind: "crash on samples"; readonly file: string }
  | { readonly kind: "own output" | "empty answer"; readonly file: string }
  // Does the helper work?
  | {
    readonly kind: "failed trial";
    readonly file: string;
    readonly role: HelperKind;
    /** What the helper did, as one of its faults would be told. */
    readonly finding: string;
  }
  // Is the input valid?
  | {
    readonly kind: "seed as size";
    readonly file: string;
    readonly seed: number;
    readonly isOnStdin: boolean;
  }
  | {
    readonly kind: "crash on saved failure";
    readonly file: string;
    readonly reference: string;
  }
  | { readonly kind: "unchecked edit"; readonly file: string }
  // Did the program get the stack that a contest gives?
  | {
    readonly kind: "small stack";
    readonly file: string;
    readonly stackMb: number;
    readonly memoryMb: number;
  };
