// Which submissions set a package's time limit, and on which tests.
import { globToRegExp, join, relative } from "@std/path";
import { isFile, listFolder } from "../io/walk.ts";
import { programsIn } from "./programs.ts";
import { type Fields, isMap, readYaml } from "./yaml.ts";

export interface Timed {
  readonly path: string;
  /** A crash or a wrong answer is no sign that it does not run here. */
  readonly mayFail: boolean;
  isTimedOn(test: string): boolean;
}

/** What 2025-09 says of these folders, unless submissions.yaml says otherwise. */
const PERMITTED = {
  accepted: ["AC"],
  wrong_answer: ["AC", "WA"],
  run_time_error: ["AC", "RTE"],
};

/** Those that may never be too slow. In the legacy format, only the accepted ones. */
export async function timedSubmissions(
  folder: string,
  isLegacy: boolean,
): Promise<Timed[]> {
  const root = join(folder, "submissions");
  const file = join(root, "submissions.yaml");
  const rules = { ...isFile(file) ? await readYaml(file) : {} };
  for (const [kind, permitted] of Object.entries(PERMITTED)) {
    if (isLegacy && kind !== "accepted") continue;
    const given = rules[kind];
    rules[kind] = { permitted, ...isMap(given) ? given : {} };
  }
  const paths = listFolder(root).flatMap((kind) => programsIn(root, kind));
  return paths.map((path) => {
    const name = relative(root, path);
    const own = matching(rules, name);
    return {
      path,
      mayFail: !name.startsWith("accepted/"),
      isTimedOn(test): boolean {
        const all = [...own, ...own.flatMap((rule) => matching(rule, test))];
        const uses = all.map((rule) => `${rule.use_for_time_limit}`);
        if (uses.some((use) => /^(false|upper)$/i.test(use))) return false;
        return uses.includes("lower") || all.some(forbidsTimeout);
      },
    };
  });
}

function forbidsTimeout({ permitted }: Fields): boolean {
  return Array.isArray(permitted) && !permitted.includes("TLE");
}

/** The maps whose keys match a path, or a folder that it lies in. */
function matching(rules: Fields, path: string): Fields[] {
  const parts = path.split("/");
  const paths = parts.map((_, i) => parts.slice(0, i + 1).join("/"));
  return Object.entries(rules).flatMap(([glob, rule]) => {
    const pattern = globToRegExp(glob);
    return isMap(rule) && paths.some((it) => pattern.test(it)) ? [rule] : [];
  });
}
