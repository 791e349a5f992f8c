import type { Reading } from "./cursor.ts";

/** A read that has begun. `yield*` finishes it, and gives its value. */
export type Pending<T> = Iterable<void, T, Uint8Array | null>;

/**
 * One call of the reader. Most have their value at once, and need no `rest`:
 * a generator for each would slow an input of many short tokens.
 */
export class Read<T> implements Pending<T> {
  /** Whether `yield*` has been applied to it. */
  isTaken = false;
  // With these two, it is its own iterator and that iterator's last result.
  readonly done = true;
  readonly value: T;
  /** The name of the field. */
  readonly name: string;
  readonly rest: Reading<T> | undefined;

  constructor(name: string, value: T | undefined, rest?: Reading<T>) {
    this.name = name;
    this.value = value as T;
    this.rest = rest;
  }

  [Symbol.iterator](): Iterator<void, T, Uint8Array | null> {
    this.isTaken = true;
    return this.rest ?? this;
  }

  next(): IteratorReturnResult<T> {
    return this;
  }
}
