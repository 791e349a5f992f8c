import { Cache } from "../build/cache/cache.ts";
import { Cores } from "./cores.ts";
import { ProcessLister } from "./process_lister.ts";
import { ProcessTree } from "./process_tree.ts";
import type { PrivateFolder } from "../place/folder.ts";
import { Launcher } from "./launcher.ts";
import type { Limits } from "./limits.ts";
import { findMeter, meterInto } from "./meter.ts";
import { excessOf, readRun } from "./result.ts";
import type { Extras, Program, Run } from "./run.ts";
import { Scratch } from "./scratch.ts";
import { endOrStop, endsIn, watch } from "./watch.ts";

/** How long the meter gets to write its report, once the program is killed. */
const REPORT_MS = 500;
const KILL_MS = 5;
/** Builds and helpers have roomy limits, and each sample takes CPU time. */
const UNMETERED_SAMPLE_MS = 250;
/** How far past its memory limit a program may go while it prints its stack. */
const LAST_WORD_MB = 160;

/** Runs programs under limits, each once at a time, and leaves nothing running. */
export class Runner {
  readonly cache: Cache;
  readonly lister = new ProcessLister();
  readonly meter = findMeter();
  #launchers = new Map<Program, Launcher>();
  #trees = new Set<ProcessTree>();
  #lastRuns = new WeakMap<Program | PrivateFolder, Promise<unknown>>();
  #cores = new Cores();
  #closing = new AbortController();
  #interruption: Promise<unknown> | undefined;

  constructor(readonly folder: string) {
    this.cache = new Cache(folder);
  }

  /** Any run that is still going, or starts later, is rejected. */
  async close(): Promise<void> {
    this.#closing.abort();
    this.interrupt(() => {});
    await this.#interruption;
    await this.meter;
    await this.lister.close();
  }

  /** Kills what is running and calls `action`. Those runs then start afresh. */
  interrupt(action: () => unknown): void {
    const trees = [...this.#trees];
    const launchers = [...this.#launchers.values()];
    this.#launchers.clear();
    this.#interruption = (async () => {
      for (const tree of trees) await tree.sample();
      for (const tree of trees) tree.kill();
      await Promise.all(launchers.map((launcher) => launcher.close()));
      await action();
    })();
  }

  /** Waits for its turn, or the wait would count against the time limit. */
  run(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    extras: Extras = {},
  ): Promise<Run> {
    const run = async (): Promise<Run> => {
      const { result, hadCompany } = await this.#cores.use(
        extras.isAlone ?? false,
        () => this.#runNow(program, input, limits, extras),
      );
      return { ...result, hadCompany };
    };
    // The variants of a program share its folder.
    const owner = program.folder ?? program;
    const turn = Promise.resolve(this.#lastRuns.get(owner)).then(run);
    this.#lastRuns.set(owner, turn.catch(() => {}));
    return turn;
  }

  async #runNow(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    extras: Extras,
  ): Promise<Run> {
    const meter = program.isUnmetered ? undefined : await this.meter;
    for (;;) {
      const interruption = this.#interruption;
      await interruption;
      this.#closing.signal.throwIfAborted();
      if (interruption !== this.#interruption) continue;
      const launcher = this.#launcherOf(program, meter);
      await launcher.ready;
      if (interruption !== this.#interruption) continue;
      launcher.scratch.reset(input, extras.files);
      const tree = new ProcessTree(this.lister, launcher.pid, Boolean(meter));
      this.#trees.add(tree);
      const read = await runOnce(program, launcher, tree, limits, extras);
      this.#trees.delete(tree);
      if (interruption !== this.#interruption) continue;
      const { stderr, ...rest } = read();
      const run = {
        ...rest,
        stderr: program.folder?.withUsersPaths(stderr) ?? stderr,
      };
      // It failed for want of a file that we had left out.
      const wasUnfair = run.crash && program.folder?.supplyLacking(stderr);
      if (!wasUnfair) return run;
    }
  }

  #launcherOf(program: Program, meter?: string): Launcher {
    const old = this.#launchers.get(program);
    if (old?.isAlive) return old;
    old?.close();
    const scratch = new Scratch(
      Deno.makeTempDirSync({ dir: this.folder }),
      program.folder,
    );
    const metering = meter ? meterInto(meter, scratch.report) : [];
    const command = [...metering, ...program.command];
    const folder = program.folder?.start ?? ".";
    const launcher = new Launcher(scratch, command, folder, program.env);
    this.#launchers.set(program, launcher);
    return launcher;
  }
}

/** Runs the program to its end. The result reads what it left. */
async function runOnce(
  program: Program,
  launcher: Launcher,
  tree: ProcessTree,
  limits: Limits,
  { seed, stop }: Extras,
): Promise<() => Run> {
  const { path, lastWord, isUnmetered } = program;
  const { scratch } = launcher;
  // A command may build something before it runs, so its files may be larger.
  const fileMb = Math.max(2 * limits.outputMb, path ? 0 : 1024);
  const start = performance.now();
  const end = launcher.launch(limits, fileMb, seed);
  const sampleMs = isUnmetered ? UNMETERED_SAMPLE_MS : undefined;
  const exceeded = await watch(
    tree,
    endOrStop(end, stop),
    limits.seconds,
    () => excessOf(scratch, tree.peakMb, limits),
    sampleMs,
  );
  // It may not have started yet.
  while (stop?.aborted && !await endsIn(end, KILL_MS)) {
    await tree.sample();
    tree.kill();
  }
  if (exceeded && lastWord) {
    tree.kill(lastWord.signal);
    const mostMb = limits.memoryMb + LAST_WORD_MB;
    await watch(
      tree,
      end,
      lastWord.seconds,
      () => tree.peakMb > mostMb ? "memory" : undefined,
    );
  }
  tree.kill();
  if (exceeded && !await endsIn(end, REPORT_MS)) await launcher.close();
  const { code, stderr, time } = await end;
  const seconds = Math.round(time - start) / 1000;
  const ended = { code, stderr, seconds, stoppedAt: exceeded };
  return () => readRun(program, scratch, tree, limits, ended);
}
