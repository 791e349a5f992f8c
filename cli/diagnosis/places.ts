// Finds the user's own lines in a trace.
import { basename, dirname, join, relative, resolve } from "@std/path";
import { isFile, realPathOf } from "../io/walk.ts";
import type { Program, SourcePrefix } from "../programs/run/run.ts";
import { tryTo } from "../io/try_to.ts";

/** Code that the user did not write, even if it lies inside their folder. */
const LIBRARY = /(^|\/)(usr|node_modules|site-packages|rustc|\.\w+|\.\.)\//;

export interface Place {
  /** As the user would write it. */
  readonly path: string;
  readonly line: string;
}

export function nameOf({ path, line }: Place): string {
  return `${path}:${line}`;
}

/** The places in `trace` that are in the source, or in a file beside it. */
export function ownPlaces(
  trace: string,
  { path, alias, prefix }: Program,
): Place[] {
  const shownFolder = dirname(path ?? "./command");
  // Node names files by their real paths.
  const both = (path: string): string[] => [path, realPathOf(path)];
  const folders = both(resolve(shownFolder));
  const sources = path ? [...both(resolve(path)), alias] : [];
  return trace.split("\n").flatMap((raw): Place[] => {
    const text = raw.includes("file://")
      ? tryTo(() => decodeURIComponent(raw)) ?? raw
      : withRealPath(raw, prefix);
    for (const name of sources) {
      const before = name?.startsWith("/") ? name : `(${name}`;
      const line = name && lineAfter(text, before);
      if (line) return [{ path: path!, line }];
    }
    for (const folder of folders) {
      const start = text.indexOf(join(folder, "/"));
      const match = text.slice(start).match(/^(.+?)(?::|", line )(\d+)/);
      if (start < 0 || !match || /\w/.test(text[start - 1] ?? "")) continue;
      const inside = relative(folder, match[1]);
      if (LIBRARY.test(inside)) continue;
      return [{ path: join(shownFolder, inside), line: match[2] }];
    }
    // Apple's symbolizer gives a file's name alone.
    const isBare = path && /^ *#\d+ /.test(text);
    const line = isBare && lineAfter(text, ` ${basename(path)}`);
    return line ? [{ path, line }] : [];
  });
}

/** A failed assertion or a panic names its source as the program sees it. */
function withRealPath(text: string, prefix?: SourcePrefix): string {
  const name = text.match(/(?:: |at |', )([^:]+):\d+:/)?.[1];
  if (!prefix || !name?.startsWith(prefix.shown)) return text;
  const real = prefix.real + name.slice(prefix.shown.length);
  return isFile(real) ? `${real}${text.split(name).at(-1)}` : text;
}

function lineAfter(text: string, path: string): string | undefined {
  return text.split(path)[1]?.match(/^(?::|", line )(\d+)/)?.[1];
}
