import { join } from "@std/path";
import { Family } from "./family.ts";
import { Pipes, type Printed } from "./pipes.ts";
import { output, shell } from "./shell.ts";

const SURVEY_MS = 50, REPORT_MS = 500;

// The stack may fill the memory limit, as on contest judges. The input is a
// real file, so a program may map it, seek in it or never read it.
const LAUNCH = `ulimit -c 0
ulimit -s "$1" 2>/dev/null || ulimit -s "$(ulimit -H -s)"
input=$2
shift 2
exec "$@" <"$input"`;

const SIGNALS: Record<string, string> = {
  4: "SIGILL",
  6: "SIGABRT",
  8: "SIGFPE",
  9: "SIGKILL",
  11: "SIGSEGV",
};

export interface Limits {
  readonly seconds: number;
  readonly memoryMb: number;
}

export interface Run extends Printed {
  readonly seconds: number;
  /** Peak resident memory, or null if it was not measured. */
  readonly memoryMb: number | null;
  readonly exceeded?: "time" | "memory" | "output";
  /** How it ended, unless that was with exit code 0. */
  readonly crash?: string;
}

/** Runs one program at a time under limits, and leaves nothing running. */
export class Runner {
  #reportPath: string;
  #gnuTime: Promise<string | undefined> | undefined;
  #family: Family | undefined;
  #isStopped = false;

  constructor(scratchFolder: string) {
    this.#reportPath = join(scratchFolder, "report");
  }

  /** Kills what is running. No `run` returns after this: we are about to exit. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    const family = this.#family;
    await family?.survey();
    family?.kill();
  }

  async run(
    command: readonly string[],
    inputPath: string,
    limits: Limits,
  ): Promise<Run> {
    // Only a process's parent can learn its exact peak, and Deno does not ask.
    const gnuTime = await (this.#gnuTime ??= findGnuTime());
    const meter = gnuTime
      ? [gnuTime, "-f", "%M", "-o", this.#reportPath, "--"]
      : [];
    await Deno.writeTextFile(this.#reportPath, "");
    if (this.#isStopped) return new Promise(() => {});
    const [sh, ...args] = shell(
      LAUNCH,
      `${limits.memoryMb * 1024}`,
      inputPath,
      ...meter,
      ...command,
    );
    const child = new Deno.Command(sh, {
      args,
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
      detached: true,
    }).spawn();
    const start = performance.now(),
      family = this.#family = new Family(child.pid, gnuTime !== undefined);

    let exceeded: Run["exceeded"], sampledMb = 0, isRunning = true;
    async function kill(reason: Run["exceeded"]): Promise<void> {
      if (exceeded) return;
      exceeded = reason;
      if (reason !== "memory") await family.survey();
      if (!isRunning) return;
      family.killProgram();
      clearTimeout(clock);
      clock = setTimeout(() => family.kill(), REPORT_MS);
    }
    async function watchMemory(): Promise<void> {
      sampledMb = Math.max(sampledMb, await family.survey());
      if (!isRunning) return;
      if (sampledMb > limits.memoryMb) await kill("memory");
      else memoryTimer = setTimeout(watchMemory, SURVEY_MS);
    }
    let memoryTimer = setTimeout(watchMemory, SURVEY_MS);
    let clock = setTimeout(() => kill("time"), 1000 * limits.seconds);
    const pipes = new Pipes(child, () => kill("output"));

    const status = await child.status;
    const seconds = Math.round(performance.now() - start) / 1000;
    isRunning = false;
    clearTimeout(clock);
    clearTimeout(memoryTimer);
    family.kill();
    this.#family = undefined;
    const { stdout, stderr } = await pipes.finish();
    const report = await Deno.readTextFile(this.#reportPath);
    if (this.#isStopped) return new Promise(() => {});

    const peakKb = report.match(/^\d+$/m)?.[0];
    const memoryMb = peakKb
      ? Math.round(Math.max(+peakKb / 1024, sampledMb) * 10) / 10
      : null;
    if ((memoryMb ?? 0) > limits.memoryMb) exceeded ??= "memory";
    if (seconds > limits.seconds) exceeded ??= "time";
    return {
      seconds,
      memoryMb,
      exceeded,
      crash: crashOf(status, report),
      stdout,
      stderr,
    };
  }
}

async function findGnuTime(): Promise<string | undefined> {
  for (const name of ["gtime", "time"]) {
    const { success, stderr } = await output(
      shell('exec "$@"', name, "-f", "%M", "--", "/bin/sh", "-c", ""),
    );
    if (success && /^\d+$/.test(stderr)) return name;
  }
}

function crashOf(
  { success, code, signal }: Deno.CommandStatus,
  report: string,
): string | undefined {
  if (success) return undefined;
  const number = report.match(/signal (\d+)/)?.[1];
  const name = number ? SIGNALS[number] ?? `signal ${number}` : signal;
  return name ? `killed by ${name}` : `exit code ${code}`;
}
