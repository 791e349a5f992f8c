// deno-lint-ignore-file verbatim-module-syntax -- not in AssemblyScript
/// <reference types="../../lib/wasm/types.d.ts" />
import { Groups } from "./groups.ts";
import { NONE, Seating } from "./seating.ts";

/** The level of a seat that this phase has not reached, or has used up. */
const CLOSED = 0;

/**
 * Seats heads along augmenting paths: a head takes a seat, whose holder takes
 * another, and so on to a free one. A seat's level is the fewest moves after
 * which someone takes it, and a path goes up one level with each move.
 */
export class HopcroftKarp {
  private readonly groups: Groups;
  private readonly seating: Seating;
  // By group. Its inner seats are alike, so they share a level and a cursor.
  private readonly exitLevel: Int32Array;
  private readonly innerLevel: Int32Array;
  private readonly nextInner: Int32Array;
  /** The scenes that the breadth-first search has reached. */
  private readonly queue: Int32Array;
  // By depth in a path: the seat that the scene wants, and its next choice.
  private readonly wanted: Int32Array;
  private readonly nextChoice: Int32Array;
  private hasPath: boolean = false;
  /** How many levels a move goes up. */
  private rise: i32 = 1;

  constructor(seating: Seating) {
    const groups = seating.groups;
    const scenes = groups.groupOf.length;
    this.groups = groups;
    this.seating = seating;
    this.exitLevel = new Int32Array(groups.count);
    this.innerLevel = new Int32Array(groups.count);
    this.nextInner = new Int32Array(groups.count);
    this.queue = new Int32Array(scenes);
    this.wanted = new Int32Array(scenes);
    this.nextChoice = new Int32Array(scenes);
  }

  /** Augments along paths that share no seat. If there is none, no head is left. O(M). */
  phase(): void {
    this.rise = 1;
    this.findLevels();
    if (this.hasPath) this.augmentFromEach();
    else this.seating.headCount = 0;
  }

  /** Only for the short cut: with all seats on one level, paths go anywhere. */
  flatPhase(): void {
    this.rise = 0;
    this.exitLevel.fill(1);
    this.innerLevel.fill(1);
    for (let group = 0; group < this.groups.count; group++) {
      this.nextInner[group] = this.groups.inner[group];
    }
    this.augmentFromEach();
  }

  /** Breadth first from every head. It goes on past the nearest free seat. */
  private findLevels(): void {
    const queue = this.queue;
    this.exitLevel.fill(CLOSED);
    this.innerLevel.fill(CLOSED);
    this.hasPath = false;
    let end = this.seating.headCount;
    for (let at = 0; at < end; at++) queue[at] = this.seating.heads[at];
    let at = 0;
    for (let level = 1; at < end; level++) {
      for (const levelEnd = end; at < levelEnd; at++) {
        end = this.reachSeats(queue[at], level, end);
      }
    }
  }

  /** Queues the holders of the new seats that `scene` may take. Returns the new end. */
  private reachSeats(scene: i32, level: i32, end: i32): i32 {
    const groups = this.groups;
    const holder = this.seating.holder;
    const last = groups.starts[scene + 1];
    this.seating.countSteps(scene);
    for (let i = groups.starts[scene]; i < last; i++) {
      const group = groups.choices[i];
      if (this.exitLevel[group] === CLOSED && group !== groups.groupOf[scene]) {
        this.exitLevel[group] = level;
        if (holder[group] === NONE) this.hasPath = true;
        else this.queue[end++] = holder[group];
      }
      if (this.innerLevel[group] !== CLOSED) continue;
      const first = groups.inner[group];
      this.innerLevel[group] = level;
      this.nextInner[group] = first;
      for (let seat = first; seat < groups.inner[group + 1]; seat++) {
        this.queue[end++] = holder[seat];
      }
    }
    return end;
  }

  private augmentFromEach(): void {
    const heads = this.seating.heads;
    let left = 0;
    for (let i = 0; i < this.seating.headCount; i++) {
      if (!this.augmentFrom(heads[i])) heads[left++] = heads[i];
    }
    this.seating.headCount = left;
  }

  /** Depth first, with no recursion, since a path may have n scenes. */
  private augmentFrom(head: i32): boolean {
    const holder = this.seating.holder;
    const wanted = this.wanted;
    let depth = 0;
    let exit = this.enter(head, depth);
    while (exit === NONE) {
      const scene = depth > 0 ? holder[wanted[depth - 1]] : head;
      const seat = this.nextSeat(scene, depth);
      if (seat !== NONE) {
        wanted[depth++] = seat;
        exit = this.enter(holder[seat], depth);
      } else if (depth > 0) depth--;
      else return false;
    }
    // Everyone on the path moves on by one seat.
    this.exitLevel[exit] = CLOSED;
    wanted[depth] = exit;
    for (; depth > 0; depth--) {
      holder[wanted[depth]] = holder[wanted[depth - 1]];
    }
    holder[wanted[0]] = head;
    return true;
  }

  /** Puts `scene` on the path, and returns a free seat for it, or NONE. */
  private enter(scene: i32, depth: i32): i32 {
    this.nextChoice[depth] = this.groups.starts[scene];
    this.seating.countSteps(scene);
    return this.seating.freeExit(scene);
  }

  /** Uses up a seat of the next level that `scene` may take, or returns NONE. */
  private nextSeat(scene: i32, depth: i32): i32 {
    const groups = this.groups;
    const level = 1 + this.rise * depth;
    for (let i = this.nextChoice[depth]; i < groups.starts[scene + 1]; i++) {
      const group = groups.choices[i];
      this.nextChoice[depth] = i;
      if (this.exitLevel[group] === level && group !== groups.groupOf[scene]) {
        this.exitLevel[group] = CLOSED;
        return group;
      }
      if (this.innerLevel[group] !== level) continue;
      if (this.nextInner[group] < groups.inner[group + 1]) {
        return this.nextInner[group]++;
      }
    }
    return NONE;
  }
}
