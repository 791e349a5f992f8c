/// <reference types="../../lib/wasm/types.d.ts" />

export const NONE = -1;

/**
 * Numbers colours in the order they are added, by linear probing: a Map is
 * several times slower. The hash is simple tabulation over numbers drawn from
 * `seed`, so a call takes O(1) expected time on any colours chosen without
 * knowing it. No result depends on the seed.
 */
export class ColourTable {
  size: i32 = 0;
  /** By number. */
  readonly colours: Int32Array;
  /** A colour's number, or NONE. */
  readonly slots: Int32Array;
  private readonly salt: Int32Array;

  constructor(most: i32, seed: i32) {
    let length = 2;
    while (length < 2 * most) length *= 2;
    this.salt = randomInts(3 * 1024, seed);
    this.slots = new Int32Array(length);
    this.colours = new Int32Array(most);
    this.slots.fill(NONE);
  }

  /** The number of `colour`, which is the next one if the colour is new. */
  add(colour: i32): i32 {
    const slot = this.slotOf(colour);
    if (this.slots[slot] === NONE) {
      this.colours[this.size] = colour;
      this.slots[slot] = this.size++;
    }
    return this.slots[slot];
  }

  /** The number of `colour`, or NONE. */
  find(colour: i32): i32 {
    return this.slots[this.slotOf(colour)];
  }

  private slotOf(colour: i32): i32 {
    const salt = this.salt;
    const slots = this.slots;
    const mask = slots.length - 1;
    const low = salt[colour & 1023];
    const middle = salt[1024 + (colour >> 10 & 1023)];
    let slot = (low ^ middle ^ salt[2048 + (colour >> 20)]) & mask;
    while (slots[slot] !== NONE && this.colours[slots[slot]] !== colour) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}

/** Xorshift, with an addition so that the numbers are not linear in the seed. */
function randomInts(count: i32, seed: i32): Int32Array {
  const ints = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    seed = (seed + 0x61c88647) | 0;
    ints[i] = seed;
  }
  return ints;
}
