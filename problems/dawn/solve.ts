/// <reference types="../../lib/wasm/types.d.ts" />
// README.md has the method and its proof. The script runs this file and its
// imports compiled, as solve.wasm: after an edit, run `deno task wasm`.
import { Groups } from "./groups.ts";
import { HopcroftKarp } from "./hopcroft_karp.ts";
import { NONE, Seating } from "./seating.ts";
import { takeShortCut } from "./short_cut.ts";

export { writeValueAndRow } from "./write.ts";

/**
 * The most transitions, followed by an order that has them, with scenes
 * numbered from 1. Scene i has the colours from `starts[i]` up to, but not
 * including, `starts[i + 1]`.
 */
export function arrange(starts: Int32Array, colours: Int32Array): Int32Array {
  const groups = new Groups(starts, colours);
  return listRuns(groups, bestSeating(groups).holder);
}

/** A maximum matching. O(M sqrt n). */
export function bestSeating(groups: Groups): Seating {
  const seating = new Seating(groups);
  const paths = new HopcroftKarp(seating);
  // Only for speed. Without this line, the answer and the bound are the same.
  takeShortCut(seating, paths);
  while (seating.headCount > 0) paths.phase();
  return seating;
}

/** Each scene with no seat begins a run, which goes on from seat to seat. */
function listRuns(groups: Groups, holder: Int32Array): Int32Array {
  const inner = groups.inner;
  const isSeated = new Uint8Array(holder.length);
  let transitions = 0;
  for (let seat = 0; seat < holder.length; seat++) {
    if (holder[seat] === NONE) continue;
    isSeated[holder[seat]] = 1;
    transitions++;
  }
  putOwnScenesFirst(groups, holder);
  const answer = new Int32Array(1 + holder.length);
  const played = new Int32Array(groups.count);
  answer[0] = transitions;
  let listed = 0;
  for (let head = 0; head < holder.length; head++) {
    if (isSeated[head]) continue;
    for (let scene = head; scene !== NONE;) {
      answer[++listed] = groups.inputIndex[scene] + 1;
      const group = groups.groupOf[scene];
      const seat = inner[group] + played[group];
      played[group]++;
      scene = seat < inner[group + 1] ? holder[seat] : holder[group];
    }
  }
  return answer;
}

/** So that the first run to reach a group plays all that it seats of its own. */
function putOwnScenesFirst(groups: Groups, holder: Int32Array): void {
  const inner = groups.inner;
  for (let group = 0; group < groups.count; group++) {
    let front = inner[group];
    for (let seat = front; seat < inner[group + 1]; seat++) {
      const scene = holder[seat];
      if (groups.groupOf[scene] !== group) continue;
      holder[seat] = holder[front];
      holder[front++] = scene;
    }
  }
}
