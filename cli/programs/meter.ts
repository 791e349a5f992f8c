// Only a process's parent can learn its peak memory and CPU time, and Deno does
// not ask. So GNU time, where there is one, stands between us and the program.
import type { Family } from "./family.ts";
import { output, shell } from "./shell.ts";

const SIGNALS: Record<string, string> = {
  4: "SIGILL",
  5: "SIGTRAP",
  6: "SIGABRT",
  8: "SIGFPE",
  9: "SIGKILL",
  11: "SIGSEGV",
  25: "SIGXFSZ",
};

/** CPU time and peak resident memory. Each is null if it was not measured. */
export interface Usage {
  readonly cpuSeconds: number | null;
  readonly memoryMb: number | null;
}

/** What goes before a command to meter it into `reportPath`. May be nothing. */
export async function findMeter(reportPath: string): Promise<string[]> {
  for (const name of ["gtime", "time"]) {
    const { success, stderr } = await output(
      shell('exec "$@"', name, "-f", "%M", "--", "/bin/sh", "-c", ""),
    );
    if (success && /^\d+$/.test(stderr)) {
      return [name, "-f", "%M %U %S", "-o", reportPath, "--"];
    }
  }
  return [];
}

/** The meter misses children that are killed with their parent; surveys do not. */
export function readMeter(
  report: string,
  seen: Family,
): Usage & { signal?: string } {
  const number = report.match(/signal (\d+)/)?.[1];
  const signal = number && (SIGNALS[number] ?? `signal ${number}`);
  const figures = report.match(/^\d+ [\d.]+ [\d.]+$/m)?.[0];
  if (!figures) return { cpuSeconds: null, memoryMb: null, signal };
  const [kb, user, system] = figures.split(" ").map(Number);
  const cpuSeconds = +Math.max(user + system, seen.cpuSeconds).toFixed(2);
  const memoryMb = +Math.max(kb / 1024, seen.peakMb).toFixed(1);
  return { cpuSeconds, memoryMb, signal };
}
