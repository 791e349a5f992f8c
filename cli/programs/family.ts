import type { Census } from "./census.ts";

/** A process that leads its own group, and all that it starts. */
export class Family {
  /** The most that a survey has seen. */
  peakMb = 0;
  cpuSeconds = 0;
  /** Remembered, because one that left the group may since have lost its parent. */
  private members: number[] = [];

  /** A leader that only meters the program is not counted as part of it. */
  constructor(
    private census: Census,
    private leader: number,
    private isMeter: boolean,
  ) {}

  /** Looks for new members, and adds up what they use. */
  async survey(): Promise<void> {
    const all = await this.census.list();
    if (all.length === 0) return;
    const found = new Set(
      all.filter(({ pid, group }) =>
        group === this.leader || this.members.includes(pid)
      ),
    );
    for (const { pid } of found) {
      for (const other of all) if (other.parent === pid) found.add(other);
    }
    const program = [...found].filter(({ pid }) =>
      !this.isMeter || pid !== this.leader
    );
    const total = (figure: "residentKb" | "ticks"): number =>
      program.reduce((sum, member) => sum + (member[figure] ?? 0), 0);
    this.members = program.map(({ pid }) => pid);
    this.peakMb = Math.max(this.peakMb, total("residentKb") / 1024);
    this.cpuSeconds = Math.max(this.cpuSeconds, total("ticks") / 100);
  }

  /** Kills the members of the last survey, and unless it is spared, the meter. */
  kill(sparesMeter = false): void {
    for (const pid of [...sparesMeter ? [] : [-this.leader], ...this.members]) {
      try {
        Deno.kill(pid, "SIGKILL");
      } catch {
        // It has ended already.
      }
    }
  }
}
