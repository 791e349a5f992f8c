// What we use of a package. What the user gave as a flag is left out.
import { basename, join } from "@std/path";
import type { Scoring } from "../helpers/checkers/checker.ts";
import { type Comparison, withFlags } from "../helpers/checkers/words.ts";
import { Refusal } from "../io/refusal.ts";
import { listFolder } from "../io/walk.ts";
import type { OwnFlags } from "../tasks/own/toolbox.ts";
import type { Pair } from "../testfiles/pairing.ts";
import { comparisonOf } from "./comparison.ts";
import { type Metadata, readMetadata } from "./metadata.ts";
import {
  acceptedSubmissions,
  hasOwnValidator,
  inputValidators,
  outputValidators,
} from "./programs.ts";
import {
  cannotJudge,
  defaultArgs,
  type InheritedArgs,
  readTests,
} from "./testdata.ts";

export interface PackageFlags extends OwnFlags {
  readonly folder: string;
  /** Whether flags take the place of its tests. */
  readonly hasTests: boolean;
  /** The limits that take the place of its own. */
  readonly seconds?: number;
  readonly memoryMb?: number;
  /** Only `stress` has a use for its input validators. */
  readonly shrinks: boolean;
}

export interface Contents {
  readonly folder: string;
  readonly metadata: Metadata;
  readonly tests: ReadonlyMap<Pair, Group>;
  /** For an input from elsewhere, the likeliest to fit first. There is at least one. */
  readonly groups: readonly Group[];
  /** The first that works here is the reference. */
  readonly submissions: readonly string[];
  /** All must accept an input, and all an output. */
  readonly validators: readonly string[];
  readonly checkers: readonly string[];
  readonly usesDefaultChecker: boolean;
  /** Whether its validators are run on an input from elsewhere. */
  readonly validatesGiven: boolean;
  /** Neither it nor the user gives a time limit. */
  readonly lacksTimeLimit: boolean;
}

/** What may differ from one group of tests to another. */
export interface Group {
  /** For each validator, in order. */
  readonly validatorArgs: readonly (readonly string[])[];
  readonly checkerArgs: readonly string[];
  readonly comparison: Comparison;
  readonly scoring: Scoring;
}

export async function readContents(flags: PackageFlags): Promise<Contents> {
  const { folder, tolerance, helpers } = flags;
  const checker = helpers.interactor ?? helpers.checker;
  const metadata = await readMetadata(folder);
  const include = join(folder, "include");
  if (listFolder(include).length > 0) {
    throw cannotJudge(include, "code that is added to each program");
  }
  const found = await readTests(folder, metadata);
  if (found.length === 0 && !flags.hasTests) {
    throw new Refusal(
      `${join(folder, "data")} has no .in file in sample/ or secret/`,
    );
  }
  const validators = helpers.validator ? [] : inputValidators(folder);
  const isOverridden = checker !== undefined || tolerance !== undefined;
  const usesDefaultChecker = !checker && !hasOwnValidator(folder, metadata);
  const checkers = isOverridden ? [] : outputValidators(folder, metadata);
  if (metadata.isInteractive && !helpers.interactor && checkers.length !== 1) {
    throw new Refusal(
      `${metadata.path}: the problem is interactive, so it needs its one output validator or an --interactor, and no --checker or --tolerance alone`,
    );
  }
  const groupOf = (
    { validatorArgs, checkerArgs, checkerPlace }: InheritedArgs,
    scoring: Scoring,
  ): Group => ({
    validatorArgs: validators.map((path) =>
      // A grammar takes no arguments.
      path.endsWith(".ctd") ? [] : validatorArgs(basename(path))
    ),
    checkerArgs,
    scoring,
    comparison: withFlags(
      comparisonOf(usesDefaultChecker ? checkerArgs : [], checkerPlace),
      flags,
    ),
  });
  const tests = new Map<Pair, Group>(
    found.map((
      { inherited, scoring, ...pair },
    ) => [pair, groupOf(inherited, scoring)]),
  );
  // A later group is more often the one with no extra constraints.
  const all = tests.size > 0 ? [...tests.values()].reverse() : [
    groupOf(defaultArgs(metadata), { isLowerBetter: metadata.isLowerBetter }),
  ];
  return {
    folder,
    metadata,
    tests,
    groups: [...new Map(all.map((it) => [JSON.stringify(it), it])).values()],
    submissions: acceptedSubmissions(folder),
    validators,
    checkers,
    usesDefaultChecker,
    validatesGiven: flags.shrinks,
    lacksTimeLimit: !metadata.seconds && !flags.seconds,
  };
}
