import type { Reading } from "./cursor.ts";

/** A read that has begun. `yield*` finishes it, and gives its value. */
export type Pending<T> = Iterable<void, T, Uint8Array | null>;

/**
 * The one read that has begun. An object for each token would slow a long
 * input, so this one serves them all, and makes sure that each is finished
 * before the next begins.
 */
export class CurrentRead {
  // With these two, it is its own iterator and that iterator's last result.
  readonly done = true;
  value: unknown;
  /** The field that is waiting for its `yield*`. */
  #name: string | undefined;
  #rest: Reading<unknown> | undefined;

  /** Begins a read that has its value already. */
  ready<T>(name: string, value: T): Pending<T> {
    this.checkFinished();
    this.#name = name;
    this.#rest = undefined;
    this.value = value;
    return this as Pending<T>;
  }

  /** Begins a read that `rest` finishes, perhaps after more input has come. */
  later<T>(name: string, rest: Reading<T>): Pending<T> {
    this.checkFinished();
    this.#name = name;
    this.#rest = rest;
    return this as Pending<T>;
  }

  /** Unchecked, a missing `yield*` would pass a sample and fail a large input. */
  checkFinished(): void {
    if (this.#name === undefined) return;
    throw new Error(
      `The format reads ${this.#name} with no \`yield*\`. ` +
        "Write `yield*` before each call that reads tokens",
    );
  }

  [Symbol.iterator](): Iterator<void, unknown, Uint8Array | null> {
    if (this.#name === undefined) {
      throw new Error("The format applies `yield*` twice to one read");
    }
    this.#name = undefined;
    return this.#rest ?? this;
  }

  next(): IteratorReturnResult<unknown> {
    return this;
  }
}
