// deno-lint-ignore-file verbatim-module-syntax -- not in AssemblyScript
/// <reference types="../../lib/wasm/types.d.ts" />
import { NONE } from "./colour_table.ts";
import { Groups } from "./groups.ts";

/**
 * Seats scenes along augmenting paths. Each round grows a breadth-first tree
 * from every head, a scene with no seat, at once. A node is a seat, which the
 * scene above it wants, so that its holder must look for another. A tree that
 * finds a free seat has a path.
 */
export class Forest {
  /** By seat: a scene, or NONE. Only exits are ever free. */
  readonly holder: Int32Array;
  /** The search's queue: first the heads, and then the seats claimed. */
  readonly queue: Int32Array;
  heads: i32 = 0;

  private readonly groups: Groups;
  // By place in the queue. A head's root is NONE once it has a seat.
  private readonly parent: Int32Array;
  private readonly root: Int32Array;
  // By group: what the trees have claimed in this round.
  private readonly innerClaimed: Int32Array;
  private readonly exitClaimed: Uint8Array;
  /** The choices looked at in this round. */
  private steps: i32 = 0;

  constructor(groups: Groups) {
    const scenes = groups.groupOf.length;
    this.groups = groups;
    this.holder = groups.spentTable.colours;
    this.queue = new Int32Array(scenes);
    this.parent = new Int32Array(scenes);
    this.root = groups.spentTable.slots;
    this.innerClaimed = new Int32Array(groups.count);
    this.exitClaimed = new Uint8Array(groups.count);
    this.holder.fill(NONE);
    this.seatGreedily();
  }

  /**
   * Returns true once a round finds no path, which proves that there is none.
   * While each round gains at most half as much as the last, the end is near.
   * It gives up when other rounds have cost too much: one tree has then
   * swallowed the graph, and each round would gain a seat or two.
   */
  maximise(): boolean {
    const scenes = this.holder.length;
    const size = scenes + this.groups.starts[scenes];
    let patience = size >> 1;
    let lastGain = 2 * scenes;
    while (patience > 0) {
      const gain = this.round();
      if (gain === 0) return true;
      if (2 * gain > lastGain) patience -= this.steps + (size >> 5);
      lastGain = gain;
    }
    return false;
  }

  /** A group's first scene takes any free exit; its others, its inner seats. */
  private seatGreedily(): void {
    const groups = this.groups;
    let met = 0;
    for (let scene = 0; scene < this.holder.length; scene++) {
      const group = groups.groupOf[scene];
      // Groups are numbered in the order of their first scenes.
      if (group < met) {
        this.holder[groups.inner[group] + this.innerClaimed[group]] = scene;
        this.innerClaimed[group]++;
        continue;
      }
      met++;
      if (groups.starts[scene] === groups.starts[scene + 1]) continue;
      const exit = this.freeExit(scene);
      if (exit === NONE) this.queue[this.heads++] = scene;
      else this.holder[exit] = scene;
    }
  }

  /** Returns how many heads it seats. O(n + sum of m). */
  private round(): i32 {
    const queue = this.queue;
    const root = this.root;
    this.innerClaimed.fill(0);
    this.exitClaimed.fill(0);
    this.steps = 0;
    for (let at = 0; at < this.heads; at++) root[at] = at;
    let end = this.heads;
    for (let at = 0; at < end; at++) {
      if (root[at] !== NONE && root[root[at]] !== NONE) {
        end = this.grow(at, end);
      }
    }
    let left = 0;
    for (let at = 0; at < this.heads; at++) {
      if (root[at] !== NONE) queue[left++] = queue[at];
    }
    const gain = this.heads - left;
    this.heads = left;
    return gain;
  }

  /** Seeks a seat for the scene at `at`, and returns the queue's new end. */
  private grow(at: i32, end: i32): i32 {
    const groups = this.groups;
    const scene = this.sceneAt(at);
    const first = groups.starts[scene];
    const last = groups.starts[scene + 1];
    this.steps += 1 + last - first;
    const exit = this.freeExit(scene);
    if (exit !== NONE) {
      this.augment(at, exit);
      return end;
    }
    for (let i = first; i < last; i++) {
      const group = groups.choices[i];
      if (group !== groups.groupOf[scene] && !this.exitClaimed[group]) {
        this.exitClaimed[group] = 1;
        this.enqueue(end++, group, at);
      }
      // One at a time, so that trees share a large group. The holder that this
      // displaces has the same colour, and will claim the next.
      const seat = groups.inner[group] + this.innerClaimed[group];
      if (seat === groups.inner[group + 1]) continue;
      this.innerClaimed[group]++;
      this.enqueue(end++, seat, at);
    }
    return end;
  }

  private freeExit(scene: i32): i32 {
    const groups = this.groups;
    for (let i = groups.starts[scene]; i < groups.starts[scene + 1]; i++) {
      const exit = groups.choices[i];
      if (this.holder[exit] === NONE && exit !== groups.groupOf[scene]) {
        return exit;
      }
    }
    return NONE;
  }

  private enqueue(at: i32, seat: i32, parent: i32): void {
    this.queue[at] = seat;
    this.parent[at] = parent;
    this.root[at] = this.root[parent];
  }

  /** Each scene from `at` up to the head moves to the seat below it. */
  private augment(at: i32, seat: i32): void {
    this.exitClaimed[seat] = 1;
    for (; at >= this.heads; at = this.parent[at]) {
      this.holder[seat] = this.sceneAt(at);
      seat = this.queue[at];
    }
    this.holder[seat] = this.sceneAt(at);
    this.root[at] = NONE;
  }

  private sceneAt(at: i32): i32 {
    return at < this.heads ? this.queue[at] : this.holder[this.queue[at]];
  }
}
