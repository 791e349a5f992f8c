import { output, shell } from "./shell.ts";

interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
  readonly residentKb: number;
}

/** A process that leads its own group, and all that it starts. */
export class Family {
  #leader: number;
  #meter: number | undefined;
  /** Remembered, because one that left the group may since have lost its parent. */
  #members = new Set<number>();

  /** A leader that only meters the program is not counted as part of it. */
  constructor(leader: number, isMeter: boolean) {
    this.#leader = leader;
    this.#meter = isMeter ? leader : undefined;
  }

  /** Looks for new members, and returns the program's resident memory, in MB. */
  async survey(): Promise<number> {
    const all =
      await (Deno.build.os === "linux" ? listFromProc() : listFromPs());
    // Ctrl-C ends the helper too.
    if (all.length === 0) return 0;
    const members = new Set(
      all.filter(({ pid, group }) =>
        group === this.#leader || this.#members.has(pid)
      ),
    );
    for (const { pid } of members) {
      for (const other of all) if (other.parent === pid) members.add(other);
    }
    this.#members = new Set([...members].map(({ pid }) => pid));
    const program = [...members].filter(({ pid }) => pid !== this.#meter);
    return program.reduce((sum, { residentKb }) => sum + residentKb, 0) / 1024;
  }

  kill(): void {
    [-this.#leader, ...this.#members].forEach(killIfAlive);
  }

  /** Kills the members of the last survey, but lets a meter report. */
  killProgram(): void {
    [...this.#members].filter((pid) => pid !== this.#meter).forEach(
      killIfAlive,
    );
  }
}

function killIfAlive(pid: number): void {
  try {
    Deno.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

let pageKb: Promise<number> | undefined;

/** Through `cat`, because Deno itself reads /proc only with --allow-all. */
export async function listFromProc(): Promise<Process[]> {
  pageKb ??= output(shell("command -p getconf PAGESIZE")).then(({ stdout }) =>
    (+stdout || 4096) / 1024
  );
  const kb = await pageKb;
  const { stdout } = await output(shell("command -p cat /proc/[0-9]*/stat"));
  return [...stdout.matchAll(/^(\d+) \(.*\) (.*)$/gm)].map(([, pid, rest]) => {
    const fields = rest.split(" ").map(Number);
    return {
      pid: +pid,
      parent: fields[1],
      group: fields[2],
      residentKb: fields[21] * kb,
    };
  });
}

export async function listFromPs(): Promise<Process[]> {
  const { stdout } = await output(
    shell("command -p ps -A -o pid= -o ppid= -o pgid= -o rss="),
  );
  return stdout.split("\n").filter(Boolean).map((line) => {
    const [pid, parent, group, residentKb] = line.trim().split(/ +/).map(
      Number,
    );
    return { pid, parent, group, residentKb };
  });
}
