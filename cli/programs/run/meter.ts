// Only a process's parent can learn its peak memory and CPU time, and Deno does
// not ask. So `time`, where there is one, stands between us and the program.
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

/** The command that measures: GNU's `time` under this name, or else BSD's. */
export type Meter = "gtime" | "time" | "bsd";

/** It reports on its own stderr, so the program gets the real one back. */
const BSD_TIME = `report=$1; shift
exec time -l /bin/sh -c 'exec "$@" 2>&4 4>&-' sh "$@" 4>&2 2>"$report"`;
const BSD_PEAK = /(\d+) +maximum resident/;

export const findMeter: () => Promise<Meter | undefined> = once(async () => {
  const script = `for name in gtime time; do
    case $(exec "$name" -f 'peak %M' -- /bin/sh -c '' 2>&1) in
      "peak "[0-9]*) echo "$name"; exit ;;
    esac
  done
  case $(exec time -l /bin/sh -c '' 2>&1) in
    *"maximum resident"*) echo bsd ;;
  esac`;
  return (await output(shell(script))).stdout as Meter || undefined;
});

/** The command under the meter, if there is one, which writes its report to `path`. */
export function metered(
  command: readonly string[],
  path: string,
  meter?: Meter,
): readonly string[] {
  if (!meter) return command;
  if (meter === "bsd") return shell(BSD_TIME, path, ...command);
  return [meter, "-f", "%M %U %S", "-o", path, "--", ...command];
}

/** Only GNU's report names a signal. Otherwise there is the shell's exit code. */
export function signalOf(report: string, code: number): string | undefined {
  if (report === "" || /terminated abnormally/.test(report)) {
    return nameOf(code - 128);
  }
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
  const [kb, user, kernel] = figuresIn(report);
  if (kb === undefined) return { cpuSeconds: null, memoryMb: null };
  const cpuSeconds = +Math.max(user + kernel, seen.cpuSeconds).toFixed(2);
  const memoryMb = +Math.max(kb / 1024, seen.peakMb).toFixed(1);
  return { cpuSeconds, memoryMb };
}

/** The peak in KB, and the seconds of user and of system time. */
function figuresIn(report: string): number[] {
  const gnu = report.match(/^(\d+) ([\d.]+) ([\d.]+)$/m);
  if (gnu) return gnu.slice(1).map(Number);
  const peak = report.match(BSD_PEAK);
  // Its decimal mark is the locale's.
  const times = report.replaceAll(",", ".").match(/(\S+) user +(\S+) sys/);
  if (!peak || !times) return [];
  return [+peak[1] * system().bytesPerTimeUnit / 1024, +times[1], +times[2]];
}
