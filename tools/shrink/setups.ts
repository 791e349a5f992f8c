// Set-ups with the habits that competitors have. None has a validator.
import { fromFileUrl, join } from "@std/path";
import { type Command, measureStress, type Shrunk } from "./measure.ts";
import { isValidFailure } from "./problems.ts";

const FOLDER = fromFileUrl(new URL("setups", import.meta.url));

/** Each generator in setups/, and the problem of main.cpp that it is for. */
export const SETUPS: Readonly<Record<string, string>> = {
  "clock_rand.c": "array",
  "seeded_engine.cpp": "two-lists",
  "device_shuffle.cpp": "permutation",
  "constant_to_file.cpp": "tagged-queries",
  "chrono_rare.cpp": "rare-value",
  "stdin_seed.cpp": "cases",
  "unseeded.py": "points",
  "object_to_file.py": "union-find",
  "seeded_graph.py": "connected-graph",
};

/** The time includes the generator's build. */
export async function shrinkSetup(
  binary: string,
  generator: string,
  command?: Command,
): Promise<Shrunk> {
  const name = SETUPS[generator];
  const out = `${binary}-${generator}.out`;
  const measured = await measureStress(out, [
    ...["--gen", join(FOLDER, generator), "--seed", "1"],
    ...["--reference", `"${binary}" ${name} right`],
    ...["--", binary, name, "wrong"],
  ], command);
  return {
    ...measured,
    isValidFailure: await isValidFailure(binary, name, out),
  };
}
