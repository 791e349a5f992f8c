// Builds a helper, from a flag's text or from a package's path.
import { dirname } from "@std/path";
import { isProgram } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { isFolder } from "../io/walk.ts";
import { Builds } from "../programs/builds.ts";
import type { FileNames } from "../programs/file_names.ts";
import { isCFamily, languageName } from "../programs/languages/table.ts";
import type { Limits } from "../programs/limits.ts";
import type { Request } from "../programs/program.ts";
import type { Program, Runner } from "../programs/runner.ts";
import { findSources } from "../programs/sources.ts";
import { fillIn } from "./constants.ts";
import { testlibFlags, withHeaderAdvice } from "./headers.ts";
import { Helper, MOST_MB, type Role } from "./helper.ts";
import { readSpelling } from "./spelling.ts";

const SECONDS = 30;
const LEAST_MEMORY_MB = 2048;

/** Where helpers run. */
export interface Site {
  readonly runner: Runner;
  /** Those of the user's program. */
  readonly limits: Limits;
  readonly files?: FileNames;
  /** Only for a package's own programs. */
  readonly package?: {
    constants: ReadonlyMap<string, string>;
    checkerSeconds: number;
  };
}

export async function buildHelper(
  role: Role,
  text: string,
  site: Site,
): Promise<Helper> {
  const builds = buildsOf(role, text, site);
  return new Helper(
    role,
    text,
    builds,
    await buildAsHelper(builds),
    site.files,
  );
}

export function buildsOf(role: Role, text: string, site: Site): Builds {
  const request = site.package
    ? packageProgram(text, site.package.constants, site.runner.folder)
    : readSpelling(`--${role}`, text);
  const start = site.package ? dirname(request.path!) : ".";
  const folderRules = { start, isSolution: role === "reference" };
  const headers = isCFamily(languageName(request))
    ? testlibFlags(request.path!)
    : [];
  return new Builds(
    { ...request, folderRules, flags: headers },
    site.runner,
    limitsFor(role, site),
  );
}

export async function buildAsHelper(
  builds: Builds,
  flags: string[] = [],
): Promise<Program> {
  const built = await builds.of({ flags }).catch((error) => {
    throw withHeaderAdvice(error);
  });
  return { ...built, isUnmetered: true };
}

function packageProgram(
  path: string,
  constants: ReadonlyMap<string, string>,
  folder: string,
): Request {
  if (!languageName({ path }) && !isFolder(path) && !isProgram(path)) {
    throw new Refusal(`${path} is in a language that we cannot run`);
  }
  return { ...findSources(fillIn(path, constants, folder)), commandLine: [] };
}

function limitsFor(role: Role, site: Site): Limits {
  const { limits } = site;
  const usual = site.package?.checkerSeconds ?? SECONDS;
  return {
    ...limits,
    seconds: role === "reference" ? Math.max(5 * limits.seconds, 5) : usual,
    memoryMb: Math.max(limits.memoryMb, LEAST_MEMORY_MB),
    outputMb: MOST_MB,
  };
}
