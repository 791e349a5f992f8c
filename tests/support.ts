import { assertEquals } from "@std/assert";
import { fromFileUrl, join } from "@std/path";
import { cli, moveCacheTo, withScratch } from "../tools/run.ts";
import { decode, encode } from "./inputs.ts";
import { runResident } from "./resident.ts";
import { watchFolder } from "./untouched.ts";

export * from "./inputs.ts";
export { cli };

export const ROOT = fromFileUrl(new URL("..", import.meta.url));

export const hasPermissions = (["read", "write", "run", "env", "sys"] as const)
  .every((name) => Deno.permissions.querySync({ name }).state === "granted");

/**
 * A test that uses files or processes. It gets an empty folder of its own.
 * Any of `lacks` that is a string is a reason why it cannot run here.
 */
export function systemTest(
  name: string,
  fn: (folder: string, t: Deno.TestContext) => Promise<void> | void,
  ...lacks: (string | false)[]
) {
  const lack = hasPermissions ? lacks.find(Boolean) : "needs deno task test";
  Deno.test({
    name: lack ? `${name} (not run: ${lack})` : name,
    ignore: Boolean(lack),
    fn: (t) => withScratch(async (folder) => await fn(folder, t)),
  });
}

/** Excuses a test on a machine without `tool`, but never in CI. */
function lacks(tool: string) {
  if (!hasPermissions || Deno.env.get("CI")) return false;
  const { success } = new Deno.Command("sh", {
    args: ["-c", 'exec "$0" --version', tool],
  }).outputSync();
  return !success && `needs ${tool}`;
}

export const NO_GXX = lacks("g++");
export const NO_CLANG = lacks("clang++");
export const NO_PYTHON = lacks("python3");
export const NO_PS = lacks("ps");
export const NO_TIME = lacks("time");
export const NO_GIT = lacks("git");
export const NO_JAVA = lacks("javac");
export const NO_RUST = lacks("rustc");
export const NO_PYPY = lacks("pypy3");
export const NOT_LINUX = Deno.build.os !== "linux" && "needs Linux";
export const NOT_X64_LINUX = Deno.build.target !== "x86_64-unknown-linux-gnu" &&
  "needs Linux on x86-64";

/** Shared by the tests' commands, so that they never use the real user's cache. */
function setUpCache() {
  const folder = join(
    Deno.env.get("TMPDIR") ?? "/tmp",
    `upsolve-tests-${Deno.uid()}`,
  );
  Deno.mkdirSync(folder, { recursive: true, mode: 0o700 });
  moveCacheTo(folder);
  return folder;
}

/** A version manager's python3 takes ten times as long to start as the system's. */
function pathWithSystemPython(folder: string) {
  try {
    Deno.statSync("/usr/bin/python3");
    Deno.mkdirSync(folder, { recursive: true });
    Deno.symlinkSync("/usr/bin/python3", join(folder, "python3"));
  } catch {
    // There is none, or the link is there already.
  }
  return `${folder}:${Deno.env.get("PATH")}`;
}

export const SHARED = hasPermissions ? setUpCache() : "";
const PATH = hasPermissions ? pathWithSystemPython(join(SHARED, "bin")) : "";

interface Options {
  input?: string | Uint8Array;
  cwd?: string;
  env?: Record<string, string>;
  /** For our command: each look at the search's clock takes this many seconds. */
  tick?: number;
}

/** Our own command gets a new process only if it has something on stdin. */
export async function exec(command: string[], options: Options = {}) {
  const assertUntouched = watchFolder(command, options.cwd);
  const env = { NO_COLOR: "1", PATH, ...options.env };
  const isOurs = cli().every((word, i) => word === command[i]);
  const result = isOurs && options.input === undefined
    ? await runResident(command.slice(cli().length), { ...options, env })
    : await spawn(command, { ...options, env });
  assertUntouched();
  return result;
}

async function spawn(
  [command, ...args]: string[],
  { input = "", cwd, env }: Options,
) {
  const child = new Deno.Command(command, {
    args,
    cwd,
    env,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const bytes = typeof input === "string" ? encode(input) : input;
  // A program that refuses its input may close the pipe early.
  const written = ReadableStream.from([bytes]).pipeTo(child.stdin).catch(
    () => {},
  );
  const [{ code, stdout, stderr }] = await Promise.all([
    child.output(),
    written,
  ]);
  return { code, stdout: decode(stdout), stderr: decode(stderr) };
}

/** Like `exec`, for a command that must succeed. */
export async function succeed(command: string[], options?: Options) {
  const result = await exec(command, options);
  assertEquals(result.code, 0, result.stdout + result.stderr);
  return result;
}

export const script = (
  id: string,
) => [Deno.execPath(), "run", join(ROOT, "problems", id, "main.ts")];
