import type { Census } from "./census.ts";

/** A process that leads its own group, and all that it starts. */
export class Family {
  /** The most that a survey has seen. */
  peakMb = 0;
  cpuSeconds = 0;
  #census: Census;
  #leader: number;
  #meter: number | undefined;
  /** Remembered, because one that left the group may since have lost its parent. */
  #members = new Set<number>();

  /** A leader that only meters the program is not counted as part of it. */
  constructor(census: Census, leader: number, isMeter: boolean) {
    this.#census = census;
    this.#leader = leader;
    this.#meter = isMeter ? leader : undefined;
  }

  /** Looks for new members, and adds up what they use. */
  async survey(): Promise<void> {
    const all = await this.#census.list();
    if (all.length === 0) return;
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
    const total = (figure: "residentKb" | "ticks"): number =>
      program.reduce((sum, member) => sum + (member[figure] ?? 0), 0);
    this.peakMb = Math.max(this.peakMb, total("residentKb") / 1024);
    this.cpuSeconds = Math.max(this.cpuSeconds, total("ticks") / 100);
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
