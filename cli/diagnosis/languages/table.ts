import { languageName } from "../../programs/endings.ts";
import type { Dialect } from "../dialect.ts";
import { c, cpp } from "./c.ts";
import { java } from "./java.ts";
import { javascript } from "./javascript.ts";
import { python } from "./python.ts";
import { rust } from "./rust.ts";

const DIALECTS: Readonly<Record<string, Dialect>> = {
  "C++": cpp,
  "C": c,
  "Python": python,
  "Java": java,
  "Rust": rust,
  "JavaScript": javascript,
  "TypeScript": javascript,
};

/** An executable or a command may be in any language, and cannot be rebuilt. */
const UNKNOWN: Dialect = {
  readers: [...new Set(Object.values(DIALECTS).flatMap((it) => it.readers))],
  canEndQuietly: true,
  probes: () => [],
};

export function dialectOf(request: { path?: string }): Dialect {
  return DIALECTS[languageName(request) ?? ""] ?? UNKNOWN;
}
