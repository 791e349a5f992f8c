// Builds a helper, from a flag's text or from a package's path.
import { resolve } from "@std/path";
import { isProgram } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { isFolder } from "../io/walk.ts";
import type { FileNames } from "../programs/file_names.ts";
import { FileUse } from "../programs/file_use.ts";
import { findSources } from "../programs/sources.ts";
import { isCFamily, languageName } from "../programs/languages/table.ts";
import type { Limits } from "../programs/limits.ts";
import { filesNeeded, withoutParent } from "../programs/links.ts";
import { prepare, type Request, type Variant } from "../programs/program.ts";
import type { Program, Runner } from "../programs/runner.ts";
import { fillIn } from "./constants.ts";
import { testlibFlags, withHeaderAdvice } from "./headers.ts";
import { Helper, MOST_MB, type Role } from "./helper.ts";
import { withLauncher } from "./python.ts";
import { readSpelling, type Spelling } from "./spelling.ts";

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

/** Builds a helper in a way of its own. */
export type Adapter = (
  build: (variant: Variant) => Promise<Program>,
  request: Request,
) => Promise<Program>;

export async function buildHelper(
  role: Role,
  text: string,
  site: Site,
  adapt: Adapter = plainAdapter(site.runner.folder),
): Promise<Helper> {
  const { runner } = site;
  const { request, args } = site.package
    ? packageProgram(text, site.package.constants, runner.folder)
    : readSpelling(`--${role}`, text);
  const language = languageName(request);
  const limits = limitsFor(role, site);
  const headers = isCFamily(language) ? testlibFlags(request.path!) : [];
  // A validator that is a folder may open the files beside its source.
  const links = role === "validator" && isFolder(text)
    ? [...Deno.readDirSync(text)].map(({ name }) => resolve(text, name))
    : filesNeeded(request, args);
  const build = async (given: Variant): Promise<Program> => {
    const variant = { ...given, flags: [...headers, ...given.flags ?? []] };
    const built = await prepare(request, runner, limits, variant)
      .catch((error) => Promise.reject(withHeaderAdvice(error)));
    const command = [...built.command, ...args.map(withoutParent)];
    return { ...built, command, links, isUnmetered: true };
  };
  const program = await adapt(build, request);
  const files = role === "reference" ? site.files : undefined;
  const fileUse = FileUse.of(runner, build, language, files);
  return new Helper(role, text, request.path, program, runner, limits, fileUse);
}

function packageProgram(
  path: string,
  constants: ReadonlyMap<string, string>,
  folder: string,
): Spelling {
  if (!languageName({ path }) && !isFolder(path) && !isProgram(path)) {
    throw new Refusal(`${path} is in a language that we cannot run`);
  }
  const sources = findSources(fillIn(path, constants, folder));
  return { request: { ...sources, commandLine: [] }, args: [] };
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

function plainAdapter(folder: string): Adapter {
  return async (build, request) => {
    const built = await build({});
    return languageName(request) === "Python"
      ? withLauncher(built, folder)
      : built;
  };
}
