// Only a process's parent can learn its peak memory and CPU time, and Deno does
// not ask. So GNU time, where there is one, stands between us and the program.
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

export interface Reading {
  readonly peakMb?: number;
  readonly cpuSeconds?: number;
  /** The signal that killed the program. */
  readonly signal?: string;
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

export function readMeter(report: string): Reading {
  const number = report.match(/signal (\d+)/)?.[1];
  const signal = number && (SIGNALS[number] ?? `signal ${number}`);
  const figures = report.match(/^\d+ [\d.]+ [\d.]+$/m)?.[0];
  if (!figures) return { signal };
  const [kb, user, system] = figures.split(" ").map(Number);
  const cpuSeconds = Math.round(100 * (user + system)) / 100;
  return { peakMb: kb / 1024, cpuSeconds, signal };
}
