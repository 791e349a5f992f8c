// What passes between us and the hooks in a generator: two files of 64-bit numbers.
import { join } from "@std/path";

/** The random numbers that a generator took, in order. */
export type Draws = BigUint64Array;

export interface TapeRequest {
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
  readonly draws: Draws;
  /** Differs, all but surely, between runs whose engines were seeded differently. */
  readonly fingerprint: bigint;
}

export class Tape {
  /** Where the hooks find the files, and the folder that they should read from. */
  readonly env: Record<string, string>;

  constructor(folder: string) {
    this.env = {
      UPSOLVE_REQUEST: join(folder, "request"),
      UPSOLVE_REPORT: join(folder, "report"),
      UPSOLVE_FOLDER: Deno.cwd(),
      // Or the order of a set of strings would change from run to run.
      PYTHONHASHSEED: "0",
    };
  }

  /** The hooks read the five numbers of the head in this order. */
  write(
    { stream, draws, mostDraws, mostReported, secondsAhead }: TapeRequest,
  ): void {
    const head = [
      +(stream !== undefined),
      stream,
      mostDraws,
      mostReported,
      secondsAhead,
    ];
    const words = new BigUint64Array(head.length + (draws?.length ?? 0));
    words.set(head.map((value) => BigInt(value ?? 0)));
    if (draws) words.set(draws, head.length);
    Deno.writeFileSync(this.env.UPSOLVE_REQUEST, new Uint8Array(words.buffer));
    if (mostReported) {
      Deno.writeFileSync(this.env.UPSOLVE_REPORT, new Uint8Array(0));
    }
  }

  /** Nothing, if it drew nothing that the hooks could see. */
  read(): TapeReport | undefined {
    const { buffer, byteOffset, length } = Deno.readFileSync(
      this.env.UPSOLVE_REPORT,
    );
    const words = new BigUint64Array(buffer, byteOffset, length >> 3);
    if (words.length < 2) return undefined;
    return { draws: words.subarray(0, -1), fingerprint: words.at(-1)! };
  }
}
