// The method and its proof are in docs/dawn.md.
import { type Groups, groupScenes, NONE, type Palettes } from "./groups.ts";
import { matchFollowers } from "./matching.ts";

export interface Arrangement {
  readonly transitions: number;
  /** Scene indices, from 0. */
  readonly order: Int32Array;
}

/** An order of the scenes with the most transitions. */
export function arrange(palettes: Palettes): Arrangement {
  const groups = groupScenes(palettes);
  const { follower, heads } = matchFollowers(groups);
  const order = new Int32Array(follower.length);
  const listed = listRuns(follower, heads, order);
  if (listed < order.length) {
    openLoops(groups, follower, order.subarray(0, listed));
    listRuns(follower, heads, order);
  }
  return { transitions: order.length - heads.length, order };
}

/** Lists the run that each head begins, and returns the number of scenes. */
function listRuns(
  follower: Int32Array,
  heads: Int32Array,
  order: Int32Array,
): number {
  let count = 0;
  for (let run = 0; run < heads.length; run++) {
    for (let scene = heads[run]; scene !== NONE; scene = follower[scene]) {
      order[count++] = scene;
    }
  }
  return count;
}

/**
 * Scenes that no run reaches follow each other in loops, each inside one
 * group. Scenes of a group can trade followers, and a trade with the closer,
 * which is never in a loop, splices the loop into the closer's run.
 */
function openLoops(
  { groupOf }: Groups,
  follower: Int32Array,
  listed: Int32Array,
): void {
  const inRun = new Uint8Array(follower.length);
  for (let i = 0; i < listed.length; i++) inRun[listed[i]] = 1;
  for (let scene = 0; scene < follower.length; scene++) {
    if (inRun[scene]) continue;
    for (let at = scene; !inRun[at]; at = follower[at]) inRun[at] = 1;
    const closer = groupOf[scene], intoLoop = follower[scene];
    follower[scene] = follower[closer];
    follower[closer] = intoLoop;
  }
}
