import { extname, join, resolve } from "@std/path";
import { quote } from "../../lib/input/error.ts";
import type { Call } from "../usage/command.ts";
import { Refusal } from "../usage/refusal.ts";
import { readBytes } from "../io/files.ts";
import { progress } from "../io/terminal.ts";
import type { Limits } from "./runner.ts";
import { canRun, output } from "./shell.ts";

const COMPILE_PYTHON = `import sys, traceback
try: compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")
except (SyntaxError, ValueError): traceback.print_exc(limit=0); sys.exit(1)
print(sys.executable)`;

/** The command line that runs the user's program, built into `folder` if need be. */
export async function prepare(
  { operands: [, path], commandLine }: Call,
  folder: string,
  { memoryMb }: Limits,
): Promise<readonly string[]> {
  if (path === undefined) {
    return [await need(commandLine[0]), ...commandLine.slice(1)];
  }
  // Absolute, so that no file name is taken for a flag.
  const file = resolve(path),
    source = new TextDecoder().decode(await readBytes(path));
  // V8 has a stack limit of its own, in KB, which must stay under the system's.
  const stackSize = `--stack-size=${Math.min(memoryMb, 1024) * 900}`;
  const withDeno = async (): Promise<string[]> => {
    // In a compiled binary, execPath() is upsolve itself.
    const deno = Deno.build.standalone ? await need("deno") : Deno.execPath();
    await compile(path, [deno, "cache", "--quiet", "--no-lock", file]);
    return [
      deno,
      "run",
      "-A",
      "--quiet",
      "--no-lock",
      `--v8-flags=${stackSize}`,
      file,
    ];
  };
  switch (extname(path).toLowerCase()) {
    case ".cpp":
    case ".cc": {
      const binary = join(folder, "program"),
        compiler = await need("g++", "clang++");
      await compile(path, [
        compiler,
        "-O2",
        "-std=c++20",
        "-DONLINE_JUDGE",
        "-o",
        binary,
        "-x",
        "c++",
        file,
      ]);
      return [binary];
    }
    case ".py":
      // The interpreter itself: a version manager's shim would be timed too.
      return [
        await compile(path, [
          await need("python3", "python"),
          "-I",
          "-c",
          COMPILE_PYTHON,
          file,
        ]),
        file,
      ];
    case ".js": {
      if (/\bDeno\.\w/.test(source) || !(await canRun("node"))) {
        return withDeno();
      }
      await compile(path, ["node", "--check", file]);
      return ["node", stackSize, file];
    }
    case ".ts":
      return withDeno();
    default:
      throw new Refusal(
        `${path} is not a .cpp, .py, .js or .ts file. To run any command, put it last, after --`,
      );
  }
}

async function need(...names: string[]): Promise<string> {
  for (const name of names) if (await canRun(name)) return name;
  throw new Refusal(
    `Cannot run ${
      names.map(quote).join(" or ")
    }: no such command, or it is not executable`,
  );
}

/** Returns what the compiler printed on stdout. */
async function compile(path: string, command: string[]): Promise<string> {
  progress(`Compiling ${path}`);
  const { success, stdout, stderr } = await output(command);
  if (!success) throw new Refusal(`${stderr}\n${path} does not compile`);
  return stdout;
}
