// Runs JavaScript and TypeScript in either module style. The source decides
// which, not a package.json that happens to lie above it.
import { basename, extname, join, resolve, toFileUrl } from "@std/path";
import { canRun } from "../shell.ts";
import type { Program } from "../runner.ts";
import { compile, type Job, need } from "./build.ts";
import { compileError } from "./errors.ts";

const ESM_SYNTAX = /^\s*(import\s*[\w{*"']|export\s)/m;

/** Loads FILE as the main CommonJS module, and likewise each .js it requires. */
const AS_COMMONJS = `const Module = require("module");
const usual = Module._extensions[".js"];
Module._extensions[".js"] = (module, path) => {
  const source = require("fs").readFileSync(path, "utf8");
  if (${ESM_SYNTAX}.test(source) && path !== FILE) usual(module, path);
  else module._compile(source, path);
};
process.argv[1] = FILE;
Module._load(FILE, null, true);`;

/** A loader hook: FILE, and each .js that imports or exports, is a module. */
const AS_MODULE = `import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
export function load(url, context, next) {
  if (!/^file:.*\\.js$/i.test(url)) return next(url, context);
  const source = readFileSync(new URL(url), "utf8");
  const isModule = fileURLToPath(url) === FILE || ${ESM_SYNTAX}.test(source);
  if (!isModule) return next(url, context);
  return { format: "module", source, shortCircuit: true };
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
  const ending = extname(job.file).toLowerCase();
  const style = await findStyle(job, node, ending);
  if (style === ending) return { command: [...node, job.file] };
  if (style === ".cjs") {
    return { command: [...node, writeHelper(job, "main.cjs", AS_COMMONJS)] };
  }
  const { success } = await job.run([...node, "--check", job.file]);
  // A hook slows every start, so it is left out where Node needs none.
  if (success) return { command: [...node, job.file] };
  const hook = toFileUrl(writeHelper(job, "hook.mjs", AS_MODULE)).href;
  return { command: [...node, "--no-warnings", "--loader", hook, job.file] };
}

/** ".cjs" or ".mjs": the first that the source is valid as. */
async function findStyle(
  job: Job,
  node: string[],
  ending: string,
): Promise<string> {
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
  const common = ["--quiet", "--no-lock", "--unstable-sloppy-imports"];
  await compile(job, [deno, "cache", ...common, file]);
  const ours = [...common, "-A", `--v8-flags=${stackFlag(job)}`];
  if (/\b(require|module|exports|__dirname|__filename)\b/.test(job.source)) {
    ours.push(`--preload=${writeHelper(job, "require.mjs", WITH_REQUIRE)}`);
  }
  const kept = ours.filter((flag) => !job.flags.includes(flag));
  return { command: [deno, "run", ...kept, ...job.flags, file], alias };
}
