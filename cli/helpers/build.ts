// Builds a helper.
import { asBuild } from "../io/budget.ts";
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
import { foundByName, Helper, type Role } from "./helper.ts";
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
  /** Whether a search has used up its time. */
  readonly isTimeUp?: () => boolean;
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

export function buildHelper(
  program: HelperProgram,
  site: Site,
): Promise<Helper> {
  return buildHelperBy(buildAsHelper, program, site);
}

export async function buildHelperBy<Built extends Program>(
  build: (builds: Builds) => Promise<Built>,
  { role, text, request, start, seconds, isMetered, choice }: HelperProgram,
  { judged, files }: Site,
): Promise<Helper<Built>> {
  const isSolution = role === "reference";
  const isC = isCFamily(languageName(request));
  const headerFolders = isC ? testlibFolders(request.path!) : [];
  const builds = new Builds(
    { ...request, headerFolders, folderRules: { start, isSolution } },
    judged.runner,
    () => forHelper(judged.limits, isSolution, seconds),
  );
  const building = asBuild(() =>
    withAnyCompiler(builds, judged.request, build)
  );
  const built = await building.catch(
    (error) => {
      if (choice?.origin !== "name" || !(error instanceof Refusal)) throw error;
      throw new Refusal(`${error.message}\n${foundByName(text)}`);
    },
  );
  const program = { ...built, isUnmetered: !isMetered };
  return new Helper(role, text, builds, program, files, choice);
}

/** No flag chooses a helper's compiler, so each is tried until one builds it. */
async function withAnyCompiler<T>(
  builds: Builds,
  judged: Request,
  build: (builds: Builds) => Promise<T>,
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
        return await build(builds);
      } catch (error) {
        const isFinal = error instanceof BuildOverLimit;
        if (isFinal || !(error instanceof Refusal)) throw error;
        first ??= error;
      }
    }
  }
  throw withHeaderAdvice(first!);
}

export async function buildAsHelper(
  builds: Builds,
  flags: string[] = [],
): Promise<Program> {
  const built = await builds.of({ flags, startsOften: true });
  return { ...built, isUnmetered: true };
}
