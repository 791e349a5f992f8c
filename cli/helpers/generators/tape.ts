// What passes between us and the hooks in a generator: one file of 64-bit numbers,
// which they map into memory. It has a head, and then a place for each draw.
import { readStart } from "../../io/files.ts";
import { overwrite } from "../../io/walk.ts";

/** The random numbers that a generator took, in order. */
export type Draws = BigUint64Array;

export interface TapeRequest {
  /** With this, each of its seeds is replaced by one that this number fixes. */
  readonly seeds?: number;
  /** With this, its draws are ours: `draws`, then a stream with this seed. */
  readonly stream?: number;
  readonly draws?: Draws;
  /** It is stopped if it takes more, which ends a loop that draws for ever. */
  readonly mostDraws?: number;
  /** How many of its draws to report. With none, there is no report. */
  readonly mostReported?: number;
  /** Added to its clock, to see whether it depends on the time. */
  readonly secondsAhead?: number;
}

export interface TapeReport {
  /** Absent if edits to them could give what no seed can, as after a fork. */
  readonly draws?: Draws;
  /** Differs, all but surely, between runs whose engines were seeded differently. */
  readonly fingerprint: bigint;
}

/** We write six numbers of the head, and the hooks write the last three. */
const REQUEST_WORDS = 6;
const HEAD_WORDS = 9;
const WORD_BYTES = 8;

export class Tape {
  constructor(readonly path: string) {}

  write(request: TapeRequest): void {
    const { seeds, stream, mostDraws, mostReported = 0, secondsAhead } =
      request;
    const draws = request.draws?.subarray(0, mostReported) ?? [];
    const head = [
      seeds,
      stream,
      draws.length,
      mostDraws,
      mostReported,
      secondsAhead,
    ];
    const words = new BigUint64Array(HEAD_WORDS + draws.length);
    words.set(head.map((value) => BigInt(value ?? 0)));
    words.set(draws, HEAD_WORDS);
    overwrite(
      this.path,
      new Uint8Array(words.buffer),
      WORD_BYTES * (HEAD_WORDS + mostReported),
    );
  }

  /** Nothing, if it drew nothing that the hooks could see. */
  read(): TapeReport | undefined {
    const [used, fingerprint, isSpoilt] = this.#words(HEAD_WORDS).subarray(
      REQUEST_WORDS,
    );
    if (used === 0n) return undefined;
    const draws = this.#words(HEAD_WORDS + Number(used)).subarray(HEAD_WORDS);
    return { draws: isSpoilt ? undefined : draws, fingerprint };
  }

  #words(count: number): BigUint64Array {
    return new BigUint64Array(readStart(this.path, WORD_BYTES * count).buffer);
  }
}
