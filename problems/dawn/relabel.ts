// deno-lint-ignore-file verbatim-module-syntax -- not in AssemblyScript
/// <reference types="../../lib/wasm/types.d.ts" />
import { NONE } from "./colour_table.ts";
import { Groups } from "./groups.ts";
import { Seats, STUCK } from "./seats.ts";

/**
 * Makes every height exact, by a breadth-first search backwards from the free
 * seats. Without it, scenes that have no chance would displace each other for
 * O(n) rounds before they gave up.
 */
export class Relabeller {
  private readonly groups: Groups;
  private readonly seats: Seats;
  /** Group g's part of `takers` is from `starts[g]` up to `starts[g + 1]`. */
  private readonly starts: Int32Array;
  /** `choices` reversed: for each group, the scenes that may sit in it. */
  private readonly takers: Int32Array;
  private readonly groupAt: Int32Array;
  private readonly seatOf: Int32Array;
  private readonly queue: Int32Array;
  private readonly isInnerSeen: Uint8Array;

  constructor(groups: Groups, seats: Seats) {
    const scenes = groups.groupOf.length;
    this.groups = groups;
    this.seats = seats;
    this.starts = new Int32Array(groups.count + 1);
    this.takers = new Int32Array(groups.starts[scenes]);
    this.groupAt = new Int32Array(scenes);
    this.seatOf = new Int32Array(scenes);
    this.queue = new Int32Array(scenes);
    this.isInnerSeen = new Uint8Array(groups.count);
    this.listTakers();
    for (let group = 0; group < groups.count; group++) {
      this.groupAt[group] = group;
      const end = groups.inner[group + 1];
      for (let seat = groups.inner[group]; seat < end; seat++) {
        this.groupAt[seat] = group;
      }
    }
  }

  /** O(n + sum of m). */
  relabel(): void {
    const holder = this.seats.holder;
    const height = this.seats.height;
    const inner = this.groups.inner;
    let end = 0;
    this.seatOf.fill(NONE);
    this.isInnerSeen.fill(0);
    for (let seat = 0; seat < holder.length; seat++) {
      height[seat] = holder[seat] === NONE ? 0 : STUCK;
      if (holder[seat] === NONE) this.queue[end++] = seat;
      else this.seatOf[holder[seat]] = seat;
    }
    for (let at = 0; at < end; at++) end = this.visit(this.queue[at], end);
    for (let group = 0; group < this.groups.count; group++) {
      this.seats.heapify(inner[group], inner[group + 1]);
    }
  }

  /** Reaches the seats whose holders could move to `seat`. Returns the new end. */
  private visit(seat: i32, end: i32): i32 {
    const height = this.seats.height;
    const group = this.groupAt[seat];
    const isExit = seat === group;
    if (!isExit) {
      if (this.isInnerSeen[group]) return end;
      this.isInnerSeen[group] = 1;
    }
    for (let i = this.starts[group]; i < this.starts[group + 1]; i++) {
      const scene = this.takers[i];
      const from = this.seatOf[scene];
      if (from === NONE || height[from] !== STUCK) continue;
      // A move between a group's inner seats frees nothing new.
      const isBarred = isExit
        ? this.groups.groupOf[scene] === group
        : from !== group && this.groupAt[from] === group;
      if (isBarred) continue;
      height[from] = height[seat] + 1;
      this.queue[end++] = from;
    }
    return end;
  }

  /** A counting sort of the choices by group. */
  private listTakers(): void {
    const choices = this.groups.choices;
    const starts = this.starts;
    let at = this.takers.length;
    for (let i = 0; i < at; i++) starts[choices[i]]++;
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    for (let scene = this.seatOf.length - 1; scene >= 0; scene--) {
      while (at > this.groups.starts[scene]) {
        const group = choices[--at];
        starts[group]--;
        this.takers[starts[group]] = scene;
      }
    }
  }
}
