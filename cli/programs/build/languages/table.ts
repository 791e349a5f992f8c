import { basename, dirname } from "@std/path";
import { writeHook } from "../../../hooks/files.ts";
import { Refusal } from "../../../io/refusal.ts";
import { output, shell } from "../../shell.ts";
import type { Program } from "../../run/run.ts";
import { type Job, type Language, need } from "./build.ts";
import { compileError } from "./errors.ts";
import { python2Refusal } from "./python2.ts";
import { buildWithGcc } from "./gcc.ts";
import { buildRust } from "./rust.ts";
import { buildJava } from "./java.ts";
import { buildScript, findDeno, findNodeOrDeno } from "./javascript.ts";

export const LANGUAGES: Readonly<Record<string, Language>> = {
  "C++": {
    findTool: () => need("g++", "clang++"),
    // C++20, under the name that g++ 9 knows too.
    build: (job) => buildWithGcc(job, "gnu++2a"),
  },
  "C": {
    findTool: () => need("gcc", "clang"),
    build: (job) => buildWithGcc(job, "gnu17"),
  },
  "Rust": {
    findTool: () => need("rustc"),
    build: buildRust,
  },
  "Java": {
    findTool: () => need("javac"),
    build: buildJava,
  },
  "Python": {
    findTool: findPython,
    isInterpreted: true,
    build: buildPython,
  },
  "JavaScript": {
    isInterpreted: true,
    findTool: findNodeOrDeno,
    build: buildScript,
  },
  "TypeScript": {
    isInterpreted: true,
    findTool: findDeno,
    build: buildScript,
  },
};

/** Python 2 may well run as Python 3, and then divide differently. */
async function findPython(source: string, path: string): Promise<string> {
  if (!/^#!.*(python2|pypy2)/.test(source) && !path.endsWith(".py2")) {
    return need("python3", "python");
  }
  for (const name of ["python2", "python2.7", "pypy2", "pypy"]) {
    // A version manager has a command for a version that it will not run.
    const isOld = "import sys; sys.exit(sys.version_info[0] != 2)";
    if ((await output(shell('exec "$1" -c "$2"', name, isOld))).success) {
      return name;
    }
  }
  throw new Refusal(
    `${path} needs Python 2, and no python2 runs here. If it is Python 3, change its first line or its ending`,
  );
}

async function buildPython(job: Job): Promise<Program> {
  const { tool, flags, file, folder } = job;
  const check = [...tool, ...flags, writeHook(folder, "check.py"), file];
  const { success, log } = await job.run(check);
  if (!success) {
    throw python2Refusal(job.path, log) ?? compileError(job.path, log, file);
  }
  const executable = log.split("\n").at(-1)!;
  // A version manager's shim would be timed too, and might choose another version
  // in the private folder. Any other wrapper is the user's, and does what they want.
  const { stdout } = await output(shell('command -v -- "$1"', tool[0]));
  const isShim = tool.length === 1 && basename(dirname(stdout)) === "shims";
  const isDirect = isShim && executable.startsWith("/");
  return { command: [...isDirect ? [executable] : tool, ...flags, file] };
}
