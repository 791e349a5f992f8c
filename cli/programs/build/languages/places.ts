// Keeps a build's view of the user's folders as it is by hand.
import { dirname, join, relative } from "@std/path";
import { realPathOf } from "../../../io/walk.ts";
import type { SourcePrefix } from "../../run/run.ts";
import type { Job } from "./build.ts";
import { flagsForHeader, searchList } from "./gcc_inputs.ts";

/**
 * Has the source's own folder and the job's searched last, or a program named
 * `queue` there would hide that header. To name a folder that is searched already
 * would move it to the end.
 */
export async function lastFolders(
  job: Job,
  language: string,
): Promise<string[]> {
  const flags = [...flagsForHeader(job.flags), "-x", language];
  const searched = (await searchList(job, flags)).map(realPathOf);
  return [...job.headerFolders, dirname(job.file)]
    .filter((folder) => !searched.includes(realPathOf(folder)))
    .flatMap((folder) => ["-idirafter", folder]);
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
