// All that describes a problem of the user's own. Flags fill it in, and a
// package may fill in what they leave.
import type { Comparison } from "../../helpers/checkers/words.ts";
import type { Pair } from "../../testfiles/pairing.ts";
import type { FileNames } from "../../programs/file_names.ts";

export interface Setup {
  /** The text of each helper's flag. */
  readonly gen?: string;
  readonly reference?: string;
  readonly validator?: string;
  readonly checker?: string;
  readonly tolerance?: number;
  /** Absent if programs must use stdin and stdout. */
  readonly files?: FileNames;
  readonly timeLimitSeconds: number;
  readonly memoryLimitMb: number;
  readonly outputLimitMb?: number;
  readonly package?: Package;
}

/** Its programs are paths, follow Kattis's conventions, and are built on demand. */
export interface Package {
  readonly tests: readonly (Pair & { readonly options: GroupOptions })[];
  /** For an input from elsewhere, the likeliest to fit first. There is at least one. */
  readonly options: readonly GroupOptions[];
  /** The first that works here is the reference. */
  readonly references: readonly string[];
  /** All must accept an input, and all an output. */
  readonly validators: readonly string[];
  readonly checkers: readonly string[];
  readonly checkerSeconds: number;
  readonly constants: ReadonlyMap<string, string>;
  /** What was taken from it, for the user. */
  readonly summary: readonly string[];
}

/** What may differ from one group of tests to another. */
export interface GroupOptions {
  /** For each validator, in order. */
  readonly validatorArgs: readonly (readonly string[])[];
  readonly checkerArgs: readonly string[];
  readonly comparison: Comparison;
}

export const NO_OPTIONS: GroupOptions = {
  validatorArgs: [],
  checkerArgs: [],
  comparison: {},
};
