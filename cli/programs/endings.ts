// Which language a file is in.
import { extname } from "@std/path";

/** The quick languages come first. */
export const ENDINGS: Readonly<Record<string, readonly string[]>> = {
  "C++": [".cpp", ".cc", ".cxx", ".c++", ".C"],
  "C": [".c"],
  "Rust": [".rs"],
  "Java": [".java"],
  "Python": [".py", ".py3", ".py2"],
  "JavaScript": [".js", ".mjs", ".cjs"],
  "TypeScript": [".ts", ".mts", ".cts"],
};

export function languageName(
  { path }: { path?: string },
): string | undefined {
  const ending = extname(path ?? "");
  const find = (wanted: string): string | undefined =>
    Object.keys(ENDINGS).find((name) => ENDINGS[name].includes(wanted));
  return find(ending) ?? find(ending.toLowerCase());
}

export function isCFamily(language?: string): boolean {
  return language === "C" || language === "C++";
}
