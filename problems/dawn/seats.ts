/// <reference types="../../lib/wasm/types.d.ts" />

/** The height of a seat whose holder can never make way. */
export const STUCK = 1 << 29;

/**
 * Who holds each seat, and its height: at most the number of scenes that must
 * move to free it. A group's inner seats are alike, so they are kept as a
 * binary heap, and the first is always a lowest one.
 */
export class Seats {
  /** A scene, or NONE. */
  readonly holder: Int32Array;
  readonly height: Int32Array;

  constructor(holder: Int32Array) {
    this.holder = holder;
    this.height = new Int32Array(holder.length);
  }

  /**
   * Puts `scene` at `seat` with that height, and lets it sink in the heap of
   * the seats from `first` up to `end`. O(log n).
   */
  sink(scene: i32, level: i32, seat: i32, first: i32, end: i32): void {
    const holder = this.holder;
    const height = this.height;
    for (let child = 2 * seat - first + 1; child < end;) {
      if (child + 1 < end && height[child + 1] < height[child]) child++;
      if (height[child] >= level) break;
      holder[seat] = holder[child];
      height[seat] = height[child];
      seat = child;
      child = 2 * seat - first + 1;
    }
    holder[seat] = scene;
    height[seat] = level;
  }

  /** Makes a heap of the seats from `first` up to `end`, in linear time. */
  heapify(first: i32, end: i32): void {
    for (let seat = ((first + end) >> 1) - 1; seat >= first; seat--) {
      this.sink(this.holder[seat], this.height[seat], seat, first, end);
    }
  }
}
