import { type Groups, NONE } from "./groups.ts";

export interface Matching {
  /** The scene that each scene leads into, or NONE. */
  readonly follower: Int32Array;
  /** The scenes that follow no scene. */
  readonly heads: Int32Array;
}

/**
 * Gives as many scenes as possible a leader. A scene may follow any scene whose
 * main colour it has, except the closer of its own group.
 *
 * This is Pothen and Fan's method: rounds of depth-first searches for
 * augmenting paths that share their marks, so a round takes O(n + sum of m).
 */
export function matchFollowers(groups: Groups): Matching {
  const search = new Search(groups);
  let heads = search.chainGroups();
  for (let backwards = false;; backwards = !backwards) {
    const left = search.round(heads, backwards);
    if (left === heads.length) return { follower: search.follower, heads };
    heads = heads.subarray(0, left);
  }
}

class Search {
  readonly follower: Int32Array;
  #groups: Groups;
  /** For each group, the next of its other scenes to try in this round. */
  #untried: Int32Array;
  #closerTried: Uint8Array;
  // The path: its head wants leader 0, whose follower then wants leader 1, ...
  #pathLeaders: Int32Array;
  #pathEntries: Int32Array;

  constructor(groups: Groups) {
    const n = groups.groupOf.length;
    this.#groups = groups;
    this.follower = new Int32Array(n).fill(NONE);
    this.#untried = new Int32Array(n);
    this.#closerTried = new Uint8Array(n);
    this.#pathLeaders = new Int32Array(n + 1);
    this.#pathEntries = new Int32Array(n + 1);
  }

  /** Plays each group as one run, so that only closers lack a follower. */
  chainGroups(): Int32Array {
    const { nextInGroup } = this.#groups;
    const heads = new Int32Array(nextInGroup.length);
    let count = 0;
    for (let scene = 0; scene < nextInGroup.length; scene++) {
      if (nextInGroup[scene] === NONE) heads[count++] = scene;
      else this.follower[nextInGroup[scene]] = scene;
    }
    return heads.subarray(0, count);
  }

  /** Tries every head, packs those that still are, and returns their number. */
  round(heads: Int32Array, backwards: boolean): number {
    this.#untried.set(this.#groups.nextInGroup);
    this.#closerTried.fill(0);
    let left = 0;
    for (let i = 0; i < heads.length; i++) {
      if (!this.#findLeader(heads[i], backwards)) heads[left++] = heads[i];
    }
    return left;
  }

  #findLeader(head: number, backwards: boolean): boolean {
    const { starts, leaders, groupOf, nextInGroup } = this.#groups;
    const follower = this.follower, untried = this.#untried;
    const closerTried = this.#closerTried;
    const pathLeaders = this.#pathLeaders, pathEntries = this.#pathEntries;
    let depth = 0, scene = head, entry = 0;
    for (let isNew = true;;) {
      const first = starts[scene], size = starts[scene + 1] - first;
      const own = groupOf[scene];
      if (isNew) {
        // Look ahead: a closer with no follower ends the path at once.
        for (let i = first; i < first + size; i++) {
          const closer = leaders[i];
          if (closer === NONE || closer === own || follower[closer] !== NONE) continue;
          pathLeaders[depth] = closer;
          for (let d = 0, moved = head; d <= depth; d++) {
            const displaced = follower[pathLeaders[d]];
            follower[pathLeaders[d]] = moved;
            moved = displaced;
          }
          return true;
        }
        entry = 0;
      }
      let leader = NONE;
      for (; entry < size; entry++) {
        const group = leaders[first + (backwards ? size - 1 - entry : entry)];
        if (group === NONE) continue;
        if (group !== own && !closerTried[group]) {
          closerTried[leader = group] = 1;
          break;
        }
        if (untried[group] !== NONE) {
          untried[group] = nextInGroup[leader = untried[group]];
          break;
        }
      }
      isNew = leader !== NONE;
      if (isNew) {
        pathLeaders[depth] = leader;
        pathEntries[depth++] = entry;
        scene = follower[leader];
      } else {
        if (depth === 0) return false;
        entry = pathEntries[--depth];
        scene = depth === 0 ? head : follower[pathLeaders[depth - 1]];
      }
    }
  }
}
