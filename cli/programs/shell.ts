import { stripAnsiCode } from "@std/fmt/colors";
import { tryTo } from "../io/try_to.ts";

/** Runs a fixed script. Users' text goes in `args`, so it is never syntax. */
export function shell(script: string, ...args: string[]): string[] {
  return ["/bin/sh", "-c", script, "sh", ...args];
}

export function spawn(
  [command, ...args]: string[],
  options: Deno.CommandOptions,
): Deno.ChildProcess {
  return new Deno.Command(command, { ...options, args }).spawn();
}

/** It may have ended already. */
export function kill(pid: number, signal: Deno.Signal = "SIGKILL"): void {
  tryTo(() => Deno.kill(pid, signal));
}

/** Runs a helper to its end, and returns what it printed as plain, trimmed text. */
export async function output(
  [command, ...args]: string[],
  stdin: "null" | "inherit" = "null",
): Promise<{ success: boolean; stdout: string; stderr: string }> {
  const process = new Deno.Command(command, { args, stdin });
  const { success, stdout, stderr } = await process.output();
  const text = (bytes: Uint8Array): string =>
    stripAnsiCode(new TextDecoder().decode(bytes)).trim();
  return { success, stdout: text(stdout), stderr: text(stderr) };
}

/** To ask again would cost a fork of Deno, for each helper. */
const onPath = new Set<string>();

export async function canRun(name: string): Promise<boolean> {
  const script = `case $1 in
    */*) test -f "$1" && test -x "$1" ;;
    *) command -v -- "$1" ;;
  esac`;
  if (onPath.has(name)) return true;
  const { success } = await output(shell(script, name));
  if (success && !name.includes("/")) onPath.add(name);
  return success;
}
