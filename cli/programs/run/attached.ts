// Runs a program in the user's sight: it has our stdout, and its stderr is passed on.
import { concat } from "@std/bytes/concat";
import { stripAnsiCode } from "@std/fmt/colors";
import { linesOf } from "../../io/text.ts";
import type { FileNames } from "../place/file_names.ts";
import { output, shell, spawn } from "../shell.ts";
import { SET_BOUNDS } from "./bounds.ts";
import { KEPT_STDERR, PRELUDE } from "./launcher.ts";
import { type Excess, type Limits, MOST_MB } from "./limits.ts";
import { metered } from "./meter.ts";
import { ProcessTree } from "./process_tree.ts";
import { excessOf, readRun } from "./result.ts";
import type { Program, Run } from "./run.ts";
import type { Runner } from "./runner.ts";
import { Scratch } from "./scratch.ts";
import { endsIn, watch } from "./watch.ts";

// The shell stays, as the root of the tree of processes.
const SCRIPT = `exec 3>&2 2>/dev/null
${PRELUDE}
_stack=$1 _blocks=$2 _cpu=$3 _data=$4 _resident=$5
${SET_BOUNDS}
if [ -n "$6" ]; then exec <"$6"; fi
cd "$7" && shift 7 && (exec "$@" 2>&3 3>&-)
exit $?`;

/** How long stderr is still read after the end, since a daemon could hold it open. */
const LAST_STDERR_MS = 500;
const TERMINAL_LINE = 4095;

/** A shell, since Deno looks at /dev only with --allow-all. */
export async function isStdinAFile(): Promise<boolean> {
  return (await output(shell("test -f /dev/stdin"), "inherit")).success;
}

/** For what came from our stdin, in the place of `operand`. */
export function warnOfCutLine(input: Uint8Array, operand = "INPUT"): void {
  const isCut = Deno.stdin.isTerminal() &&
    linesOf(input).some(({ length }) => length >= TERMINAL_LINE);
  if (!isCut) return;
  console.error(
    `Note: a terminal cuts a line at ${TERMINAL_LINE} characters, and one of yours is that long. Put the text in a file, and give that as ${operand}.`,
  );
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

  async run(program: Program, limits: Limits, files?: FileNames): Promise<Run> {
    for (;;) {
      const run = await this.#runOnce(program, limits, files);
      const fair = this.runner.unlessOurFault(program, run);
      if (fair) return fair;
      console.error(
        "\nIt lacked something that we had kept from it, so it starts again.",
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
    const scratch = new Scratch(runner.folder, program.folder);
    scratch.reset(this.input, { files });
    const command = shell(
      SCRIPT,
      ...runner.bounds.wordsFor(program, limits),
      given ? scratch.input : "",
      scratch.start,
      ...metered(program.command, scratch.report, meter),
    );
    this.#lastInput = performance.now();
    const child = spawn(command, {
      env: program.env,
      stdin: given ? "null" : "piped",
      stdout: "inherit",
      stderr: "piped",
    });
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
      warnOfCutLine(piece);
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
