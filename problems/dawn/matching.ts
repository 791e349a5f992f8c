import { type Groups, NONE } from "./groups.ts";

/**
 * Gives as many scenes as possible a leader. A scene may follow any scene whose
 * main colour it has, except the closer of its own group.
 *
 * Each round grows a breadth-first tree from every head at once. A node is a
 * leader, which the scene above it wants, so that its follower must look for
 * another. A tree that finds a leader with no follower has an augmenting path.
 */
export class Matching {
  /** The scene that each scene leads into, or NONE. */
  readonly follower: Int32Array;
  /** The search's queue. It starts with the heads, which follow no scene. */
  readonly queue: Int32Array;
  heads: number = 0;

  private readonly groups: Groups;
  // By place in the queue. A head's root is NONE once it has a leader.
  private readonly parent: Int32Array;
  private readonly root: Int32Array;
  // By group: the leaders that no tree has claimed in this round.
  private readonly nextUnclaimed: Int32Array;
  private readonly closerClaimed: Uint8Array;

  /** Plays each group as one run. From then on only closers lack followers. */
  constructor(groups: Groups) {
    const n = groups.scenes;
    this.groups = groups;
    this.follower = new Int32Array(n).fill(NONE);
    this.queue = new Int32Array(n);
    this.parent = new Int32Array(n);
    this.root = new Int32Array(n);
    this.nextUnclaimed = new Int32Array(n);
    this.closerClaimed = new Uint8Array(n);
    for (let scene = 0; scene < n; scene++) {
      const next = groups.nextInGroup[scene];
      if (next === NONE) this.queue[this.heads++] = scene;
      else this.follower[next] = scene;
    }
  }

  /** A round that finds no path proves that there is none. */
  maximise(): void {
    for (let before = NONE; before !== this.heads;) {
      before = this.heads;
      this.round();
    }
  }

  /** O(n + sum of m). */
  private round(): void {
    const queue = this.queue, root = this.root;
    const nextInGroup = this.groups.nextInGroup;
    for (let i = 0; i < queue.length; i++) {
      this.nextUnclaimed[i] = nextInGroup[i];
    }
    this.closerClaimed.fill(0);
    for (let at = 0; at < this.heads; at++) root[at] = at;
    for (let at = 0, end = this.heads; at < end; at++) {
      if (root[at] !== NONE && root[root[at]] !== NONE) {
        end = this.grow(at, end);
      }
    }
    let left = 0;
    for (let at = 0; at < this.heads; at++) {
      if (root[at] !== NONE) queue[left++] = queue[at];
    }
    this.heads = left;
  }

  /** Seeks a leader for the scene at `at`, and returns the queue's new end. */
  private grow(at: number, end: number): number {
    const groups = this.groups, leaders = groups.leaders;
    const scene = this.sceneAt(at), own = groups.groupOf[scene];
    const first = groups.starts[scene], last = groups.starts[scene + 1];
    for (let i = first; i < last; i++) {
      const closer = leaders[i];
      if (closer !== NONE && closer !== own && this.follower[closer] === NONE) {
        this.augment(at, closer);
        return end;
      }
    }
    for (let i = first; i < last; i++) {
      const group = leaders[i];
      if (group === NONE) continue;
      if (group !== own && !this.closerClaimed[group]) {
        this.closerClaimed[group] = 1;
        this.enqueue(end++, group, at);
      }
      // One at a time, so that trees share a large group. The follower that
      // this displaces has the same colour, and will claim the next.
      const leader = this.nextUnclaimed[group];
      if (leader === NONE) continue;
      this.nextUnclaimed[group] = groups.nextInGroup[leader];
      this.enqueue(end++, leader, at);
    }
    return end;
  }

  private enqueue(at: number, leader: number, parent: number): void {
    this.queue[at] = leader;
    this.parent[at] = parent;
    this.root[at] = this.root[parent];
  }

  /** Each scene from `at` up to the head moves to the leader below it. */
  private augment(at: number, leader: number): void {
    this.closerClaimed[leader] = 1;
    for (; at >= this.heads; at = this.parent[at]) {
      this.follower[leader] = this.sceneAt(at);
      leader = this.queue[at];
    }
    this.follower[leader] = this.sceneAt(at);
    this.root[at] = NONE;
  }

  private sceneAt(at: number): number {
    return at < this.heads ? this.queue[at] : this.follower[this.queue[at]];
  }
}
