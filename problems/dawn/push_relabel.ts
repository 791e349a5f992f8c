// deno-lint-ignore-file verbatim-module-syntax -- not in AssemblyScript
/// <reference types="../../lib/wasm/types.d.ts" />
import { min } from "../../lib/wasm/min.ts";
import { Groups } from "./groups.ts";
import { Relabeller } from "./relabel.ts";
import { NONE, Seating } from "./seating.ts";
import { Seats, STUCK } from "./seats.ts";

/** A pass pushes for this share of M steps. The figure is from the benchmark. */
const PUSHING_SHARE: f64 = 0.75;

/**
 * Improves a seating by push-relabel. A head takes the lowest seat that it may,
 * and whoever sat there becomes a head.
 */
export class PushRelabel {
  private readonly groups: Groups;
  private readonly seating: Seating;
  private readonly seats: Seats;
  private readonly relabeller: Relabeller;

  constructor(seating: Seating) {
    const seats = new Seats(seating.holder);
    this.groups = seating.groups;
    this.seating = seating;
    this.seats = seats;
    this.relabeller = new Relabeller(seating, seats);
  }

  /** Makes the heights exact, and pushes until they are stale. O(M log n). */
  pass(): void {
    const seating = this.seating;
    const scenes = seating.holder.length;
    const size = scenes + this.groups.starts[scenes];
    this.relabeller.relabel();
    const enough = seating.steps + PUSHING_SHARE * size;
    while (seating.headCount > 0 && seating.steps <= enough) this.pushHeads();
  }

  /** Whoever loses a seat is a head in the next round. */
  private pushHeads(): void {
    const seating = this.seating;
    let left = 0;
    for (let i = 0; i < seating.headCount; i++) {
      seating.countSteps(seating.heads[i]);
      const displaced = this.push(seating.heads[i]);
      if (displaced !== NONE) seating.heads[left++] = displaced;
    }
    seating.headCount = left;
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
