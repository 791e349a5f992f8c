/// <reference types="../../lib/wasm/types.d.ts" />
import { ColourTable, NONE } from "./colour_table.ts";

/**
 * A group is the scenes that share a main colour. After each of them comes a
 * seat, for a scene that has this colour. The one after the group's last scene
 * is its exit, which only a scene of another group may take. The others are its
 * inner seats. The exit of group g is seat g, and the inner seats follow.
 */
export class Groups {
  readonly count: i32;
  /** By scene. */
  readonly groupOf: Int32Array;
  /** Group g's inner seats are from `inner[g]` up to `inner[g + 1]`. */
  readonly inner: Int32Array;
  /** Scene i's part of `choices` is from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  /** For each scene, the groups in which it may take some seat. */
  readonly choices: Int32Array;
  /** Has done its job. Its arrays are free for use, since new pages cost time. */
  readonly spentTable: ColourTable;

  /** Overwrites `starts` and `colours`. O(n + sum of m), expected. */
  constructor(starts: Int32Array, colours: Int32Array, seed: i32) {
    const groupOf = new Int32Array(starts.length - 1);
    const table = new ColourTable(groupOf.length, seed);
    for (let scene = 0; scene < groupOf.length; scene++) {
      groupOf[scene] = table.add(mainColour(starts, colours, scene));
    }
    this.count = table.size;
    this.groupOf = groupOf;
    this.inner = numberSeats(groupOf, table.size);
    this.starts = starts;
    this.choices = colours;
    this.spentTable = table;
    this.replaceColours(table);
  }

  private replaceColours(table: ColourTable): void {
    const starts = this.starts;
    const choices = this.choices;
    const inner = this.inner;
    let kept = 0;
    let at = 0;
    for (let scene = 0; scene < starts.length - 1; scene++) {
      const own = this.groupOf[scene];
      const main = table.colours[own];
      for (const end = starts[scene + 1]; at < end; at++) {
        const group = choices[at] === main ? own : table.find(choices[at]);
        if (group === NONE) continue;
        if (group !== own || inner[own] < inner[own + 1]) {
          choices[kept++] = group;
        }
      }
      starts[scene + 1] = kept;
    }
  }
}

function mainColour(starts: Int32Array, colours: Int32Array, scene: i32): i32 {
  let main = 0;
  for (let i = starts[scene]; i < starts[scene + 1]; i++) {
    main = colours[i] > main ? colours[i] : main;
  }
  return main;
}

/** A group of s scenes has s - 1 inner seats. */
function numberSeats(groupOf: Int32Array, count: i32): Int32Array {
  const inner = new Int32Array(count + 1);
  inner.fill(-1);
  for (let scene = 0; scene < groupOf.length; scene++) {
    inner[groupOf[scene] + 1]++;
  }
  inner[0] = count;
  for (let group = 0; group < count; group++) {
    inner[group + 1] += inner[group];
  }
  return inner;
}
