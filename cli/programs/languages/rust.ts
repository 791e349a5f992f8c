import { join } from "@std/path";
import type { Inputs } from "../cache/cache.ts";
import type { Program } from "../runner.ts";
import { shell } from "../shell.ts";
import { compile, type Job } from "./build.ts";

/** These bring in files that rustc does not list, or depend on the machine. */
const UNSEEN = /^(-[lLZ]|@|--extern|--sysroot)|link|profile|native/;

export async function buildRust(job: Job): Promise<Program> {
  const binary = join(job.folder, "program");
  // rustc refuses these flags if they come twice.
  const unlessGiven = (flag: string, value: string): string[] =>
    job.flags.some((given) => given.startsWith(flag)) ? [] : [flag, value];
  const command = [
    ...job.tool,
    ...unlessGiven("--edition", "2021"),
    ...unlessGiven("--crate-name", "main"),
    ...job.flags.includes("-O") ? [] : ["-C", "opt-level=3"],
    ...["--cfg", "ONLINE_JUDGE"],
    ...job.flags,
    job.file,
  ];
  await job.cache.keep(
    job.tool,
    job.folder,
    () => describe(job, command),
    () => compile(job, [...command, "-o", binary]),
  );
  return { command: [binary] };
}

/** rustc lists each file that it reads on a line of its own, and each variable in a comment. */
async function describe(job: Job, command: string[]): Promise<Inputs> {
  if (job.flags.some((flag) => UNSEEN.test(flag))) return undefined;
  const [version, list] = await Promise.all([
    job.read([...job.tool, "-vV"]),
    job.read([...command, "--emit=dep-info=-"]),
  ]);
  if (!version || !list) return undefined;
  const paths = Array.from(
    list.matchAll(/^([^#\n].*):$/gm),
    ([, path]) => path.replaceAll("\\ ", " "),
  );
  const texts = await job.read(
    shell(
      'for path; do wc -c <"$path" && cat <"$path" || exit; done',
      ...paths,
    ),
  );
  return texts ? [...command, version, list, texts] : undefined;
}
