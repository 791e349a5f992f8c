// Finds helpers by the names that competitors give them.
import { extname } from "@std/path";
import type { Role } from "../helpers/helper.ts";
import { languageName } from "../programs/endings.ts";
import type { Folder } from "./folder.ts";

/** A longer name comes before a shorter one that it starts with. */
const NAMES: Readonly<Record<Role, string>> = {
  gen: "generator|generate|testgen|datagen|data ?maker|gen",
  reference: "brute ?force|brute|brut|bf|slow|naive|stupid|reference|correct",
  validator: "validator|validate|valid",
  checker: "checker|check|chk",
  interactor: "interactor",
};
/** Where a new word starts with no mark, as in naiveB, AGen and gen2. */
const WORD_START =
  /(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z\d])(?=[A-Z][a-z])|(?<=\d)(?=[a-z]{2})/g;

export interface NamedHelper {
  readonly name: string;
  readonly role: Role;
  /** The rest of its name, such as the b of b_gen.py. */
  readonly label: string;
}

/** What a file would be, if the rest of its name turns out to be a problem's. */
export function readName(name: string): NamedHelper | undefined {
  const stem = name.slice(0, name.length - extname(name).length)
    // As the plug-in FastOlympicCoding names a brute force.
    .replace(/__good$/i, " brute");
  const starts = new Set(
    Array.from(stem.matchAll(WORD_START), (it) => it.index),
  );
  const isEdge = (at: number): boolean =>
    starts.has(at) || !/^[a-z\d]{2}$/i.test(stem.slice(at - 1, at + 1));
  const text = stem.replace(/[._-]/g, " ").toLowerCase();
  for (const [role, names] of Object.entries(NAMES) as [Role, string][]) {
    const first = text.match(`^(${names})`)?.[0].length;
    const last = text.search(`(${names})$`);
    if (first && isEdge(first)) return { name, role, label: text.slice(first) };
    if (last > 0 && isEdge(last)) {
      return { name, role, label: text.slice(0, last) };
    }
  }
}

export function isScript(name: string, folder: Folder): boolean {
  return /^(|\.sh)$/.test(extname(name)) && folder.kindOf(name) === "script";
}

/** Not what was built from a source there, and not check.sh, which is the user's own loop. */
export function helpersIn(folder: Folder): NamedHelper[] {
  const all = folder.names.filter((name) => !name.includes("/"))
    .flatMap((name) => readName(name) ?? []);
  const sources = all.filter(({ name }) => languageName({ path: name }));
  return all.filter(({ name, role }) => {
    if (languageName({ path: name })) return true;
    if (isScript(name, folder)) return !/^check\.sh$/i.test(name);
    return extname(name) === "" && folder.kindOf(name) === "binary" &&
      !sources.some((source) => source.role === role);
  });
}
