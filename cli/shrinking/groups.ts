/** Items that are joined into groups, each of which has one item as its root. */
export class Groups {
  #above: Int32Array;

  constructor(length: number) {
    this.#above = new Int32Array(length).map((_, item) => item);
  }

  rootOf(item: number): number {
    const above = this.#above;
    while (above[item] !== item) item = above[item] = above[above[item]];
    return item;
  }

  /** The root of `other` becomes the root of both. */
  join(item: number, other: number): void {
    this.#above[this.rootOf(item)] = this.rootOf(other);
  }
}
