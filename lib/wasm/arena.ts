/** Where the arrays that a solver is given come from. */
export interface Arena {
  /** Takes back every array given out, and every result, to use them again. */
  clear(): void;
  /** An array whose contents are not yet set. */
  ints(length: number): Int32Array;
  /** An array whose contents are not yet set. */
  bytes(length: number): Uint8Array;
}

/** Ordinary arrays, which last. */
export const plainArena: Arena = {
  clear: () => {},
  ints: (length) => new Int32Array(length),
  bytes: (length) => new Uint8Array(length),
};
