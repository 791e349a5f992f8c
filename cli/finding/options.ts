// From the texts of the flags that are in force to checked values.
import { normalize } from "@std/path";
import { quote } from "../../lib/input/error.ts";
import { Refusal } from "../io/refusal.ts";
import { type FileNames, isLocal } from "../programs/place/file_names.ts";
import { MAX_SEED } from "../tasks/kit/suite.ts";
import type { Call } from "../usage/command.ts";
import { integerFlag, secondsFlag, toleranceFlag } from "../usage/values.ts";

/** As a helper's flag, it says to do without one. */
export const NONE = "none";
export const COMPARING = ["tolerance", "ignore-case"];
export const JUDGING = ["checker", "interactor"] as const;

/** Every flag of `run`, `judge` and `stress`, but those that name a helper. */
export interface Options {
  readonly seconds?: number;
  readonly memoryMb?: number;
  readonly compiler?: string;
  readonly sanitize: boolean;
  readonly files: FileNames;
  readonly tolerance?: number;
  readonly ignoresCase: boolean;
  readonly seed?: number;
  readonly searchSeconds?: number;
  readonly isJson: boolean;
  readonly trust: boolean;
  readonly tests?: string;
  readonly package?: string;
  readonly from?: string;
  readonly out?: string;
}

export function optionsOf(flags: Call["flags"]): Options {
  const comparing = COMPARING.find((name) => name in flags);
  const judging = JUDGING.find((name) => (flags[name] ?? NONE) !== NONE);
  if (judging && comparing) {
    throw new Refusal(
      `--${comparing} has no use with --${judging}: give one of them`,
    );
  }
  return {
    seconds: secondsFlag({ flags }, "time-limit"),
    memoryMb: integerFlag({ flags }, "memory-limit", 1, 1_000_000),
    compiler: flags.compiler,
    sanitize: "sanitize" in flags,
    files: {
      input: fileFlag(flags, "input-file"),
      output: fileFlag(flags, "output-file"),
    },
    tolerance: toleranceFlag({ flags }),
    ignoresCase: "ignore-case" in flags,
    seed: integerFlag({ flags }, "seed", 0, MAX_SEED),
    searchSeconds: secondsFlag({ flags }, "seconds"),
    trust: "trust" in flags,
    isJson: "json" in flags,
    tests: flags.tests,
    package: flags.package,
    from: flags.from,
    out: flags.out,
  };
}

function fileFlag(flags: Call["flags"], name: string): string | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (isLocal(text)) return normalize(text);
  throw new Refusal(
    `--${name} takes a name such as hill.txt, not ${quote(text)}`,
  );
}
