// Builds C and C++, with GCC or anything that takes its flags.
import { join } from "@std/path";
import type { Built, Inputs } from "../cache/cache.ts";
import type { Program } from "../../run/run.ts";
import type { Job } from "./build.ts";
import { compileError } from "./errors.ts";
import { flagsForHeader, foresee } from "./gcc_inputs.ts";
import { findHeader } from "./header.ts";
import { lastFolders, sourcePrefix } from "./places.ts";
import { filesListedIn, LIST_FILES, withoutRules } from "./rules.ts";
import { linkedStack } from "./stack.ts";
import { type Linked, linkStatically } from "./static.ts";
import { system } from "../../system.ts";

export async function buildWithGcc(
  job: Job,
  standard: string,
): Promise<Program> {
  const language = standard.includes("++") ? "c++" : "c";
  const binary = join(job.folder, "program");
  const usual = ["-O2", `-std=${standard}`, "-DONLINE_JUDGE"];
  const prefix = sourcePrefix(job);
  const words = [
    ...usual,
    ...["-x", language, job.file, "-x", "none"],
    ...job.flags,
    ...await lastFolders(job, language),
    `-fmacro-prefix-map=${prefix.real}=${prefix.shown}`,
  ];
  const isStatic = job.startsOften && language === "c++" &&
    system().linksStatically;
  const stack = await linkedStack(job, language);
  const stackFlags = stack ? [stack.flag] : [];
  const build = async (inputs?: Inputs): Promise<Built> => {
    const shared = [...usual, ...flagsForHeader(job.flags)];
    const header = inputs && await findHeader(job, inputs, shared);
    const listing = inputs ? LIST_FILES : [];
    let read = new Set<string>();
    const compile = async (...linking: string[]): Promise<string> => {
      const rest = [
        ...words,
        ...listing,
        ...stackFlags,
        ...linking,
        "-lm",
        "-o",
        binary,
      ];
      const quick = await header?.compile(rest);
      const { success, log } = quick ?? await job.run([...job.tool, ...rest]);
      if (!success) throw compileError(job.path, withoutRules(log), job.file);
      read = quick?.read ?? filesListedIn(log);
      return withoutRules(log);
    };
    const linked = isStatic && await linkStatically(job, compile);
    const note = JSON.stringify(linked || { log: await compile() });
    const surprises = read.symmetricDifference(new Set(inputs?.files));
    return { note, isAsForeseen: surprises.size === 0 };
  };
  const foreseeAll = async (): Promise<Inputs | undefined> => {
    const inputs = await foresee(job, words);
    const linking = [`${isStatic}`, ...stackFlags];
    return inputs && { ...inputs, facts: [...linking, ...inputs.facts] };
  };
  const linked: Linked = JSON.parse(
    await job.cache.keep(job.tool, job.folder, foreseeAll, build),
  );
  return { command: [binary], prefix, stackKb: stack?.stackKb, ...linked };
}
