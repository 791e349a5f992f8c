// The method and its proof are in docs/dawn.md. This file and those it imports
// are also compiled to solve.wasm, so they keep to the TypeScript that
// lib/compiled.ts describes.
import { Groups, NONE } from "./groups.ts";
import { Matching } from "./matching.ts";

/**
 * The most transitions, followed by an order that has them, with scenes
 * numbered from 1. Scene i has the colours from `starts[i]` up to, but not
 * including, `starts[i + 1]`.
 */
export function arrange(starts: Int32Array, colours: Int32Array): Int32Array {
  const groups = new Groups(starts, colours);
  const matching = new Matching(groups);
  matching.maximise();
  const answer = new Int32Array(groups.scenes + 1);
  answer[0] = groups.scenes - matching.heads;
  const listed = listRuns(matching, answer);
  if (listed < groups.scenes) {
    openLoops(groups.groupOf, matching.follower, answer, listed);
    listRuns(matching, answer);
  }
  return answer;
}

/** Lists the run that each head begins, and returns how many scenes that is. */
function listRuns(matching: Matching, answer: Int32Array): number {
  let listed = 0;
  for (let run = 0; run < matching.heads; run++) {
    for (
      let at = matching.queue[run];
      at !== NONE;
      at = matching.follower[at]
    ) {
      answer[++listed] = at + 1;
    }
  }
  return listed;
}

/**
 * Scenes that no run reaches follow each other in loops, each inside one
 * group. Scenes of a group can trade followers, and a trade with the closer,
 * which is never in a loop, splices the loop into the closer's run.
 */
function openLoops(
  groupOf: Int32Array,
  follower: Int32Array,
  answer: Int32Array,
  listed: number,
): void {
  const inRun = new Uint8Array(follower.length);
  for (let i = 1; i <= listed; i++) inRun[answer[i] - 1] = 1;
  for (let scene = 0; scene < follower.length; scene++) {
    if (inRun[scene]) continue;
    for (let at = scene; !inRun[at]; at = follower[at]) inRun[at] = 1;
    const closer = groupOf[scene], intoLoop = follower[scene];
    follower[scene] = follower[closer];
    follower[closer] = intoLoop;
  }
}
