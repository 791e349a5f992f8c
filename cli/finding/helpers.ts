// Knows a helper by the names that competitors give it.
import { basename, extname } from "@std/path";
import type { Role } from "../helpers/helper.ts";

/** A longer name comes before a shorter one that it starts with. */
const NAMES: Readonly<Record<Role, string>> = {
  gen: "generator|generate|testgen|datagen|datamaker|gen",
  reference:
    "brute[ _-]?force|brute|brut|bf|slow|naive|stupid|reference|correct",
  validator: "validator|validate|valid",
  checker: "checker|check|chk",
  interactor: "interactor",
};

export interface Named {
  readonly role: Role;
  /** The rest of its name, such as the b of b_gen.py. */
  readonly label: string;
}

/** What a file would be, if the rest of its name turns out to be a problem's. */
export function readName(path: string): Named | undefined {
  const stem = basename(path, extname(path)).toLowerCase();
  for (const [role, names] of Object.entries(NAMES)) {
    const pattern = new RegExp(`^(?:${names})(.*)$|^(.*?)(?:${names})$`);
    const [, after, before] = stem.match(pattern) ?? [];
    const label = after ?? before;
    if (label !== undefined) return { role: role as Role, label };
  }
}
