// What a folder's names suggest for one program.
import { basename, dirname, extname, join } from "@std/path";
import type { Role } from "../helpers/helper.ts";
import { languageName } from "../programs/endings.ts";
import type { Pair } from "../testfiles/pairing.ts";
import type { Folder } from "./folder.ts";
import { helpersIn, isScript, readName } from "./helpers.ts";
import { Owners } from "./owners.ts";
import { type LeftOut, Sorter, testsIn } from "./tests.ts";

export interface Survey {
  readonly tests: readonly Pair[];
  readonly leftOut: readonly LeftOut[];
  readonly marks: readonly string[];
  readonly helpers: readonly Candidate[];
  /** Where a failure is saved, less its ending. */
  readonly failureStem: string;
}

export interface Candidate {
  readonly role: Role;
  readonly path: string;
  /** It has no problem's name, and the folder holds several. */
  readonly isShared: boolean;
}

/** `known` are tests that are sure to be the program's. */
export function survey(
  program: string,
  folder: Folder,
  known: readonly Pair[],
): Survey {
  const own = basename(program);
  const named = helpersIn(folder).filter(({ name }) => name !== own);
  const found = testsIn(folder);
  // Beside a source, a script is more often the user's own tool than a solution.
  const takesScripts = !languageName({ path: own });
  const programs = folder.names.filter((name) =>
    !name.includes("/") && !readName(name) &&
    (languageName({ path: name }) || takesScripts && isScript(name, folder))
  );
  const owners = new Owners(own, programs, found.map(({ name }) => name));
  const sorter = new Sorter(program, folder, owners, found, known);
  const { tests, leftOut, marks } = sorter;

  const ownedBy = (kind: string): typeof named =>
    named.filter(({ label }) => owners.ownerOf(label).kind === kind);
  const mine = ownedBy("mine");
  const plain = ownedBy("nobody").filter(({ role }) =>
    !mine.some((it) => it.role === role)
  );
  const helpers = [...mine, ...plain].map((helper) => {
    const isShared = owners.areSeveral && !mine.includes(helper);
    const path = join(dirname(program), helper.name);
    return { role: helper.role, path, isShared };
  });
  const prefix = owners.areSeveral ? `${basename(own, extname(own))}-` : "";
  const failureStem = join(dirname(program), `${prefix}failure`);
  return { tests, leftOut, marks, helpers, failureStem };
}
