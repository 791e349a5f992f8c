// deno-lint-ignore-file verbatim-module-syntax -- not in AssemblyScript
/// <reference types="../../lib/wasm/types.d.ts" />
import { Groups } from "./groups.ts";
import { NONE, Seating } from "./seating.ts";
import { Seats, STUCK } from "./seats.ts";

/**
 * Makes every height exact, by a breadth-first search backwards from the free
 * seats. Without it, scenes that have no chance would displace each other for
 * O(n) rounds before they gave up. A node of the search is group g's exit,
 * numbered g, or all its inner seats, numbered `groups.count + g`.
 */
export class Relabeller {
  private readonly groups: Groups;
  private readonly seating: Seating;
  private readonly seats: Seats;
  /** Group g's part of `takers` is from `starts[g]` up to `starts[g + 1]`. */
  private readonly starts: Int32Array;
  /** `choices` reversed: for each group, the scenes that may sit in it. */
  private readonly takers: Int32Array;
  /** By scene: where it sits, or NONE. */
  private readonly nodeOf: Int32Array;
  /** By scene: the new height of its seat, and STUCK until it is reached. */
  private readonly heightOf: Int32Array;
  private readonly queue: Int32Array;
  private readonly isQueued: Uint8Array;

  constructor(seating: Seating, seats: Seats) {
    const groups = seating.groups;
    const scenes = groups.groupOf.length;
    this.groups = groups;
    this.seating = seating;
    this.seats = seats;
    this.starts = new Int32Array(groups.count + 1);
    this.takers = new Int32Array(groups.starts[scenes]);
    this.nodeOf = new Int32Array(scenes);
    this.heightOf = new Int32Array(scenes);
    this.queue = new Int32Array(scenes);
    this.isQueued = new Uint8Array(2 * groups.count);
    this.listTakers();
  }

  /** O(M). */
  relabel(): void {
    const holder = this.seats.holder;
    const height = this.seats.height;
    const inner = this.groups.inner;
    let end = this.begin();
    let at = 0;
    for (let level = 1; at < end; level++) {
      for (const levelEnd = end; at < levelEnd; at++) {
        end = this.visit(this.queue[at], level, end);
      }
    }
    for (let seat = 0; seat < holder.length; seat++) {
      height[seat] = holder[seat] === NONE ? 0 : this.heightOf[holder[seat]];
    }
    for (let group = 0; group < this.groups.count; group++) {
      this.seats.heapify(inner[group], inner[group + 1]);
    }
  }

  /** Notes where each scene sits, queues the free exits and counts them. */
  private begin(): i32 {
    const holder = this.seats.holder;
    const inner = this.groups.inner;
    const count = this.groups.count;
    let end = 0;
    this.nodeOf.fill(NONE);
    this.heightOf.fill(STUCK);
    this.isQueued.fill(0);
    this.seating.steps += holder.length;
    for (let group = 0; group < count; group++) {
      if (holder[group] === NONE) this.queue[end++] = group;
      else this.nodeOf[holder[group]] = group;
      for (let seat = inner[group]; seat < inner[group + 1]; seat++) {
        this.nodeOf[holder[seat]] = count + group;
      }
    }
    return end;
  }

  /** Reaches the scenes that could move to `node`, and returns the new end. */
  private visit(node: i32, level: i32, end: i32): i32 {
    const heightOf = this.heightOf;
    const isExit = node < this.groups.count;
    const group = isExit ? node : node - this.groups.count;
    this.seating.steps += 1 + this.starts[group + 1] - this.starts[group];
    for (let i = this.starts[group]; i < this.starts[group + 1]; i++) {
      const scene = this.takers[i];
      if (heightOf[scene] !== STUCK) continue;
      const from = this.nodeOf[scene];
      if (from === NONE || from === node) continue;
      if (isExit && this.groups.groupOf[scene] === group) continue;
      heightOf[scene] = level;
      if (this.isQueued[from]) continue;
      this.isQueued[from] = 1;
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
    for (let scene = this.nodeOf.length - 1; scene >= 0; scene--) {
      while (at > this.groups.starts[scene]) {
        const group = choices[--at];
        starts[group]--;
        this.takers[starts[group]] = scene;
      }
    }
  }
}
