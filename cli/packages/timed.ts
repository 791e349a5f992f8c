// Which submissions set a package's time limit, and on which tests.
import { globToRegExp, join, relative } from "@std/path";
import { isFile, listFolder } from "../io/walk.ts";
import { programsIn } from "./programs.ts";
import { type Fields, isMap, readYaml } from "./yaml.ts";

export interface Timed {
  readonly path: string;
  isTimedOn(test: string): boolean;
}

/** The accepted ones, unless submissions.yaml says otherwise. */
export async function timedSubmissions(folder: string): Promise<Timed[]> {
  const root = join(folder, "submissions");
  const file = join(root, "submissions.yaml");
  const rules = isFile(file) ? await readYaml(file) : {};
  const paths = listFolder(root).flatMap((kind) => programsIn(root, kind));
  return paths.map((path) => {
    const name = relative(root, path);
    const own = matching(rules, name);
    return {
      path,
      isTimedOn(test): boolean {
        const all = [...own, ...own.flatMap((rule) => matching(rule, test))];
        const uses = all.map((rule) => `${rule.use_for_time_limit}`);
        if (uses.some((use) => /^(false|upper)$/i.test(use))) return false;
        return name.startsWith("accepted/") || uses.includes("lower");
      },
    };
  });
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
