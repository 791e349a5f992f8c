/// <reference types="../../lib/wasm/types.d.ts" />
import { lastAtMost, sortedIndices } from "./sort.ts";

/**
 * A group is the scenes that share a main colour. After each of them comes a
 * seat, for a scene that has this colour. The one after the group's last scene
 * is its exit, which only a scene of another group may take. The others are its
 * inner seats. The exit of group g is seat g, and the inner seats follow.
 *
 * Scenes and groups are numbered afresh, by rising main colour.
 */
export class Groups {
  count: i32 = 0;
  /** By scene: its index in the input. */
  readonly inputIndex: Int32Array;
  /** By scene. */
  readonly groupOf: Int32Array;
  /** Group g's inner seats are from `inner[g]` up to `inner[g + 1]`. */
  readonly inner: Int32Array;
  /** Scene i's part of `choices` is from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  /** For each scene, the groups in which it may take some seat. */
  readonly choices: Int32Array;
  /** By group. */
  private readonly colour: Int32Array;

  /** Takes the palettes as `arrange` does. O(M log n). */
  constructor(starts: Int32Array, colours: Int32Array) {
    const scenes = starts.length - 1;
    const mains = new Int32Array(scenes);
    for (let i = 0; i < scenes; i++) {
      mains[i] = largest(colours, starts[i], starts[i + 1]);
    }
    this.inputIndex = sortedIndices(mains);
    this.groupOf = new Int32Array(scenes);
    this.inner = new Int32Array(scenes + 1);
    this.starts = new Int32Array(scenes + 1);
    this.choices = new Int32Array(starts[scenes]);
    this.colour = new Int32Array(scenes);
    this.numberGroups(mains);
    this.numberSeats();
    for (let scene = 0; scene < scenes; scene++) {
      const i = this.inputIndex[scene];
      this.listChoices(scene, colours, starts[i], starts[i + 1]);
    }
  }

  private numberGroups(mains: Int32Array): void {
    for (let scene = 0; scene < mains.length; scene++) {
      const main = mains[this.inputIndex[scene]];
      if (scene === 0 || main !== this.colour[this.count - 1]) {
        this.colour[this.count++] = main;
      }
      this.groupOf[scene] = this.count - 1;
    }
  }

  /** Each scene but a group's last is followed by an inner seat. */
  private numberSeats(): void {
    this.inner[0] = this.count;
    for (let scene = 0; scene < this.groupOf.length; scene++) {
      const group = this.groupOf[scene];
      this.inner[group + 1] = this.count + scene - group;
    }
  }

  private listChoices(
    scene: i32,
    colours: Int32Array,
    from: i32,
    to: i32,
  ): void {
    const own = this.groupOf[scene];
    let end = this.starts[scene];
    for (let i = from; i < to; i++) {
      if (colours[i] === this.colour[own]) {
        if (this.inner[own] < this.inner[own + 1]) this.choices[end++] = own;
      } else {
        const group = lastAtMost(this.colour, own, colours[i]);
        if (this.colour[group] === colours[i]) this.choices[end++] = group;
      }
    }
    this.starts[scene + 1] = end;
  }
}

function largest(values: Int32Array, from: i32, to: i32): i32 {
  let most = 0;
  for (let i = from; i < to; i++) most = values[i] > most ? values[i] : most;
  return most;
}
