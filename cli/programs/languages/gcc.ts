// Builds C and C++, with GCC or anything that takes its flags.
import { dirname, join } from "@std/path";
import type { Inputs } from "../cache/cache.ts";
import type { Program } from "../runner.ts";
import { compile, type Job } from "./build.ts";
import {
  areSelfContained,
  describeSource,
  flagsForHeader,
} from "./gcc_inputs.ts";
import { compileWithHeader } from "./header.ts";
import { type Linked, linkStatically } from "./static.ts";

export async function buildWithGcc(
  job: Job,
  standard: string,
): Promise<Program> {
  const language = standard.includes("++") ? "c++" : "c";
  const binary = join(job.folder, "program");
  const usual = ["-O2", `-std=${standard}`, "-DONLINE_JUDGE"];
  const words = [
    ...usual,
    ...["-x", language, job.file, "-x", "none"],
    ...job.flags,
    // Searched last, or a program named `queue` there would hide that header.
    ...["-idirafter", dirname(job.file)],
  ];
  const isStatic = job.startsOften && language === "c++" &&
    Deno.build.os === "linux";
  const build = async (inputs?: Inputs): Promise<string> => {
    const compileWith = async (...linking: string[]): Promise<string> => {
      const rest = [...words, ...linking, "-lm", "-o", binary];
      return await compileWithHeader(job, inputs, [
        ...usual,
        ...flagsForHeader(job.flags),
      ], rest) ??
        await compile(job, [...job.tool, ...rest]);
    };
    const linked = isStatic && await linkStatically(job, compileWith);
    return JSON.stringify(linked || { log: await compileWith() });
  };
  const describe = async (): Promise<Inputs> => {
    const inputs = areSelfContained(job.flags) &&
      await describeSource(job, words);
    return inputs ? [`static: ${isStatic}`, ...inputs] : undefined;
  };
  const linked: Linked = JSON.parse(
    await job.cache.keep(job.tool, job.folder, describe, build),
  );
  return { command: [binary], ...linked };
}
