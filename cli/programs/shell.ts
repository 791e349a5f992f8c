import { stripAnsiCode } from "@std/fmt/colors";

/** Runs a fixed script. Users' text goes in `args`, so it is never syntax. */
export function shell(script: string, ...args: string[]): string[] {
  return ["/bin/sh", "-c", script, "sh", ...args];
}

/** Runs a helper to its end, and returns what it printed as plain, trimmed text. */
export async function output(
  [command, ...args]: string[],
): Promise<{ success: boolean; stdout: string; stderr: string }> {
  const { success, stdout, stderr } = await new Deno.Command(command, {
    args,
    stdin: "null",
  }).output();
  const text = (bytes: Uint8Array): string =>
    stripAnsiCode(new TextDecoder().decode(bytes)).trim();
  return { success, stdout: text(stdout), stderr: text(stderr) };
}

export async function canRun(name: string): Promise<boolean> {
  const script = `case $1 in
    */*) test -f "$1" && test -x "$1" ;;
    *) command -v -- "$1" ;;
  esac`;
  return (await output(shell(script, name))).success;
}
