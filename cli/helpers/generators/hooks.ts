// Builds a generator with our hooks if it can be, and otherwise as it is.
import { resolve } from "@std/path";
import type { FileNames } from "../../programs/file_names.ts";
import { isCFamily, languageName } from "../../programs/languages/table.ts";
import type { Adapter } from "../build.ts";
import { withLauncher } from "../python.ts";
import { cHookFlags } from "../draws/c.ts";
import { PYTHON_HOOKS } from "../draws/python.ts";
import type { Tape } from "./tape.ts";

export function generatorAdapter(
  tape: Tape,
  folder: string,
  { input }: FileNames = {},
): Adapter {
  return async (build, request) => {
    const language = languageName(request);
    const { env } = tape;
    for (const flags of isCFamily(language) ? cHookFlags(folder) : []) {
      const built = await build({ flags }).catch(() => {});
      if (built) return { ...built, env, links: [] };
    }
    const built = await build({});
    if (language === "Python") {
      return { ...withLauncher(built, folder, PYTHON_HOOKS), env, links: [] };
    }
    // It may read any file of the user's, but must not write their input file.
    const all = (): string[] =>
      [...Deno.readDirSync(".")].map(({ name }) => resolve(name));
    return { ...built, path: undefined, links: input ? all() : undefined };
  };
}
