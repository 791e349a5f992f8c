// Finds the user's own line, and what went wrong there, in a program's stderr.
import { dirname, join, relative, resolve } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import type { Program } from "../programs/runner.ts";
import { findInReport } from "./sanitizers.ts";
import { java, javascript, python, rust } from "./traces.ts";

const MAX_FAULT = 140;
/** Code that the user did not write, even if it lies inside their folder. */
const LIBRARY = /(^|\/)(usr|node_modules|site-packages|rustc|\.\w+|\.\.)\//;

export interface Cause {
  /** Such as "mine.cpp:51: division by zero", if a line of the user's is known. */
  readonly text?: string;
  readonly isStackOverflow?: boolean;
}

export function findCause(stderr: string, program: Program): Cause {
  for (const find of [findInReport, python, java, rust, javascript]) {
    const { fault = "", trace = "", isStackOverflow } = find(stderr) ?? {};
    const places = ownPlaces(trace, program);
    if (places.length === 0 && isStackOverflow) return { isStackOverflow };
    if (places.length === 0) continue;
    const [{ path, line }] = places;
    const cut = fault.length > MAX_FAULT ? "..." : "";
    const caller = places.find(({ path }) => path === program.path);
    const from = caller && caller !== places[0]
      ? ` (reached from ${caller.path}:${caller.line})`
      : "";
    const text = `${path}:${line}: ${fault.slice(0, MAX_FAULT)}${cut}${from}`;
    return { text: escapeControls(text), isStackOverflow };
  }
  return {};
}

interface Place {
  /** As the user would write it. */
  readonly path: string;
  readonly line: string;
}

/** The places in `trace` that are in the source, or in a file beside it. */
function ownPlaces(trace: string, { path, alias }: Program): Place[] {
  const shownFolder = dirname(path ?? "./command");
  // Node names files by their real paths.
  const both = (
    path: string,
  ): string[] => [path, tryTo(Deno.realPathSync, path)];
  const folders = both(resolve(shownFolder));
  const sources = path ? [...both(resolve(path)), alias] : [];
  return trace.split("\n").flatMap((raw): Place[] => {
    const text = raw.includes("file://") ? tryTo(decodeURIComponent, raw) : raw;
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
    return [];
  });
}

function lineAfter(text: string, path: string): string | undefined {
  return text.split(path)[1]?.match(/^(?::|", line )(\d+)/)?.[1];
}

/** `convert(text)`, or the text as it is if that fails. */
function tryTo(convert: (text: string) => string, text: string): string {
  try {
    return convert(text);
  } catch {
    return text;
  }
}
