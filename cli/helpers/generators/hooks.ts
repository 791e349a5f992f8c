// Builds a generator with our hooks if it can be, and otherwise as it is.
import { join } from "@std/path";
import { engineFlags, linkFlags, writeHook } from "../../hooks/files.ts";
import { unlessRefused } from "../../io/refusal.ts";
import type { Builds } from "../../programs/build/builds.ts";
import { isCFamily, languageName } from "../../programs/endings.ts";
import type { Program } from "../../programs/run/run.ts";
import { buildAsHelper } from "../build.ts";
import { Tape } from "./tape.ts";

export interface Hooked {
  readonly program: Program;
  /** Absent if it has no hooks. */
  readonly tape?: Tape;
  /** Those that put the hooks into C or C++. */
  readonly flags?: string[];
  readonly notes: readonly string[];
}

const CLASH =
  "The generator does not build with our hooks for its random numbers, so some or all of them were left alone.";

export async function buildWithHooks(builds: Builds): Promise<Hooked> {
  const { folder } = builds.runner;
  const language = languageName(builds.request);
  const tape = new Tape(join(Deno.makeTempDirSync({ dir: folder }), "tape"));
  // Without the second, the order of a set of strings would change from run to run.
  const env = { UPSOLVE_TAPE: tape.path, PYTHONHASHSEED: "0" };
  const withEnv = (program: Program): Program => ({
    ...program,
    env: { ...program.env, ...env },
  });
  if (language === "Python") {
    const built = await buildAsHelper(builds);
    const script = built.command.length - 1 -
      (builds.request.args?.length ?? 0);
    const command = built.command.toSpliced(
      script,
      0,
      writeHook(folder, "draws.py"),
    );
    return { program: withEnv({ ...built, command }), tape, notes: [] };
  }
  if (!isCFamily(language)) {
    return { program: await buildAsHelper(builds), notes: [] };
  }
  const linked = linkFlags(folder, "draws.c");
  const tryWith = (flags: string[]): Promise<Program | undefined> =>
    unlessRefused(buildAsHelper(builds, flags).then(withEnv));
  const flags = [...engineFlags(folder), ...linked];
  const whole = await tryWith(flags);
  if (whole) return { program: whole, tape, flags, notes: [] };
  // If the source is to blame, this says so.
  const plain = await buildAsHelper(builds);
  const partial = await tryWith(linked);
  const rest = partial && { program: partial, tape, flags: linked };
  return { program: plain, ...rest, notes: [CLASH] };
}
