// Fills in a problem's set-up from a package in the Kattis format. What the
// user gave as a flag is left as it is.
import { basename, join } from "@std/path";
import { plural } from "../../lib/kit/text.ts";
import { Refusal } from "../io/refusal.ts";
import type { GroupOptions, Setup } from "../tasks/own/setup.ts";
import { comparisonOf } from "./comparison.ts";
import { type Metadata, readMetadata } from "./metadata.ts";
import {
  acceptedSubmissions,
  hasOwnValidator,
  inputValidators,
  listFolder,
  outputValidators,
} from "./programs.ts";
import {
  cannotJudge,
  defaultArgs,
  type InheritedArgs,
  readTests,
} from "./testdata.ts";

/** What the format names as typical, where a package says nothing. */
const MEMORY_MB = 2048;
const VALIDATION_SECONDS = 60;

/** The flags that take the place of a package's tests and limits. */
export interface Overrides {
  readonly hasTests: boolean;
  readonly hasTimeLimit: boolean;
  readonly hasMemoryLimit: boolean;
}

export async function withPackage(
  setup: Setup,
  folder: string,
  overrides: Overrides,
): Promise<Setup> {
  const metadata = await readMetadata(folder);
  const include = join(folder, "include");
  if (listFolder(include).length > 0) {
    throw cannotJudge(include, "code that is added to each program");
  }
  const found = await readTests(folder, metadata);
  if (found.length === 0 && !overrides.hasTests) {
    throw new Refusal(
      `${join(folder, "data")} has no .in file in sample/ or secret/`,
    );
  }
  const validators = setup.validator ? [] : inputValidators(folder);
  const isOverridden = setup.checker !== undefined ||
    setup.tolerance !== undefined;
  const checkers = isOverridden ? [] : outputValidators(folder, metadata);
  const usesDefault = !setup.checker && !hasOwnValidator(folder, metadata);
  const optionsOf = (
    { validatorArgs, checkerArgs, checkerPlace }: InheritedArgs,
  ): GroupOptions => ({
    validatorArgs: validators.map((path) => validatorArgs(basename(path))),
    checkerArgs,
    comparison: comparisonOf(usesDefault ? checkerArgs : [], checkerPlace),
  });
  const tests = found.map(({ inherited, ...pair }) => ({
    ...pair,
    options: optionsOf(inherited),
  }));
  // A later group is more often the one with no extra constraints.
  const all = tests.length > 0
    ? tests.map(({ options }) => options).reverse()
    : [optionsOf(defaultArgs(metadata))];
  const options = [
    ...new Map(all.map((it) => [JSON.stringify(it), it])).values(),
  ];
  const hasOnlySamples = !overrides.hasTests &&
    tests.every(({ name }) => name.startsWith("sample/"));
  const taken = [
    ...overrides.hasTests ? [] : [plural(tests.length, "test")],
    ...metadata.seconds && !overrides.hasTimeLimit
      ? [`${metadata.seconds} s`]
      : [],
    ...metadata.memoryMb && !overrides.hasMemoryLimit
      ? [`${metadata.memoryMb} MB`]
      : [],
    ...checkers.length > 0 ? ["its output validator"] : [],
    ...usesDefault
      ? [["the default output validator", ...options[0].checkerArgs].join(" ")]
      : [],
  ];
  return {
    ...setup,
    // A contest's judge gives a program only stdin.
    files: setup.files?.input ?? setup.files?.output ? setup.files : undefined,
    timeLimitSeconds: metadata.seconds ?? setup.timeLimitSeconds,
    memoryLimitMb: metadata.memoryMb ?? MEMORY_MB,
    outputLimitMb: metadata.outputMb,
    package: {
      tests,
      options,
      references: setup.reference ? [] : acceptedSubmissions(folder),
      validators,
      checkers,
      checkerSeconds: metadata.validationSeconds ?? VALIDATION_SECONDS,
      constants: metadata.constants,
      summary: [
        ...taken.length > 0 ? [`From ${folder}: ${taken.join(", ")}.`] : [],
        ...hasOnlySamples
          ? ["It has no secret tests, so a pass says little."]
          : [],
        ...caveats(metadata, overrides, setup.timeLimitSeconds),
      ],
    },
  };
}

function caveats(
  { seconds, isScored }: Metadata,
  { hasTimeLimit }: Overrides,
  usual: number,
): string[] {
  const sentences = [
    ...seconds || hasTimeLimit ? [] : [
      `It gives no time limit, so ${usual} s is used; --time-limit sets another.`,
    ],
    ...isScored
      ? ["The problem is scored, but is judged here as pass or fail."]
      : [],
  ];
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}
