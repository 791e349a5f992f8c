// Sorts the tests beside a program into its own and those that are left out.
import { basename, dirname, extname, join } from "@std/path";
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
import { isLettered, type Owners } from "./owners.ts";

/** An editor's layout has the program's own last output in such a file. */
const SCRATCH_OUTPUT = /^out(put)?(\.txt)?$/i;
const SCRATCH_INPUT = /^inp?(ut)?(\.txt)?$/i;
/** A record keeps the marks of this many samples. */
const MARKED_SAMPLES = 5;

export interface LeftOut {
  readonly path: string;
  readonly why: string;
  /** Otherwise the folder shows that it is another problem's. */
  readonly mayBeOurs: boolean;
}

type Reason = Omit<LeftOut, "path">;

/** Those of every problem there, with paths from the folder. */
export function testsIn(folder: Folder): Pair[] {
  const names = folder.names.filter((name) =>
    !SCRATCH_OUTPUT.test(name) && !name.startsWith("helper-fault")
  );
  // Apart, or a saved failure would make input.txt count as scratch.
  const groups = Map.groupBy(names, (name) => {
    const [top, inside] = name.split("/");
    // The files of input/ go with those of output/.
    if (inside) return roleOfFolder(top) ? "1" : `1 ${top}`;
    return isSaved(name.replace(/\.(out|ans)$/, ".in")) ? "3" : "2";
  });
  return [...groups.keys()].sort().flatMap((key) => {
    const pairs = pairTexts(groups.get(key)!, folder);
    const isAlone = pairs.every(({ isScratch }) => isScratch);
    return pairs.map((pair) => isAlone ? { ...pair, isScratch: false } : pair);
  }).filter(({ input, answer, isScratch }) =>
    // With no answer, such a file is only left over from work.
    answer || !isScratch && !SCRATCH_INPUT.test(basename(input)) &&
      folder.kindOf(input) !== "empty"
  );
}

/** A compiled a.out would pass for the answer to a.in. */
function pairTexts(names: readonly string[], folder: Folder): Pair[] {
  const pairs = pairAll(names);
  const programs = pairs.flatMap((it) => [it.input, it.answer, it.passedOver])
    .filter((name) => name && /script|binary/.test(folder.kindOf(name)));
  if (programs.length === 0) return pairs;
  return pairTexts(names.filter((name) => !programs.includes(name)), folder);
}

export class Sorter {
  readonly tests: Pair[];
  readonly leftOut: LeftOut[] = [];
  /** The marks of its first samples. */
  readonly marks: string[];
  /** Some test is known to be this program's, so one with no name is in doubt. */
  #hasOwn: boolean;

  /** `known` are the tests that an editor keeps for this very program. */
  constructor(
    private program: string,
    private folder: Folder,
    private owners: Owners,
    found: readonly Pair[],
    known: readonly Pair[],
  ) {
    const others = found.filter(({ input }) => !isSaved(input));
    this.#hasOwn = known.length > 0 ||
      others.some(({ name }) => owners.ownerOf(name).kind === "mine");
    this.tests = [...known];
    for (const pair of others) this.#sort(pair);
    this.marks = this.tests.filter(isSample).slice(0, MARKED_SAMPLES).map(
      folder.markOf,
    );
    for (const pair of found) if (isSaved(pair.input)) this.#sort(pair);
  }

  #sort(pair: Pair): void {
    const { owners, folder, program } = this;
    const test = { ...under(dirname(program), pair), mayLackAnswer: true };
    const record = isSaved(pair.input)
      ? folder.recordOf(test.input)
      : undefined;
    const byRecord = record && this.#byRecord(record);
    const reason = byRecord ?? this.#byName(pair);
    if (reason !== "ours") {
      this.leftOut.push({ path: test.input, ...reason });
      return;
    }
    const isSure = byRecord || owners.ownerOf(pair.name).kind === "mine";
    const rivals = owners.sureRivals.filter((name) =>
      !isSure && !owners.isNumberedTwin(name)
    );
    this.tests.push({
      ...test,
      rivals: rivals.map((name) => join(dirname(program), name)),
    });
  }

  #byName({ name, isScratch }: Pair): Reason | "ours" {
    const { owners } = this;
    const { kind, program: other } = owners.ownerOf(name);
    if (isScratch) return { why: "it looks like scratch", mayBeOurs: true };
    if (other && owners.isNumberedTwin(other)) {
      const twin = [other, basename(this.program)].sort((a, b) =>
        b.length - a.length
      )[0];
      const renamed = twin.replace(/\d+(?=\.\w+$|$)/, "_$&");
      const why =
        `it has the name of ${other}. If both are for one problem, rename ${twin} to ${renamed}`;
      return { why, mayBeOurs: true };
    }
    if (kind === "other") {
      const isPlain = this.#hasOwn ||
        other && [other, this.program].every(isLettered);
      const why = other
        ? `it has the name of ${other}`
        : "it has another problem's letter";
      return { why, mayBeOurs: !isPlain || !other && !this.#hasOwn };
    }
    const isInDoubt = kind === "unknown" ||
      kind === "nobody" && owners.areSeveral;
    if (!isInDoubt || !this.#hasOwn) return "ours";
    const stem = basename(this.program, extname(this.program));
    return { why: `its name does not start with ${stem}`, mayBeOurs: true };
  }

  /** A problem is known by its samples, whatever its program is called by now. */
  #byRecord(
    { program: maker, samples }: FailureRecord,
  ): Reason | "ours" | undefined {
    const { owners, marks } = this;
    const isMine = owners.isMine(maker);
    const isRival = !isMine && this.folder.names.includes(maker);
    const why = `it was saved for ${maker}`;
    if (isRival && owners.areSeveral && !owners.isAkin(maker)) {
      return { why, mayBeOurs: false };
    }
    if (marks.length > 0 && samples) {
      if (samples.split(" ").some((mark) => marks.includes(mark))) {
        return "ours";
      }
      return { why: `${why}, with other samples`, mayBeOurs: !isRival };
    }
    if (isMine) return "ours";
    return isRival ? { why, mayBeOurs: true } : undefined;
  }
}
