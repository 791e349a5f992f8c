import { dirname } from "@std/path";
import { Queue } from "../../io/queue.ts";
import { removeAll } from "../../io/walk.ts";
import { Cache } from "../build/cache/cache.ts";
import { Bounds } from "./bounds.ts";
import { Cores } from "./cores.ts";
import { ProcessLister } from "./process_lister.ts";
import { ProcessTree } from "./process_tree.ts";
import type { PrivateFolder } from "../place/folder.ts";
import { Launcher } from "./launcher.ts";
import type { Limits } from "./limits.ts";
import { findMeter, type Meter, metered } from "./meter.ts";
import { Running } from "./running.ts";
import type { Extras, Program, Run } from "./run.ts";
import { Scratch } from "./scratch.ts";

/** Runs programs under limits, each once at a time, and leaves nothing running. */
export class Runner {
  readonly cache: Cache;
  readonly lister = new ProcessLister();
  readonly meter = findMeter();
  readonly bounds = new Bounds();
  #programs = new Map<string, Program>();
  #launchers = new Map<Program, Launcher>();
  #running = new Set<Running>();
  #queues = new WeakMap<Program | PrivateFolder, Queue>();
  #cores = new Cores();
  #closing = new AbortController();
  #interruption: Promise<unknown> | undefined;
  #isInterrupted = false;

  constructor(readonly folder: string) {
    this.cache = new Cache(folder);
  }

  get closing(): AbortSignal {
    return this.#closing.signal;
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
    const trees = [...this.#running].map(({ tree }) => tree);
    const launchers = [...this.#launchers.values()];
    this.#launchers.clear();
    this.#isInterrupted = true;
    this.#interruption = (async () => {
      for (const tree of trees) await tree.sample();
      for (const tree of trees) tree.kill();
      await Promise.all(launchers.map((launcher) => launcher.close()));
      await action();
      this.#isInterrupted = false;
    })();
  }

  run(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    extras: Extras = {},
  ): Promise<Run> {
    return this.inTurn(program, extras, async () => {
      const running = await this.start(program, input, limits, extras);
      return running.waitForEnd(extras.stop);
    });
  }

  /**
   * Does `work`, which starts the program and sees it to its end. It first waits
   * for its turn, or the wait would count against the time limit.
   */
  inTurn(
    program: Program,
    { isAlone = false }: Extras,
    work: () => Promise<Run>,
  ): Promise<Run> {
    program = this.#firstLike(program);
    const run = async (): Promise<Run> => {
      const { result, hadCompany } = await this.#cores.use(
        isAlone,
        () => this.#untilFair(program, work),
      );
      if (program.isOneOff) await this.#forget(program);
      return { ...result, hadCompany };
    };
    // The variants of a program share its folder.
    const owner = program.folder ?? program;
    const queue = this.#queues.get(owner) ?? new Queue();
    this.#queues.set(owner, queue);
    return queue.add(run);
  }

  /** Only for the work of `inTurn`. */
  async start(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    extras: Extras,
  ): Promise<Running> {
    program = this.#firstLike(program);
    const meter = program.isUnmetered ? undefined : await this.meter;
    this.#throwIfStopped();
    const launcher = this.#launcherOf(program, meter);
    await launcher.ready;
    this.#throwIfStopped();
    launcher.scratch.reset(input, extras);
    const tree = new ProcessTree(this.lister, launcher.pid, Boolean(meter));
    const bounds = this.bounds.wordsFor(program, limits);
    const end = launcher.launch(bounds, extras.seed);
    const running = new Running(program, launcher, tree, limits, end);
    this.#running.add(running);
    running.end.then(() => this.#running.delete(running));
    return running;
  }

  /** Nothing, if it lacked a file or room that we had kept from it, and now give. */
  unlessOurFault(program: Program, run: Run): Run | undefined {
    const { folder } = program;
    const { crash, stderr } = run;
    if (crash && folder?.supplyLacking(stderr)) return undefined;
    if (this.bounds.liftsFor(program, run)) return undefined;
    return { ...run, stderr: folder?.withUsersPaths(stderr) ?? stderr };
  }

  /** Equal programs share a shell, so each is known by the first that we met. */
  #firstLike(program: Program): Program {
    if (program.isOneOff) return program;
    const { command, env, lastWord, isUnmetered, folder } = program;
    const key = JSON.stringify([
      command,
      env,
      lastWord,
      isUnmetered,
      folder?.start,
    ]);
    if (!this.#programs.has(key)) this.#programs.set(key, program);
    return this.#programs.get(key)!;
  }

  async #forget(program: Program): Promise<void> {
    const launcher = this.#launchers.get(program);
    this.#launchers.delete(program);
    await launcher?.close();
    if (launcher) removeAll(dirname(launcher.scratch.input));
  }

  #throwIfStopped(): void {
    this.#closing.signal.throwIfAborted();
    if (this.#isInterrupted) throw new Error("The run was interrupted");
  }

  async #untilFair(
    program: Program,
    work: () => Promise<Run>,
  ): Promise<Run> {
    for (;;) {
      const interruption = this.#interruption;
      const wasInterrupted = (): boolean => interruption !== this.#interruption;
      await interruption;
      this.#closing.signal.throwIfAborted();
      const run = await work().catch((error) => {
        if (!wasInterrupted()) throw error;
      });
      if (!run || wasInterrupted()) continue;
      const fair = this.unlessOurFault(program, run);
      if (fair) return fair;
    }
  }

  #launcherOf(program: Program, meter?: Meter): Launcher {
    const old = this.#launchers.get(program);
    if (old?.isAlive) return old;
    old?.close();
    const scratch = new Scratch(this.folder, program.folder);
    const command = metered(program.command, scratch.report, meter);
    const launcher = new Launcher(scratch, command, program.env);
    this.#launchers.set(program, launcher);
    return launcher;
  }
}
