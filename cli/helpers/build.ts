// Builds a helper.
import { Refusal } from "../io/refusal.ts";
import { Builds } from "../programs/build/builds.ts";
import type { FileNames } from "../programs/place/file_names.ts";
import { isCFamily, languageName } from "../programs/endings.ts";
import type { Request } from "../programs/build/program.ts";
import { forHelper } from "../programs/run/limits.ts";
import type { Program } from "../programs/run/run.ts";
import { BuildOverLimit } from "../programs/build/steps.ts";
import type { Choice } from "./choice.ts";
import { testlibFolders, withHeaderAdvice } from "./headers.ts";
import { Helper, type Role } from "./helper.ts";
import { readSpelling } from "./spelling.ts";

/** C++23 and C23 go by the names that older compilers know too. */
const OTHER_STANDARDS: Readonly<Record<string, readonly string[]>> = {
  "C++": ["gnu++17", "gnu++2b", "gnu++11"],
  "C": ["gnu2x", "gnu89"],
};

/** Where helpers run. */
export interface Site {
  /** The user's program. Helpers share its runner, and may need its compiler. */
  readonly judged: Builds;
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
  /** Its CPU time is wanted. */
  readonly isMetered?: boolean;
  readonly choice?: Choice;
}

export function flagProgram(role: Role, choice: Choice): HelperProgram {
  const { text, start = "." } = choice;
  const request = readSpelling(`--${role}`, text, start);
  return { role, text, request, start, choice };
}

export async function buildHelper(
  program: HelperProgram,
  site: Site,
): Promise<Helper> {
  const builds = buildsOf(program, site);
  const built = await withAnyCompiler(
    builds,
    site,
    () => buildAsHelper(builds),
  );
  const { role, text, isMetered, choice } = program;
  const metered = { ...built, isUnmetered: !isMetered };
  return new Helper(role, text, builds, metered, site.files, choice);
}

/** No flag chooses a helper's compiler, so each is tried until one builds it. */
export async function withAnyCompiler<T>(
  builds: Builds,
  { judged: { request: judged } }: Site,
  build: () => Promise<T>,
): Promise<T> {
  const { request } = builds;
  const language = languageName(request) ?? "";
  const isShared = language === languageName(judged) && !request.compiler;
  const compilers = new Set([
    request.compiler,
    isShared && judged.compiler || request.compiler,
  ]);
  let first: Error | undefined;
  for (const standard of [undefined, ...OTHER_STANDARDS[language] ?? []]) {
    for (const compiler of compilers) {
      builds.useRequest({ ...request, compiler, standard });
      try {
        return await build();
      } catch (error) {
        const isFinal = error instanceof BuildOverLimit;
        if (isFinal || !(error instanceof Refusal)) throw error;
        first ??= error;
      }
    }
  }
  throw withHeaderAdvice(first!);
}

export function buildsOf(
  { role, request, start, seconds }: HelperProgram,
  { judged }: Site,
): Builds {
  const isSolution = role === "reference";
  const headerFolders = isCFamily(languageName(request))
    ? testlibFolders(request.path!)
    : [];
  return new Builds(
    { ...request, headerFolders, folderRules: { start, isSolution } },
    judged.runner,
    () => forHelper(judged.limits, isSolution, seconds),
  );
}

export async function buildAsHelper(
  builds: Builds,
  flags: string[] = [],
): Promise<Program> {
  const built = await builds.of({ flags, startsOften: true });
  return { ...built, isUnmetered: true };
}
