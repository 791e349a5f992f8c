// Runs JavaScript and TypeScript in either module style. The source decides
// which, not a package.json that happens to lie above it.
import {
  basename,
  dirname,
  extname,
  join,
  resolve,
  toFileUrl,
} from "@std/path";
import { canRun } from "../../shell.ts";
import type { Program } from "../../run/run.ts";
import { compile, type Job, need } from "./build.ts";
import { compileError } from "./errors.ts";

const ESM_SYNTAX = /^\s*(import\s*[\w{*"']|export\s)/m;

/** A loader hook for Node: each .js file has the style of its own source. */
const BY_SOURCE = `import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
export function load(url, context, next) {
  if (!/^file:.*\\.js$/i.test(url)) return next(url, context);
  const source = readFileSync(new URL(url), "utf8");
  const isModule = fileURLToPath(url) === FILE ? IS_MODULE : ${ESM_SYNTAX}.test(source);
  return { format: isModule ? "module" : "commonjs", source, shortCircuit: true };
}`;

/** Gives a Deno module the names that CommonJS has. */
const WITH_REQUIRE = `import { createRequire } from "node:module";
import { dirname } from "node:path";
const module = { exports: {} };
Object.assign(globalThis, {
  require: Object.assign(createRequire(FILE), { main: module }),
  module,
  exports: module.exports,
  __filename: FILE,
  __dirname: dirname(FILE),
});`;

export async function findDeno(): Promise<string> {
  // In a compiled binary, execPath() is upsolve itself.
  return Deno.build.standalone ? await need("deno") : Deno.execPath();
}

export async function findNodeOrDeno(source: string): Promise<string> {
  const useNode = !/\bDeno\.\w/.test(source) && await canRun("node");
  return useNode ? "node" : findDeno();
}

export function buildScript(job: Job): Promise<Program> {
  const { tool, flags, file } = job;
  const name = basename(tool[0]);
  if (name.startsWith("deno") || tool[0] === Deno.execPath()) {
    return buildForDeno(job);
  }
  if (name.startsWith("node") && /js$/i.test(file)) return buildForNode(job);
  return Promise.resolve({ command: [...tool, ...flags, file] });
}

/** V8 has a stack limit of its own, in KB, which must stay under the system's. */
function stackFlag({ limits: { stackKb } }: Job): string {
  return `--stack-size=${Math.floor(0.88 * Math.min(stackKb, 2 ** 20))}`;
}

/** Writes one of the scripts above, with FILE standing for the user's source. */
function writeHelper(job: Job, name: string, script: string): string {
  const path = join(job.folder, name);
  const file = JSON.stringify(Deno.realPathSync(job.file));
  Deno.writeTextFileSync(path, `const FILE = ${file};\n${script}\n`);
  return path;
}

async function buildForNode(job: Job): Promise<Program> {
  const node = [...job.tool, stackFlag(job), ...job.flags];
  const style = await findStyle(job, node);
  // A hook slows every start, so it is left out where Node needs none.
  const needsHook = /\.js$/i.test(job.file) &&
    (style === ".mjs"
      ? !(await job.run([...node, "--check", job.file])).success
      : packageType(dirname(Deno.realPathSync(job.file))) === "module");
  if (!needsHook) return { command: [...node, job.file] };
  const script = BY_SOURCE.replace("IS_MODULE", `${style === ".mjs"}`);
  const hook = toFileUrl(writeHelper(job, "hook.mjs", script)).href;
  return { command: [...node, "--no-warnings", "--loader", hook, job.file] };
}

function packageType(folder: string): string | undefined {
  try {
    return JSON.parse(Deno.readTextFileSync(join(folder, "package.json"))).type;
  } catch {
    return folder === "/" ? undefined : packageType(dirname(folder));
  }
}

/** ".cjs" or ".mjs": the first that the source is valid as. */
async function findStyle(
  job: Job,
  node: string[],
): Promise<string> {
  const ending = extname(job.file).toLowerCase();
  const looksLike = ESM_SYNTAX.test(job.source) ? ".mjs" : ".cjs";
  let refusal: Error | undefined;
  for (const style of ending === ".js" ? [".cjs", ".mjs"] : [ending]) {
    // Node's check of a .js file passes any module, valid or not.
    const copy = join(Deno.realPathSync(job.folder), `check${style}`);
    await Deno.writeTextFile(copy, job.source);
    const { success, log } = await job.run([...node, "--check", copy]);
    if (success) return style;
    if (refusal && style !== looksLike) break;
    refusal = compileError(job.path, log.replace(/\n+ +at [^]*/, ""), copy);
  }
  throw refusal;
}

async function buildForDeno(job: Job): Promise<Program> {
  const [deno] = job.tool;
  // Deno takes `import fs = require("fs")` only in a .cts file.
  const alias = /^\s*import\s+\w+\s*=\s*require\(/m.test(job.source) &&
      !job.file.endsWith(".cts")
    ? resolve(job.folder, "main.cts")
    : undefined;
  if (alias) await Deno.writeTextFile(alias, job.source);
  const file = alias ?? job.file;
  const ours = [
    ...["--quiet", "--no-lock", "-A", `--v8-flags=${stackFlag(job)}`],
    ...["--unstable-sloppy-imports", "--unstable-bare-node-builtins"],
  ];
  if (/\b(require|module|exports|__dirname|__filename)\b/.test(job.source)) {
    ours.push(`--preload=${writeHelper(job, "require.mjs", WITH_REQUIRE)}`);
  }
  const kept = ours.filter((flag) => !job.flags.includes(flag));
  const run = [deno, "run", ...kept, ...job.flags, file];
  // Loads the source but does not run it. `deno cache` may want Node's types.
  const url = JSON.stringify(toFileUrl(file).href);
  const load = `import "data:text/javascript,Deno.exit()"; import ${url};`;
  const check = `--preload=${writeHelper(job, "check.mjs", load)}`;
  await compile(job, run.toSpliced(2, 0, check));
  return { command: run, alias };
}
