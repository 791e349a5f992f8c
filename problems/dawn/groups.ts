export const NONE = -1;

/**
 * A group is the scenes that share a main colour. Its first scene is its
 * closer, the one set aside to be played last, and also serves as its name.
 */
export class Groups {
  readonly scenes: number;
  readonly groupOf: Int32Array;
  /** Links each group into a list that starts at its closer. */
  readonly nextInGroup: Int32Array;
  /** Scene i's part of `leaders` is from `starts[i]` to `starts[i + 1]`. */
  readonly starts: Int32Array;
  /** For each palette entry, the group with that main colour, or NONE. */
  readonly leaders: Int32Array;

  /** Expected O(n + sum of m). */
  constructor(starts: Int32Array, colours: Int32Array) {
    const scenes = starts.length - 1;
    const table = new ColourTable(scenes);
    const groupOf = new Int32Array(scenes);
    const nextInGroup = new Int32Array(scenes).fill(NONE);
    for (let scene = 0; scene < scenes; scene++) {
      let main = 0;
      for (let i = starts[scene]; i < starts[scene + 1]; i++) {
        main = Math.max(main, colours[i]);
      }
      const closer = table.add(main, scene);
      groupOf[scene] = closer;
      if (closer === scene) continue;
      nextInGroup[scene] = nextInGroup[closer];
      nextInGroup[closer] = scene;
    }
    const leaders = new Int32Array(colours.length);
    for (let i = 0; i < leaders.length; i++) {
      leaders[i] = table.find(colours[i]);
    }
    this.scenes = scenes;
    this.groupOf = groupOf;
    this.nextInGroup = nextInGroup;
    this.starts = starts;
    this.leaders = leaders;
  }
}

/** Main colour to group, by open addressing: a Map is several times slower. */
class ColourTable {
  private readonly shift: number;
  private readonly groups: Int32Array;
  private readonly mainOf: Int32Array;

  constructor(scenes: number) {
    const shift = Math.clz32(2 * scenes);
    this.shift = shift;
    this.groups = new Int32Array(1 << (32 - shift)).fill(NONE);
    this.mainOf = new Int32Array(scenes);
  }

  /** The group of `colour`, which `scene` founds if there is none yet. */
  add(colour: number, scene: number): number {
    const slot = this.slotOf(colour);
    this.mainOf[scene] = colour;
    if (this.groups[slot] === NONE) this.groups[slot] = scene;
    return this.groups[slot];
  }

  find(colour: number): number {
    return this.groups[this.slotOf(colour)];
  }

  private slotOf(colour: number): number {
    const groups = this.groups;
    // Two rounds of mixing, so that evenly spaced colours do not crowd.
    const mixed = Math.imul(colour, 0x2c1b3c6d);
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x297a2d39) >>> this.shift;
    while (groups[slot] !== NONE && this.mainOf[groups[slot]] !== colour) {
      slot = (slot + 1) & (groups.length - 1);
    }
    return slot;
  }
}
