// Builds a helper that takes a seed: with our hooks if it can be, or else as it is.
import { join } from "@std/path";
import { engineFlags, linkFlags, writeHook } from "../../hooks/files.ts";
import { unlessRefused } from "../../io/refusal.ts";
import type { Builds } from "../../programs/build/builds.ts";
import { isCFamily, languageName } from "../../programs/endings.ts";
import type { Program } from "../../programs/run/run.ts";
import { buildAsHelper } from "../build.ts";
import { withPlacedSeed } from "./calls.ts";
import { Tape } from "./tape.ts";

export interface Hooked extends Program {
  /** Absent if it has no hooks. */
  readonly tape?: Tape;
  /** Those that put the hooks into C or C++. */
  readonly flags?: string[];
  readonly notes?: readonly string[];
}

const CLASH =
  "The generator does not build with our hooks, so we cannot change all of its random numbers.";

export async function buildWithHooks(builds: Builds): Promise<Hooked> {
  const built = await buildWithTape(builds);
  return { ...built, command: withPlacedSeed(built.command) };
}

async function buildWithTape(builds: Builds): Promise<Hooked> {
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
    const { args = [] } = builds.request;
    const script = built.command.length - 1 - args.length;
    const hook = writeHook(folder, "draws.py");
    const command = built.command.toSpliced(script, 0, hook);
    return { ...withEnv(built), command, tape };
  }
  if (!isCFamily(language)) return buildAsHelper(builds);
  const linked = linkFlags(folder, "draws.c");
  const tryWith = (flags: string[]): Promise<Program | undefined> =>
    unlessRefused(buildAsHelper(builds, flags).then(withEnv));
  const flags = [...engineFlags(folder), ...linked];
  const whole = await tryWith(flags);
  if (whole) return { ...whole, tape, flags };
  // If the source is to blame, this says so.
  const plain = await buildAsHelper(builds);
  const partial = await tryWith(linked);
  const rest = partial && { ...partial, tape, flags: linked };
  return { ...plain, ...rest, notes: [CLASH] };
}
