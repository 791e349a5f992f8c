// deno-lint-ignore-file verbatim-module-syntax -- not in AssemblyScript
/// <reference types="../../lib/wasm/types.d.ts" />
import { min } from "../../lib/wasm/min.ts";
import { NONE } from "./colour_table.ts";
import { Groups } from "./groups.ts";
import { Relabeller } from "./relabel.ts";
import { Seats, STUCK } from "./seats.ts";

/**
 * Finishes a seating by push-relabel. A scene with no seat takes the lowest one
 * that it may, and whoever sat there goes to the queue.
 */
export class PushRelabel {
  private readonly groups: Groups;
  private readonly seats: Seats;
  private readonly queue: Int32Array;
  private waiting: i32;

  /** `queue` starts with the `waiting` scenes that have no seat in `holder`. */
  constructor(
    groups: Groups,
    holder: Int32Array,
    queue: Int32Array,
    waiting: i32,
  ) {
    this.groups = groups;
    this.seats = new Seats(holder);
    this.queue = queue;
    this.waiting = waiting;
  }

  maximise(): void {
    const relabeller = new Relabeller(this.groups, this.seats);
    const scenes = this.queue.length;
    const stepsApart = (scenes + this.groups.starts[scenes]) >> 2;
    while (this.waiting > 0) {
      relabeller.relabel();
      for (let steps = 0; steps <= stepsApart && this.waiting > 0;) {
        steps += this.round();
      }
    }
  }

  /** Pushes each waiting scene once, and returns the steps that took. */
  private round(): i32 {
    const queue = this.queue;
    const starts = this.groups.starts;
    let steps = 0;
    let left = 0;
    for (let i = 0; i < this.waiting; i++) {
      const scene = queue[i];
      steps += 1 + starts[scene + 1] - starts[scene];
      const displaced = this.push(scene);
      if (displaced !== NONE) queue[left++] = displaced;
    }
    this.waiting = left;
    return steps;
  }

  /**
   * Gives `scene` its lowest seat and returns who had it. If every choice is
   * stuck, the scene stays without a seat for good.
   */
  private push(scene: i32): i32 {
    const groups = this.groups;
    const inner = groups.inner;
    const height = this.seats.height;
    const own = groups.groupOf[scene];
    let bestGroup = NONE;
    let bestSeat = NONE;
    let lowest = STUCK;
    let second = STUCK;
    for (let i = groups.starts[scene]; i < groups.starts[scene + 1]; i++) {
      const group = groups.choices[i];
      const first = inner[group];
      const exitLevel = group === own ? STUCK : height[group];
      const innerLevel = first < inner[group + 1] ? height[first] : STUCK;
      const level = min(exitLevel, innerLevel);
      second = min(second, exitLevel + innerLevel - level);
      second = min(second, level < lowest ? lowest : level);
      if (level >= lowest) continue;
      lowest = level;
      bestGroup = group;
      bestSeat = level === exitLevel ? group : first;
    }
    if (lowest === STUCK) return NONE;
    const displaced = this.seats.holder[bestSeat];
    const end = bestSeat === bestGroup ? bestSeat + 1 : inner[bestGroup + 1];
    // To make way, the scene would have to take its second choice.
    this.seats.sink(scene, min(second + 1, STUCK), bestSeat, bestSeat, end);
    return displaced;
  }
}
