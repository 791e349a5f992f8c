export const NONE = -1;

/** Scene i has `colours[starts[i]]` up to, but not including, `starts[i + 1]`. */
export interface Palettes {
  readonly starts: Int32Array;
  readonly colours: Int32Array;
}

/**
 * A group is the scenes that share a main colour. Its first scene is its
 * closer, the one set aside to be played last, and also serves as its name.
 */
export interface Groups {
  readonly starts: Int32Array;
  /** For each palette entry, the group with that main colour, or NONE. */
  readonly leaders: Int32Array;
  readonly groupOf: Int32Array;
  /** Links each group into a list that starts at its closer. */
  readonly nextInGroup: Int32Array;
}

/** Expected O(n + sum of m). */
export function groupScenes({ starts, colours }: Palettes): Groups {
  const n = starts.length - 1;
  const table = new ColourTable(n);
  const groupOf = new Int32Array(n);
  const nextInGroup = new Int32Array(n).fill(NONE);
  for (let scene = 0; scene < n; scene++) {
    let main = 0;
    for (let i = starts[scene]; i < starts[scene + 1]; i++) {
      main = Math.max(main, colours[i]);
    }
    const closer = groupOf[scene] = table.add(main, scene);
    if (closer === scene) continue;
    nextInGroup[scene] = nextInGroup[closer];
    nextInGroup[closer] = scene;
  }
  return { starts, leaders: table.findAll(colours), groupOf, nextInGroup };
}

/** Main colour to group, by open addressing: a Map is several times slower. */
class ColourTable {
  #groups: Int32Array;
  #mainOf: Int32Array;
  #shift: number;
  // Random, so that no input is slow every time. Answers do not depend on it.
  #salt = Math.random() * 2 ** 30 | 0;

  constructor(scenes: number) {
    this.#shift = Math.clz32(2 * scenes);
    this.#groups = new Int32Array(2 ** (32 - this.#shift)).fill(NONE);
    this.#mainOf = new Int32Array(scenes);
  }

  /** The group of `colour`, which `scene` founds if there is none yet. */
  add(colour: number, scene: number): number {
    const slot = this.#slotOf(colour);
    if (this.#groups[slot] !== NONE) return this.#groups[slot];
    this.#mainOf[scene] = colour;
    return this.#groups[slot] = scene;
  }

  findAll(colours: Int32Array): Int32Array {
    const found = new Int32Array(colours.length);
    for (let i = 0; i < colours.length; i++) {
      found[i] = this.#groups[this.#slotOf(colours[i])];
    }
    return found;
  }

  #slotOf(colour: number): number {
    const groups = this.#groups;
    const mixed = Math.imul(colour ^ this.#salt, 0x85ebca6b);
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> this.#shift;
    while (groups[slot] !== NONE && this.#mainOf[groups[slot]] !== colour) {
      slot = (slot + 1) & (groups.length - 1);
    }
    return slot;
  }
}
