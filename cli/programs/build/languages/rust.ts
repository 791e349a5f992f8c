import { join } from "@std/path";
import type { Built, Inputs } from "../cache/cache.ts";
import type { Program } from "../../run/run.ts";
import { compile, type Job } from "./build.ts";
import { sourcePrefix } from "./places.ts";
import { pathsIn } from "./rules.ts";

/** Any other word may bring in a file that rustc does not list. */
const UNDERSTOOD =
  /^(-[Og]|--(edition|cfg)(=\w+)?|-[AWDC]|\w+|(-C)?(opt-level|debuginfo|overflow-checks|debug-assertions|panic)=\w+)$/;

export async function buildRust(job: Job): Promise<Program> {
  const binary = join(job.folder, "program");
  // rustc refuses these flags if they come twice.
  const unlessGiven = (flag: string, value: string): string[] =>
    job.flags.some((given) => given.startsWith(flag)) ? [] : [flag, value];
  // This renames the source in the compiler's errors too, so it is not always done.
  const prefix = /\bfile!/.test(job.source) ? sourcePrefix(job) : undefined;
  const command = [
    ...job.tool,
    ...unlessGiven("--edition", "2021"),
    ...unlessGiven("--crate-name", "main"),
    ...job.flags.includes("-O") ? [] : ["-C", "opt-level=3"],
    ...["--cfg", "ONLINE_JUDGE"],
    ...prefix ? [`--remap-path-prefix=${prefix.real}=${prefix.shown}`] : [],
    ...job.flags,
    job.file,
  ];
  // Its list of files comes from the same front end as the build does.
  const build = async (): Promise<Built> => ({
    note: await compile(job, [...command, "-o", binary]),
    isAsForeseen: true,
  });
  await job.cache.keep(
    job.tool,
    job.folder,
    () => foresee(job, command),
    build,
  );
  return { command: [binary], prefix };
}

/** rustc lists each file that it reads on a line of its own, and each variable in a comment. */
async function foresee(
  job: Job,
  command: string[],
): Promise<Inputs | undefined> {
  if (!job.flags.every((flag) => UNDERSTOOD.test(flag))) return undefined;
  const path = `${job.folder}.d`;
  const [version, { success }] = await Promise.all([
    job.read([...job.tool, "-vV"]),
    job.run([...command, "--emit=dep-info", "-o", path]),
  ]);
  if (!version || !success) return undefined;
  const lines = Deno.readTextFileSync(path).split("\n");
  const files = lines.filter((line) => /^[^#].*:$/.test(line))
    .flatMap((line) => pathsIn(line.slice(0, -1)));
  const variables = lines.filter((line) => line.startsWith("#"));
  return { files, facts: [...command, version, ...variables] };
}
