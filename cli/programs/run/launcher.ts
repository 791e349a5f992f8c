// Forking Deno takes longer than a small program's whole run. So each program
// gets one small shell that stays, and starts it again on request.
import { stripAnsiCode } from "@std/fmt/colors";
import { SET_BOUNDS } from "./bounds.ts";
import type { Scratch } from "./scratch.ts";
import { kill, shell, spawn } from "../shell.ts";

// Linux pipes a core dump to its handler under any limit but one byte, which the
// shell cannot set. Without its variable, .NET sizes a file of 2 TB as it starts.
export const PRELUDE = `ulimit -S -c 0
prlimit --pid $$ --core=1: || echo 0 >/proc/$$/coredump_filter
unset FORCE_COLOR CLICOLOR_FORCE
export NO_COLOR=1 PYTHONDONTWRITEBYTECODE=1 DOTNET_EnableWriteXorExecute=0`;

// Stdin is a real file, which a program may map or never read. So is stdout, since
// Node drops what it has not yet written to a pipe when it exits. VTALRM ends what a
// run leaves in the process group that the shell leads, and only the shell expects it.
const SCRIPT = `exec 3>&2 2>/dev/null
${PRELUDE}
trap : VTALRM
_mark=$1 _input=$2 _output=$3 _folder=$4 _code=0
shift 4
while echo "$_mark $_code" >&3 && read -r _stack _blocks _cpu _data _resident _seed; do
  (
    ${SET_BOUNDS}
    cd "$_folder" && exec "$@" $_seed <"$_input" >>"$_output" 2>&3 3>&-
  )
  _code=$?
  kill -s VTALRM -- -$$
done`;

/** Enough for the longest stack trace, whose first lines matter most. */
export const KEPT_STDERR = 256 * 1024;

export interface Ending {
  /** As a shell gives it: 128 and up may be a signal. */
  readonly code: number;
  /** Only the end of it. */
  readonly stderr: string;
  readonly time: number;
}

export class Launcher {
  /** Settles once the shell waits for its first request. */
  readonly ready: Promise<unknown>;
  isAlive = true;
  #mark = crypto.randomUUID();
  #shell: Deno.ChildProcess;
  #requests: WritableStreamDefaultWriter<Uint8Array>;
  #stderr: ReadableStreamDefaultReader<Uint8Array>;

  constructor(
    readonly scratch: Scratch,
    command: readonly string[],
    env?: Record<string, string>,
  ) {
    const files = [scratch.input, scratch.output, scratch.start];
    this.#shell = spawn(shell(SCRIPT, this.#mark, ...files, ...command), {
      env,
      stdin: "piped",
      stdout: "null",
      stderr: "piped",
      detached: true,
    });
    this.#requests = this.#shell.stdin.getWriter();
    this.#stderr = this.#shell.stderr.getReader();
    this.#shell.status.then(() => {
      this.isAlive = false;
      // A daemon that got away could hold the pipe open for ever.
      return this.#stderr.cancel();
    });
    this.ready = this.#readToMark();
  }

  /** The shell leads the process group of all that it starts. */
  get pid(): number {
    return this.#shell.pid;
  }

  /** Runs the command once, with `seed` as one more argument. */
  launch(bounds: readonly string[], seed?: number): Promise<Ending> {
    const line = `${bounds.join(" ")} ${seed ?? ""}\n`;
    this.#requests.write(new TextEncoder().encode(line)).catch(() => {});
    return this.#readToMark();
  }

  async close(): Promise<void> {
    if (this.isAlive) kill(-this.pid);
    this.isAlive = false;
    await this.#requests.close().catch(() => {});
    await this.#shell.status;
  }

  /** Drains stderr, so that the program never blocks, up to the run's end. */
  async #readToMark(): Promise<Ending> {
    const decoder = new TextDecoder();
    const mark = new RegExp(`${this.#mark} (\\d+)\n`);
    let text = "";
    let recent = "";
    let code: number | undefined;
    while (code === undefined) {
      const { value } = await this.#stderr.read();
      const piece = decoder.decode(value, { stream: true });
      if (text.length > 2 * KEPT_STDERR) text = text.slice(-KEPT_STDERR);
      text += piece;
      recent = recent.slice(-80) + piece;
      const found = recent.match(mark);
      if (found) code = +found[1];
      else if (!value) code = (await this.#shell.status).code;
    }
    const time = performance.now();
    const stderr = stripAnsiCode(text.split(mark, 1)[0]).trimEnd();
    return { code, stderr, time };
  }
}
