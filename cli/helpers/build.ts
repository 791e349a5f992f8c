// Builds a helper.
import { Builds } from "../programs/builds.ts";
import type { FileNames } from "../programs/file_names.ts";
import { isCFamily, languageName } from "../programs/languages/endings.ts";
import type { Limits } from "../programs/limits.ts";
import type { Request } from "../programs/program.ts";
import type { Program, Runner } from "../programs/runner.ts";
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
}

export interface HelperProgram {
  readonly role: Role;
  /** What a message calls it. */
  readonly text: string;
  readonly request: Request;
  /** The user's folder in whose copy it starts. */
  readonly start: string;
  /** Its time limit, if not the usual one. */
  readonly seconds?: number;
}

export function flagProgram(role: Role, text: string): HelperProgram {
  return { role, text, request: readSpelling(`--${role}`, text), start: "." };
}

export async function buildHelper(
  program: HelperProgram,
  site: Site,
): Promise<Helper> {
  const builds = buildsOf(program, site);
  return new Helper(
    program.role,
    program.text,
    builds,
    await buildAsHelper(builds),
    site.files,
  );
}

export function buildsOf(
  { role, request, start, seconds }: HelperProgram,
  { runner, limits }: Site,
): Builds {
  const isSolution = role === "reference";
  const flags = isCFamily(languageName(request))
    ? testlibFlags(request.path!)
    : [];
  return new Builds(
    { ...request, flags, folderRules: { start, isSolution } },
    runner,
    {
      ...limits,
      seconds: seconds ??
        (isSolution ? Math.max(5 * limits.seconds, 5) : SECONDS),
      memoryMb: Math.max(limits.memoryMb, LEAST_MEMORY_MB),
      outputMb: MOST_MB,
    },
  );
}

export async function buildAsHelper(
  builds: Builds,
  flags: string[] = [],
): Promise<Program> {
  const built = await builds.of({ flags, startsOften: true }).catch((error) => {
    throw withHeaderAdvice(error);
  });
  return { ...built, isUnmetered: true };
}
