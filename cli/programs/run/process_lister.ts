import { shell, spawn } from "../shell.ts";
import { system } from "../system.ts";

export interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
  readonly residentKb: number;
  /** Of CPU time, in hundredths of a second. */
  readonly ticks: number;
}

const END = "\n.\n";
const SCRIPTS = {
  // Deno itself reads /proc only with --allow-all. `head` costs less than `cat`,
  // which maps a buffer and makes a write for each file.
  proc: `page=$(command -p getconf PAGESIZE)
    while read -r _; do
      echo "$page"; command -p head /proc/[0-9]*/stat; printf '\\n.\\n'
    done`,
  ps: `while read -r _; do
      command -p ps -A -o pid= -o ppid= -o pgid= -o rss= -o time=; printf '\\n.\\n'
    done`,
};

/**
 * Lists the machine's processes through one small shell that stays. Forking
 * Deno for each list would take CPU from the program that is being timed.
 */
export class ProcessLister {
  #parse: (text: string) => Process[];
  #helper: Deno.ChildProcess;
  #requests: WritableStreamDefaultWriter<Uint8Array>;
  #replies: ReadableStreamDefaultReader<string>;
  #last: Promise<Process[]> = Promise.resolve([]);

  constructor(
    source: "proc" | "ps" = system().hasProc ? "proc" : "ps",
  ) {
    this.#parse = source === "proc" ? parseProc : parsePs;
    // Out of reach of Ctrl-C and Ctrl-Z. It ends when its stdin does.
    this.#helper = spawn(shell(SCRIPTS[source]), {
      stdin: "piped",
      stdout: "piped",
      stderr: "null",
      detached: true,
    });
    this.#requests = this.#helper.stdin.getWriter();
    this.#replies = this.#helper.stdout.pipeThrough(new TextDecoderStream())
      .getReader();
  }

  /** Empty if the helper has gone. */
  list(): Promise<Process[]> {
    return this.#last = this.#last.then(() => this.#ask()).catch(() => []);
  }

  async close(): Promise<void> {
    await this.#last;
    await this.#requests.close().catch(() => {});
    await this.#helper.status;
    await this.#replies.cancel();
  }

  async #ask(): Promise<Process[]> {
    await this.#requests.write(Uint8Array.of(0x0a));
    let text = "";
    while (!text.endsWith(END)) {
      const { done, value } = await this.#replies.read();
      if (done) return [];
      text += value;
    }
    return this.#parse(text);
  }
}

function parseProc(text: string): Process[] {
  const pageKb = (parseInt(text) || 4096) / 1024;
  return [...text.matchAll(/^(\d+) \(.*\) (.*)$/gm)].map(([, pid, rest]) => {
    const fields = rest.split(" ", 22).map(Number);
    const [, parent, group] = fields;
    const ticks = fields[11] + fields[12];
    return { pid: +pid, parent, group, residentKb: fields[21] * pageKb, ticks };
  });
}

function parsePs(text: string): Process[] {
  const rows = text.matchAll(/(\d+) +(\d+) +(\d+) +(\d+) +([\d:.]+)/g);
  return [...rows].map((match) => {
    const [, pid, parent, group, residentKb] = match.map(Number);
    // Such as 00:01:05 on Linux, and 1:05.25 on macOS.
    const seconds = match[5].split(":").reduce((sum, it) => 60 * sum + +it, 0);
    return { pid, parent, group, residentKb, ticks: 100 * seconds };
  });
}
