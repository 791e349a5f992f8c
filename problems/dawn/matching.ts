import { Groups, NONE } from "./groups.ts";

export class Matching {
  /** The scene that each scene leads into, or NONE. */
  readonly follower: Int32Array;
  /** The first `headCount` of these are the scenes that follow no scene. */
  readonly heads: Int32Array;
  headCount: number = 0;
  rounds: number = 0;

  private readonly groups: Groups;
  private readonly closerLevel: Int32Array;
  private readonly groupLevel: Int32Array;
  private readonly untried: Int32Array;
  private readonly queue: Int32Array;
  private readonly pathEntries: Int32Array;

  constructor(groups: Groups) {
    const n = groups.scenes;
    this.groups = groups;
    this.follower = new Int32Array(n).fill(NONE);
    this.heads = new Int32Array(n);
    this.closerLevel = new Int32Array(n);
    this.groupLevel = new Int32Array(n);
    this.untried = new Int32Array(n);
    this.queue = new Int32Array(n + 1);
    this.pathEntries = new Int32Array(n + 1);
    for (let scene = 0; scene < n; scene++) {
      const next = groups.nextInGroup[scene];
      if (next === NONE) this.heads[this.headCount++] = scene;
      else this.follower[next] = scene;
    }
  }

  maximise(): void {
    while (this.measure()) {
      this.rounds++;
      let left = 0;
      for (let i = 0; i < this.headCount; i++) {
        const head = this.heads[i];
        if (!this.findLeader(head)) this.heads[left++] = head;
      }
      this.headCount = left;
    }
  }

  private measure(): boolean {
    const starts = this.groups.starts, leaders = this.groups.leaders;
    const nextInGroup = this.groups.nextInGroup, groupOf = this.groups.groupOf;
    const follower = this.follower, queue = this.queue;
    const closerLevel = this.closerLevel.fill(NONE), groupLevel = this.groupLevel.fill(NONE);
    let end = 0, found = false;
    for (; end < this.headCount; end++) queue[end] = this.heads[end];
    for (let at = 0, level = 0; at < end; level++) {
      for (const levelEnd = end; at < levelEnd; at++) {
        const scene = queue[at], own = groupOf[scene];
        for (let i = starts[scene]; i < starts[scene + 1]; i++) {
          const group = leaders[i];
          if (group === NONE) continue;
          if (group !== own && closerLevel[group] === NONE) {
            closerLevel[group] = level;
            if (follower[group] === NONE) found = true;
            else queue[end++] = follower[group];
          }
          if (groupLevel[group] !== NONE) continue;
          groupLevel[group] = level;
          this.untried[group] = nextInGroup[group];
          for (let y = nextInGroup[group]; y !== NONE; y = nextInGroup[y]) queue[end++] = follower[y];
        }
      }
    }
    return found;
  }

  private findLeader(head: number): boolean {
    const starts = this.groups.starts, leaders = this.groups.leaders;
    const nextInGroup = this.groups.nextInGroup, groupOf = this.groups.groupOf;
    const follower = this.follower, untried = this.untried;
    const pathLeaders = this.queue, pathEntries = this.pathEntries;
    let depth = 0, scene = head, entry = starts[head];
    while (true) {
      let leader = NONE;
      for (; entry < starts[scene + 1]; entry++) {
        const group = leaders[entry];
        if (group === NONE) continue;
        if (group !== groupOf[scene] && this.closerLevel[group] === depth) {
          this.closerLevel[group] = NONE;
          leader = group;
          break;
        }
        if (this.groupLevel[group] === depth && untried[group] !== NONE) {
          leader = untried[group];
          untried[group] = nextInGroup[leader];
          break;
        }
      }
      if (leader !== NONE) {
        pathLeaders[depth] = leader;
        pathEntries[depth++] = entry;
        scene = follower[leader];
        if (scene === NONE) break;
        entry = starts[scene];
      } else {
        if (depth === 0) return false;
        entry = pathEntries[--depth];
        scene = depth === 0 ? head : follower[pathLeaders[depth - 1]];
      }
    }
    for (let d = 0, moved = head; d < depth; d++) {
      const displaced = follower[pathLeaders[d]];
      follower[pathLeaders[d]] = moved;
      moved = displaced;
    }
    return true;
  }
}
