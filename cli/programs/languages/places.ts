// Keeps a build's view of the user's folders as it is by hand.
import { dirname, join, relative } from "@std/path";
import { infoOf } from "../../io/walk.ts";
import type { SourcePrefix } from "../runner.ts";
import { shell } from "../shell.ts";
import type { Job } from "./build.ts";
import { flagsForHeader } from "./gcc_inputs.ts";

const SEARCH_LIST = 'LC_ALL=C exec "$@" -E -v /dev/null 2>&1';

/**
 * Has the source's own folder and the job's searched last, or a program named
 * `queue` there would hide that header. To name a folder that is searched already
 * would move it to the end.
 */
export async function lastFolders(
  job: Job,
  language: string,
): Promise<string[]> {
  // A flag such as -MD writes beside the output, which must not be the user's folder.
  const output = ["-o", `${job.folder}.i`, "-x", language];
  const words = [...job.tool, ...flagsForHeader(job.flags), ...output];
  const text = await job.read(shell(SEARCH_LIST, ...words)) ?? "";
  const list = text.split("<...> search starts here:")[1]?.split("End of")[0];
  const searched = list?.split("\n").map((line) => realPathOf(line.trim()));
  return [...job.headerFolders, dirname(job.file)]
    .filter((folder) => !searched?.includes(realPathOf(folder)))
    .flatMap((folder) => ["-idirafter", folder]);
}

function realPathOf(path: string): string | undefined {
  return infoOf(path) && Deno.realPathSync(path);
}

/**
 * How a program's name for its own source, such as __FILE__, must start, to lead
 * to its private copy and not to the user's file.
 */
export function sourcePrefix({ file, privateFolder }: Job): SourcePrefix {
  // Compilers part the two at an equals sign.
  const real = file.includes("=") ? "/" : dirname(file);
  const copy = privateFolder.copyOf(Deno.realPathSync(real));
  const way = relative(privateFolder.start, copy);
  return { real: join(real, "/"), shown: way && `${way}/` };
}
