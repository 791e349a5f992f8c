/** Stands for a word that the scanner leaves to the reader. */
export const UNSCANNED = -(2 ** 31);

/** The words of one window of text. The next scan overwrites the arrays. */
export interface Words {
  /**
   * Each word's value. It is UNSCANNED unless the word has at most 16 digits,
   * is below 2^31 in size, is not -0, and has a space after it in the window.
   */
  readonly values: Int32Array;
  /** The offset just past each word. */
  readonly ends: Int32Array;
  readonly lineBreaks: number;
  /** The offset just past the last LF or CR, or 0 if there is none. */
  readonly lineStart: number;
}

/** Integers from `min` to `max`, both included. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** Lists laid end to end. */
export interface Lists {
  /** The running total of the sizes. */
  readonly ends: Int32Array;
  readonly items: Int32Array;
}
