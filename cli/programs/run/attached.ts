// Runs a program in the user's sight: it has our stdout, and its stderr is passed on.
import { concat } from "@std/bytes/concat";
import { stripAnsiCode } from "@std/fmt/colors";
import type { FileNames } from "../place/file_names.ts";
import { shell } from "../shell.ts";
import { KEPT_STDERR, PRELUDE } from "./launcher.ts";
import { type Limits, MOST_MB } from "./limits.ts";
import { meterInto } from "./meter.ts";
import { ProcessTree } from "./process_tree.ts";
import { excessOf, readRun } from "./result.ts";
import type { Program, Run } from "./run.ts";
import type { Runner } from "./runner.ts";
import { Scratch } from "./scratch.ts";
import { endsIn, type Excess, watch } from "./watch.ts";

// The shell stays, as the root of the tree of processes.
const SCRIPT = `exec 3>&2 2>/dev/null
${PRELUDE}
ulimit -S -s "$1"
if [ -n "$2" ]; then exec <"$2"; fi
cd "$3" && shift 3 && (exec "$@" 2>&3 3>&-)
exit $?`;

/** How long stderr is still read after the end, since a daemon could hold it open. */
const LAST_STDERR_MS = 500;

/** A shell, since Deno looks at /dev only with --allow-all. */
export async function isStdinAFile(): Promise<boolean> {
  const [sh, ...args] = shell("test -f /dev/stdin");
  const test = new Deno.Command(sh, { args, stdin: "inherit" });
  return (await test.output()).success;
}

export class AttachedRun {
  /** Whether what it printed on stderr ends a line. */
  hasEndedLine = true;
  #pieces: Uint8Array[] = [];
  #stderr = "";
  #screen = Deno.stderr.writable.getWriter();
  /** The stdin of its latest try. */
  #writer: WritableStreamDefaultWriter<Uint8Array> | undefined;
  /** Its time counts from here, so that a user who types slowly costs it none. */
  #lastInput = 0;
  #isInputOpen = false;
  #tree: ProcessTree | undefined;

  /** Without `given`, it gets our stdin, piece by piece. */
  constructor(private runner: Runner, private given?: Uint8Array) {}

  /** All that it has been given so far. */
  get input(): Uint8Array {
    return this.given ?? concat(this.#pieces);
  }

  /** As under `Runner`, a program that lacked a file of the user's gets another try. */
  async run(program: Program, limits: Limits, files?: FileNames): Promise<Run> {
    const { folder } = program;
    for (;;) {
      const run = await this.#runOnce(program, limits, files);
      if (!folder?.earnsRetry(run)) {
        return {
          ...run,
          stderr: folder?.withUsersPaths(run.stderr) ?? run.stderr,
        };
      }
      console.error(
        "\nIts copy of your folder lacked that file, so it starts again.",
      );
    }
  }

  async #runOnce(
    program: Program,
    limits: Limits,
    files?: FileNames,
  ): Promise<Run> {
    this.#stderr = "";
    const { runner, given } = this;
    const meter = await runner.meter;
    const temporary = Deno.makeTempDirSync({ dir: runner.folder });
    const scratch = new Scratch(temporary, program.folder);
    scratch.reset(this.input, { files });
    const [sh, ...args] = shell(
      SCRIPT,
      `${limits.stackKb}`,
      given ? scratch.input : "",
      program.folder?.start ?? ".",
      ...meter ? meterInto(meter, scratch.report) : [],
      ...program.command,
    );
    this.#lastInput = performance.now();
    const child = new Deno.Command(sh, {
      args,
      env: program.env,
      stdin: given ? "null" : "piped",
      stdout: "inherit",
      stderr: "piped",
    }).spawn();
    const tree = new ProcessTree(runner.lister, child.pid, Boolean(meter));
    this.#tree = tree;
    if (!given) this.#feed(child.stdin);
    const passing = this.#passOn(child.stderr, program);
    const excess = (): Excess | undefined => {
      const used = this.#isInputOpen ? tree.cpuSeconds : this.#seconds();
      if (used > limits.seconds) return "time";
      return excessOf(scratch, tree.peakMb, limits);
    };
    const stoppedAt = await watch(tree, child.status, Infinity, excess);
    const seconds = this.#seconds();
    tree.kill();
    const { code } = await child.status;
    await endsIn(passing.catch(() => {}), LAST_STDERR_MS);
    const stderr = stripAnsiCode(this.#stderr).trimEnd();
    const ended = { code, stderr, seconds, stoppedAt };
    return readRun(program, scratch, tree, limits, ended);
  }

  async stop(): Promise<void> {
    await this.#tree?.sample();
    this.#tree?.kill();
  }

  #seconds(): number {
    const waited = Math.round(performance.now() - this.#lastInput) / 1000;
    // It may have done much of its work before the last piece came.
    return this.given ? waited : Math.max(waited, this.#tree!.cpuSeconds);
  }

  #feed(stdin: WritableStream<Uint8Array>): void {
    const isFirst = !this.#writer;
    this.#writer = stdin.getWriter();
    if (isFirst) return void this.#pump().catch(() => {});
    this.#writer.write(this.input).catch(() => {});
    if (!this.#isInputOpen) this.#writer.close().catch(() => {});
  }

  async #pump(): Promise<void> {
    this.#isInputOpen = true;
    let bytes = 0;
    for await (const piece of Deno.stdin.readable) {
      bytes += piece.length;
      const isKept = bytes <= MOST_MB * 2 ** 20;
      if (isKept) this.#pieces.push(piece);
      this.#lastInput = performance.now();
      const isTaken = await this.#writer!.write(piece).then(
        () => true,
        () => false,
      );
      if (!isTaken && !isKept) break;
    }
    this.#isInputOpen = false;
    this.#lastInput = performance.now();
    await this.#writer!.close();
  }

  async #passOn(
    stderr: ReadableStream<Uint8Array>,
    { folder }: Program,
  ): Promise<void> {
    const decoder = new TextDecoder();
    for await (const piece of stderr) {
      const raw = decoder.decode(piece, { stream: true });
      const text = folder?.withUsersPaths(raw) ?? raw;
      this.#stderr = (this.#stderr + raw).slice(-KEPT_STDERR);
      this.hasEndedLine = text.endsWith("\n");
      await this.#screen.write(new TextEncoder().encode(text));
    }
  }
}
