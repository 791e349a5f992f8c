import { Census } from "./census.ts";
import { Family } from "./family.ts";
import { type Limits, MAX_OUTPUT_MB } from "./limits.ts";
import { findMeter, readMeter, type Usage } from "./meter.ts";
import { Scratch } from "./scratch.ts";
import { shell } from "./shell.ts";
import { tail } from "./tail.ts";
import { type Excess, watch } from "./watch.ts";

// Only soft limits are set, so a program may raise its own. Stdin is a real
// file, which it may map or never read. So is stdout, since Node drops what it
// has not yet written to a pipe when it exits. Linux pipes a core dump to its
// handler under any limit but one byte, which the shell cannot set.
const LAUNCH = `ulimit -S -c 0
{ prlimit --pid $$ --core=1: || echo 0 >/proc/$$/coredump_filter; } 2>/dev/null
{ ulimit -S -s "$1"; ulimit -S -f "$2"; ulimit -S -t "$3"; } 2>/dev/null
unset FORCE_COLOR CLICOLOR_FORCE
export NO_COLOR=1 PYTHONDONTWRITEBYTECODE=1
input=$4 output=$5
shift 5
exec "$@" <"$input" >>"$output"`;

export interface Program {
  readonly command: readonly string[];
  /** As the user named it. A program that is a file runs in an empty folder. */
  readonly path?: string;
  /** The name that traces give the source, if a copy of it was built. */
  readonly alias?: string;
  readonly env?: Record<string, string>;
}

export interface Run extends Usage {
  readonly seconds: number;
  readonly exceeded?: Excess;
  /** How it ended, unless that was with exit code 0. */
  readonly crash?: string;
  readonly stdout: Uint8Array;
  /** Only the end of it. */
  readonly stderr: string;
  /** What it left in its scratch folder. */
  readonly filesWritten: readonly string[];
}

/** Runs one program at a time under limits, and leaves nothing running. */
export class Runner {
  #census = new Census();
  #scratch: Scratch;
  #meter: Promise<string[]> | undefined;
  #family: Family | undefined;
  #interruption: Promise<void> | undefined;

  constructor(readonly folder: string) {
    this.#scratch = new Scratch(folder);
  }

  close(): Promise<void> {
    return this.#census.close();
  }

  /** Kills what is running and calls `action`. That run then starts afresh. */
  interrupt(action: () => unknown): void {
    const family = this.#family;
    this.#interruption = (async () => {
      await family?.survey();
      family?.kill();
      await action();
    })();
  }

  async run(program: Program, input: Uint8Array, limits: Limits): Promise<Run> {
    const meter = await (this.#meter ??= findMeter(this.#scratch.report));
    for (;;) {
      const interruption = this.#interruption;
      await interruption;
      if (interruption !== this.#interruption) continue;
      this.#scratch.reset(input);
      const run = await this.#runOnce(program, meter, limits);
      if (interruption === this.#interruption) return run;
    }
  }

  async #runOnce(
    program: Program,
    meter: string[],
    limits: Limits,
  ): Promise<Run> {
    const scratch = this.#scratch;
    const child = this.#launch(program, meter, limits);
    const start = performance.now();
    const end = child.status.then(() => performance.now());
    const family = new Family(this.#census, child.pid, meter.length > 0);
    const stderr = tail(child.stderr);
    const excess = (peakMb = family.peakMb): Excess | undefined => {
      if (scratch.outputMb() > MAX_OUTPUT_MB) return "output";
      if (peakMb > limits.memoryMb) return "memory";
    };
    this.#family = family;
    let exceeded = await watch(family, end, limits.seconds, excess);
    family.kill();
    this.#family = undefined;

    const seconds = Math.round(await end - start) / 1000;
    const status = await child.status;
    const report = Deno.readTextFileSync(scratch.report);
    const { signal = status.signal, ...used } = readMeter(report, family);
    exceeded ??= excess(used.memoryMb ?? 0);
    if (seconds > limits.seconds) exceeded ??= "time";
    const ending = signal ? `killed by ${signal}` : `exit code ${status.code}`;
    return {
      seconds,
      ...used,
      exceeded,
      crash: status.success ? undefined : ending,
      // What is over a limit is only shown, not checked.
      stdout: scratch.readOutput((exceeded ? 1 : MAX_OUTPUT_MB) * 2 ** 20),
      stderr: await stderr(),
      filesWritten: scratch.filesWritten(),
    };
  }

  #launch(
    { command, path, env }: Program,
    meter: string[],
    { seconds, stackKb }: Limits,
  ): Deno.ChildProcess {
    const { input, output, workFolder } = this.#scratch;
    // These two hold even if we are stopped or killed. A command may build
    // something before it runs, so its files may be larger.
    const fileBlocks = 2048 * (path ? 2 * MAX_OUTPUT_MB : 1024);
    const cpuSeconds = Math.ceil(seconds * navigator.hardwareConcurrency) + 1;
    const ulimits = [stackKb, fileBlocks, cpuSeconds].map(String);
    const [sh, ...args] = shell(LAUNCH, ...ulimits, input, output);
    return new Deno.Command(sh, {
      args: [...args, ...meter, ...command],
      cwd: path && workFolder,
      env,
      stdin: "null",
      stdout: "null",
      stderr: "piped",
      detached: true,
    }).spawn();
  }
}
