// deno-lint-ignore-file verbatim-module-syntax -- not in AssemblyScript
/// <reference types="../../lib/wasm/types.d.ts" />
import { Groups } from "./groups.ts";

export const NONE = -1;

/** A matching of scenes to seats. Inner seats are always held. */
export class Seating {
  readonly groups: Groups;
  /** By seat: a scene, or NONE. */
  readonly holder: Int32Array;
  /** The first `headCount` are the scenes that have no seat, and may yet get one. */
  readonly heads: Int32Array;
  headCount: i32 = 0;
  /** The work so far, which a test holds. The clock would be no measure. */
  steps: f64 = 0;

  /** Seats greedily, from the lowest colour up. O(M). */
  constructor(groups: Groups) {
    this.groups = groups;
    this.holder = new Int32Array(groups.groupOf.length);
    this.heads = new Int32Array(groups.count);
    this.holder.fill(NONE);
    let first = 0;
    for (let group = 0; group < groups.count; group++) {
      const end = first + 1 + groups.inner[group + 1] - groups.inner[group];
      this.seatGreedily(group, first, end);
      first = end;
    }
  }

  /** Notes a look at `scene` and at each of its choices. */
  countSteps(scene: i32): void {
    const starts = this.groups.starts;
    this.steps += 1 + starts[scene + 1] - starts[scene];
  }

  /** The lowest exit that `scene` may take and nobody holds, or NONE. */
  freeExit(scene: i32): i32 {
    const groups = this.groups;
    let lowest = groups.groupOf[scene];
    for (let i = groups.starts[scene]; i < groups.starts[scene + 1]; i++) {
      const exit = groups.choices[i];
      if (exit < lowest && this.holder[exit] === NONE) lowest = exit;
    }
    return lowest < groups.groupOf[scene] ? lowest : NONE;
  }

  /**
   * The group's scenes are from `first` up to `end`. One of them takes a free
   * exit: the lowest, which later groups are least likely to want. The others
   * fill the group's inner seats.
   */
  private seatGreedily(group: i32, first: i32, end: i32): void {
    let leader = first;
    let lowest = group;
    for (let scene = first; scene < end; scene++) {
      const exit = this.freeExit(scene);
      if (exit === NONE || exit >= lowest) continue;
      leader = scene;
      lowest = exit;
    }
    const starts = this.groups.starts;
    if (lowest < group) this.holder[lowest] = leader;
    else if (starts[leader] < starts[leader + 1]) {
      this.heads[this.headCount++] = leader;
    }
    let seat = this.groups.inner[group];
    for (let scene = first; scene < end; scene++) {
      if (scene !== leader) this.holder[seat++] = scene;
    }
  }
}
