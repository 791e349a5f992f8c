// Sorts the tests beside a program into its own and those that are left out.
import { basename, dirname } from "@std/path";
import { under } from "../testfiles/folders.ts";
import {
  isSample,
  isSaved,
  type Pair,
  pairAll,
  roleOfFolder,
} from "../testfiles/pairing.ts";
import type { FailureRecord } from "../testfiles/record.ts";
import type { Folder } from "./folder.ts";
import type { Owners } from "./owners.ts";

/** An editor's layout has the program's own last output in such a file. */
const SCRATCH_OUTPUT = /^out(put)?(\.txt)?$/i;
const SCRATCH_INPUT = /^inp?(ut)?(\.txt)?$/i;
/** A record keeps the marks of this many samples. */
const MARKED_SAMPLES = 5;

/** Why a test is not run. */
export type Reason =
  /** It has the name of `program`. A twin is as a2.cpp to a.cpp. */
  | { readonly kind: "other program" | "twin"; readonly program: string }
  /** It is a failure of `program`. */
  | { readonly kind: "saved" | "other samples"; readonly program: string }
  | {
    readonly kind: "other letter" | "no name or answer" | "not in the comment";
  };

type Place = "ours" | "nobody's" | "theirs" | Reason;

export interface LeftOut {
  readonly path: string;
  readonly reason: Reason;
}

/** Those of every problem there, with paths from the folder. */
export function testsIn(folder: Folder): Pair[] {
  const names = folder.names.filter((name) =>
    !SCRATCH_OUTPUT.test(name) && !name.startsWith("helper-fault")
  );
  // Apart, since names pair up only within their own folder and kind.
  const groups = Map.groupBy(names, (name) => {
    const [top, inside] = name.split("/");
    // The files of input/ go with those of output/.
    if (inside) return roleOfFolder(top) ? "1" : `1 ${top}`;
    return isSaved(name.replace(/\.(out|ans)$/, ".in")) ? "3" : "2";
  });
  return [...groups.keys()].sort()
    .flatMap((key) => pairTexts(groups.get(key)!, folder))
    .filter(({ input, answer, isScratch }) =>
      // With no answer, such a file is only left over from work.
      answer || !isScratch && !SCRATCH_INPUT.test(basename(input)) &&
        folder.kindOf(input) !== "empty"
    );
}

/** A compiled a.out would pass for the answer to a.in. */
function pairTexts(names: readonly string[], folder: Folder): Pair[] {
  const pairs = pairAll(names);
  const programs = new Set(
    pairs.flatMap((it) => [it.input, it.answer, it.passedOver])
      .filter((name) => name && /script|binary/.test(folder.kindOf(name))),
  );
  if (programs.size === 0) return pairs;
  return pairTexts(names.filter((name) => !programs.has(name)), folder);
}

export class Sorter {
  tests: Pair[];
  /** Less those that are plainly another problem's, which need no mention. */
  readonly leftOut: LeftOut[] = [];
  /** The marks of its first samples. */
  readonly marks: string[];

  /** `known` are the tests that an editor keeps for this very program. */
  constructor(
    private program: string,
    private folder: Folder,
    private owners: Owners,
    found: readonly Pair[],
    known: readonly Pair[],
  ) {
    this.tests = [...known];
    for (const pair of found) if (!isSaved(pair.input)) this.#sort(pair);
    const samples = samplesAmong(this.tests).slice(0, MARKED_SAMPLES);
    this.marks = samples.map(folder.markOf);
    for (const pair of found) if (isSaved(pair.input)) this.#sort(pair);
    this.#leaveOutStrays();
    // A failure that is sure must not wait behind another problem's timeouts.
    this.tests.sort((a, b) => Number(!!a.isUnnamed) - Number(!!b.isUnnamed));
  }

  /** An input with no name and no answer must not keep other tests from deciding. */
  #leaveOutStrays(): void {
    const isStray = (test: Pair): boolean => !!test.isUnnamed && !test.answer;
    if (this.tests.every(isStray)) return;
    for (const { input: path } of this.tests.filter(isStray)) {
      this.leftOut.push({ path, reason: { kind: "no name or answer" } });
    }
    this.tests = this.tests.filter((test) => !isStray(test));
  }

  #sort(pair: Pair): void {
    const { owners, folder, program } = this;
    const test = under(dirname(program), pair);
    const record = isSaved(pair.input) && folder.recordOf(test.input);
    const place = record && this.#byRecord(record) || this.#byName(pair.name);
    if (place === "theirs") return;
    if (typeof place === "object") {
      this.leftOut.push({ path: test.input, reason: place });
      return;
    }
    const isUnnamed = place === "nobody's" && owners.areSeveral;
    this.tests.push({ ...test, mayLackAnswer: true, isFound: true, isUnnamed });
  }

  #byName(name: string): Place {
    const { owners } = this;
    const { kind, program } = owners.ownerOf(name);
    if (kind !== "other") return kind === "mine" ? "ours" : "nobody's";
    if (!program) return { kind: "other letter" };
    if (owners.isOtherProblem(program)) return "theirs";
    const isTwin = owners.isNumberedTwin(program);
    return { kind: isTwin ? "twin" : "other program", program };
  }

  /** A problem is known by its samples, whatever its program is called by now. */
  #byRecord({ program, samples }: FailureRecord): Place | undefined {
    const { owners, marks } = this;
    const isMine = owners.isMine(program);
    const isOther = !isMine && this.folder.names.includes(program);
    if (isOther && owners.areSeveral && !owners.isAkin(program)) {
      return "theirs";
    }
    if (marks.length > 0 && samples) {
      const isShared = samples.split(" ").some((mark) => marks.includes(mark));
      if (isShared) return "ours";
      return isOther ? "theirs" : { kind: "other samples", program };
    }
    if (isMine) return "ours";
    return isOther ? { kind: "saved", program } : undefined;
  }
}

/** The tests that helpers are tried on. One with no name serves only if all lack one. */
export function samplesAmong(tests: readonly Pair[]): Pair[] {
  const samples = tests.filter(isSample);
  const named = samples.filter(({ isUnnamed }) => !isUnnamed);
  return named.length > 0 ? named : samples;
}
