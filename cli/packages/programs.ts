// Finds a package's programs. Each is a file or a folder.
import { extname, join } from "@std/path";
import { isProgram } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { isFolder, listFolder, walk } from "../io/walk.ts";
import { findSources, hasScripts } from "../programs/build/sources.ts";
import { ENDINGS, languageName } from "../programs/endings.ts";
import type { Metadata } from "./metadata.ts";
import { tryTo } from "../io/try_to.ts";

/** The endings of the format's languages that we cannot run. */
const OTHER_ENDINGS =
  /\.(ctd|viva|a68|ad[bs]|apl|cl|cob|cr|cs|d|dart|erl|ex|f90|fs|go|hs|jl|kt|lisp|lua|m|ml|nim|odin|pas|php|pl|rb|rkt|scala|sh|swift|vb|zig)$/;

export function programsIn(root: string, folder: string): string[] {
  return listFolder(join(root, folder)).map((name) => join(root, folder, name))
    .filter(isCode);
}

/** Not a header, a note or a validator that was renamed to switch it off. */
function isCode(path: string): boolean {
  if (isFolder(path)) {
    return hasScripts(path) ||
      [...walk(path, Infinity)].some((name) => isCode(join(path, name)));
  }
  const isScript = extname(path) === "" && isProgram(path);
  return isScript || OTHER_ENDINGS.test(path) ||
    languageName({ path }) !== undefined;
}

export function inputValidators(folder: string): string[] {
  return ["input_validators", "input_format_validators"].flatMap((name) =>
    programsIn(folder, name)
  );
}

/** Otherwise, outputs go to the default validator. */
export function hasOwnValidator(
  folder: string,
  { isLegacy, hasCustomValidation }: Metadata,
): boolean {
  return hasCustomValidation || isCode(join(folder, "output_validator")) ||
    !isLegacy && programsIn(folder, "output_validators").length > 0;
}

export function outputValidators(folder: string, metadata: Metadata): string[] {
  if (!hasOwnValidator(folder, metadata)) return [];
  // This folder is the program itself, but some wrap the program's folder in it.
  const inside = programsIn(folder, "output_validator");
  const own = join(folder, "output_validator");
  if (inside.length === 1 && isFolder(inside[0]) && !hasScripts(own)) {
    return inside;
  }
  if (isCode(own)) return [own];
  const found = programsIn(folder, "output_validators");
  if (found.length > 0) return found;
  const lack = `${join(folder, "output_validators")} has no program`;
  throw new Refusal(
    `${metadata.path}: validation is custom, but ${lack}. Give --checker or --tolerance`,
  );
}

/** In the order of our table of languages, which has the quick ones first. */
export function acceptedSubmissions(folder: string): string[] {
  return programsIn(folder, "submissions/accepted").sort((a, b) =>
    rankOf(a) - rankOf(b)
  );
}

function rankOf(program: string): number {
  const names = Object.keys(ENDINGS);
  const sources = tryTo(() => findSources(program));
  const rank = names.indexOf(languageName(sources ?? {}) ?? "");
  return rank < 0 ? names.length : rank;
}
