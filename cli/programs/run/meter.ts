// Only a process's parent can learn its peak memory and CPU time, and Deno does
// not ask. So GNU time, where there is one, stands between us and the program.
import { once } from "../../io/once.ts";
import type { ProcessTree } from "./process_tree.ts";
import { output, shell } from "../shell.ts";
import { system } from "../system.ts";

const SIGNALS: Record<string, string> = {
  4: "SIGILL",
  5: "SIGTRAP",
  6: "SIGABRT",
  8: "SIGFPE",
  9: "SIGKILL",
  11: "SIGSEGV",
  13: "SIGPIPE",
  15: "SIGTERM",
  24: "SIGXCPU",
  25: "SIGXFSZ",
};

/** CPU time and peak resident memory. Each is null if it was not measured. */
export interface Usage {
  readonly cpuSeconds: number | null;
  readonly memoryMb: number | null;
}

/** The name of GNU time, if there is one. */
export const findMeter: () => Promise<string | undefined> = once(async () => {
  const script = `for name; do
    case $(exec "$name" -f 'peak %M' -- /bin/sh -c '' 2>&1) in
      "peak "[0-9]*) echo "$name"; break ;;
    esac
  done`;
  return (await output(shell(script, "gtime", "time"))).stdout || undefined;
});

/** The command under the meter, if there is one, which writes its report to `path`. */
export function metered(
  command: readonly string[],
  path: string,
  meter?: string,
): readonly string[] {
  if (!meter) return command;
  return [meter, "-f", "%M %U %S", "-o", path, "--", ...command];
}

/** With no report, there is only the shell's exit code to go by. */
export function signalOf(report: string, code: number): string | undefined {
  if (report === "") return nameOf(code - 128);
  const number = report.match(/signal (\d+)/)?.[1];
  return number && (nameOf(+number) ?? `signal ${number}`);
}

function nameOf(signal: number): string | undefined {
  return signal === system().busSignal ? "SIGBUS" : SIGNALS[signal];
}

/** The meter misses children that are killed with their parent; samples do not. */
export function readMeter(
  report: string,
  seen: ProcessTree,
): Usage {
  const figures = report.match(/^\d+ [\d.]+ [\d.]+$/m)?.[0];
  if (!figures) return { cpuSeconds: null, memoryMb: null };
  const [kb, user, system] = figures.split(" ").map(Number);
  const cpuSeconds = +Math.max(user + system, seen.cpuSeconds).toFixed(2);
  const memoryMb = +Math.max(kb / 1024, seen.peakMb).toFixed(1);
  return { cpuSeconds, memoryMb };
}
