import type { ProcessLister } from "./process_lister.ts";
import { kill } from "../shell.ts";

/** All that a launcher starts in one run, less the meter. */
export class ProcessTree {
  /** The most that a sample has seen. */
  peakMb = 0;
  cpuSeconds = 0;
  /** Remembered, because one that left the group may since have lost its parent. */
  pids: readonly number[] = [];

  constructor(
    private lister: ProcessLister,
    private launcher: number,
    private isMetered: boolean,
  ) {}

  /** Looks for new members, and adds up what they use. */
  async sample(): Promise<void> {
    const all = await this.lister.list();
    if (all.length === 0) return;
    const found = new Set(
      all.filter(({ pid, group }) =>
        [pid, group].includes(this.launcher) || this.pids.includes(pid)
      ),
    );
    for (const { pid } of found) {
      for (const other of all) if (other.parent === pid) found.add(other);
    }
    const program = [...found].filter(({ pid, parent }) =>
      pid !== this.launcher && !(this.isMetered && parent === this.launcher)
    );
    const total = (figure: "residentKb" | "ticks"): number =>
      program.reduce((sum, member) => sum + member[figure], 0);
    this.pids = program.map(({ pid }) => pid);
    this.peakMb = Math.max(this.peakMb, total("residentKb") / 1024);
    this.cpuSeconds = Math.max(this.cpuSeconds, total("ticks") / 100);
  }

  /** Signals the members of the last sample. */
  kill(signal?: Deno.Signal): void {
    for (const pid of this.pids) kill(pid, signal);
  }
}
