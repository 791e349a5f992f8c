// Compilers list the files that they read as a rule for make.

const TARGET = "upsolve-read";
const RULE = new RegExp(`^${TARGET}:((?:.*\\\\\n)*.*)\n?`, "gm");

/** They make GCC or clang print such a rule for each source, among its output. */
export const LIST_FILES: readonly string[] = ["-MD", "-MT", TARGET, "-MF", "-"];

/** The paths after a rule's colon. */
export function pathsIn(list: string): string[] {
  const words = list.replaceAll("\\\n", " ").match(/(\\ |\S)+/g) ?? [];
  return words.map((word) => word.replace(/\\([ #])|\$(\$)/g, "$1$2"));
}

export function filesListedIn(output: string): Set<string> {
  const rules = [...output.matchAll(RULE)];
  return new Set(rules.flatMap(([, list]) => pathsIn(list)));
}

export function withoutRules(output: string): string {
  return output.replace(RULE, "").trim();
}
