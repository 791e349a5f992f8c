// Finds the tests and the helpers of a program, when the user has named none.
import { basename, dirname, extname, join } from "@std/path";
import type { Role } from "../helpers/helper.ts";
import { isProgram, isSameFile, readStart } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { entriesIn, isFile } from "../io/walk.ts";
import { languageName } from "../programs/endings.ts";
import { isSaved, type Pair } from "../testfiles/pairing.ts";
import { type CphProblem, findCph } from "./cph.ts";
import { type Named, readName } from "./helpers.ts";
import { type Owner, Owners } from "./owners.ts";
import { testsBeside } from "./tests.ts";

type Owned<T> = T & { readonly owner: Owner };

export class ContestFolder {
  readonly cph: CphProblem | undefined;
  #helpers: Owned<Named & { path: string }>[];
  #tests: Owned<Pair>[];
  #holdsSeveral: boolean;

  constructor(private program: string) {
    const folder = dirname(program);
    const files = entriesIn(folder).map(({ name }) => join(folder, name)).sort()
      .filter((path) => !basename(path).startsWith(".") && isFile(path));
    const sources = files.filter((path) => languageName({ path }));
    const problems = sources.filter((path) => !readName(path));
    const owners = new Owners(program, problems);
    this.#helpers = files.flatMap((path) => {
      const named = !isSameFile(path, program) && readName(path);
      if (!named || !mayBeHelper(path, sources)) return [];
      return [{ ...named, path, owner: owners.ownerOf(named.label) }];
    });
    this.#tests = testsBeside(folder).map((pair) => ({
      ...pair,
      owner: owners.ownerOf(pair.name),
    }));
    this.#holdsSeveral = owners.areSeveral(
      [...this.#helpers, ...this.#tests].map(({ owner }) => owner),
    );
    this.cph = findCph(program);
  }

  /** It throws if two could be meant. check_sorted.cpp is a problem, and no checker. */
  helper(role: Role): string | undefined {
    const ownedBy = (wanted: Owner): string[] =>
      this.#helpers.filter((it) => it.role === role && it.owner === wanted)
        .map(({ path }) => path);
    const paths = ownedBy("mine").length > 0
      ? ownedBy("mine")
      : ownedBy("nobody");
    if (paths.length <= 1) return paths[0];
    throw new Refusal(
      `${
        paths.join(" and ")
      } could each be meant: name one with --${role}, and the others by their flags too`,
    );
  }

  /** Those that carry the program's name win. */
  get tests(): Pair[] {
    const fromEditor = this.cph?.pairs ?? [];
    const hasOwn = fromEditor.length > 0 ||
      this.#tests.some(({ owner, input }) =>
        owner === "mine" && !isSaved(input)
      );
    const isUsed = {
      mine: true,
      other: false,
      nobody: !hasOwn || !this.#holdsSeveral,
      unknown: !hasOwn,
    };
    return [...fromEditor, ...this.#tests.filter(({ owner }) => isUsed[owner])];
  }

  /** The inputs that are passed over, though they may be for this problem. */
  get unused(): string[] {
    const used = new Set(this.tests.map(({ input }) => input));
    return this.#tests.filter(({ owner, input }) =>
      owner !== "other" && !used.has(input)
    )
      .map(({ input }) => input);
  }

  /** Where a failure is saved, so that only this problem will find it. */
  get failureStem(): string {
    const { program } = this;
    const name = this.#holdsSeveral
      ? `${basename(program, extname(program))}-`
      : "";
    return join(dirname(program), `${name}failure`);
  }
}

/** Not what was built from a source there, and not check.sh, which is the user's own loop. */
function mayBeHelper(path: string, sources: readonly string[]): boolean {
  if (sources.includes(path)) return true;
  if (!isProgram(path) || !/^(|\.sh)$/.test(extname(path))) return false;
  const isScript = readStart(path, 1)[0] === 0x23;
  if (isScript) return !/^check\.sh$/i.test(basename(path));
  return !sources.some((source) =>
    readName(source)?.role === readName(path)?.role
  );
}
