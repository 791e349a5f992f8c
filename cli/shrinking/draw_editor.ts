// Holds the draws that are being shrunk, and learns which of them are sizes.
import type { Random } from "../../lib/kit/random.ts";
import { BUDGET, timer } from "../io/budget.ts";
import { countTokens } from "../io/text.ts";
import type { Attempt, Editor } from "./reducer.ts";

/** Most sizes are drawn first, and so stay in their places when items go. */
export const FIRST_DRAWS = 5;
/** An input this short is worth fewer tries, and only until a user would wait. */
export const SHORT_TOKENS = 20;

export interface Printed {
  readonly bytes: Uint8Array;
  /** The random numbers that the generator took for it, in order. */
  readonly draws: BigUint64Array;
}

/** Past the end of `draws` come those of a seeded stream. Nothing is a refusal. */
export type Generate = (
  request: { draws: BigUint64Array; stream: number; mostDraws: number },
) => Promise<Printed | undefined>;

/** The draws behind an input, and what gives the input for others. */
export interface Drawn {
  readonly draws: BigUint64Array;
  readonly generate: Generate;
}

/** A draw that decides how many others there are. */
export interface SizeDraw {
  readonly at: number;
  /** It is scaled to its range, and not taken as a remainder. */
  readonly isShare: boolean;
  /** How many draws one more item takes, if that could be measured. */
  readonly drawsPerItem?: number;
}

export class DrawEditor implements Editor {
  reducer = "";
  /** Only fewer tokens, or a new size, give the reducers something new. */
  changes = 0;
  sizes: SizeDraw[] = [];
  /** Those of the current input. */
  tokens: number;
  /** How many of the first draws have been looked at since the last cut. */
  #probed = 0;
  #isTimeUp: () => boolean;
  #isUserWaiting = timer(BUDGET.shortDraws);

  constructor(
    public current: Printed,
    private generate: Generate,
    private attempt: Attempt<Printed>,
    readonly random: Random,
    /** How long it may look for cuts. */
    seconds: number,
  ) {
    this.#isTimeUp = timer(seconds);
    this.tokens = countTokens(current.bytes);
  }

  get wantsMore(): boolean {
    const isGoodEnough = this.tokens <= SHORT_TOKENS && this.#isUserWaiting();
    return !isGoodEnough && !this.#isTimeUp();
  }

  get draws(): BigUint64Array {
    return this.current.draws;
  }

  isSize(at: number): boolean {
    return this.sizes.some((size) => size.at === at);
  }

  /** Sets each of the first `count` draws to 2 and to 3, and counts what follows. */
  async findSizes(count: number): Promise<void> {
    while (this.#probed < Math.min(count, this.draws.length)) {
      const { draws } = this;
      const at = this.#probed++;
      if (this.isSize(at)) continue;
      const two = await this.try(draws.with(at, 2n), true);
      const three = await this.try(draws.with(at, 3n), true);
      const isSame = two === draws.length && three === draws.length;
      if (isSame || at >= this.draws.length) continue;
      const step = three! - two!;
      this.sizes.push({
        at,
        isShare: step === 0,
        drawsPerItem: step > 0 ? step : undefined,
      });
      this.changes++;
    }
  }

  /** Returns how many draws the generator took, unless it refused these. */
  async try(
    draws: BigUint64Array,
    isProbe = false,
  ): Promise<number | undefined> {
    const stream = isProbe ? 1 : this.random.int(1, 2 ** 30);
    // Room for a generator that draws again until a value is new.
    const mostDraws = 4 * this.draws.length + 1000;
    const printed = await this.generate({ draws, stream, mostDraws });
    // To offer the current input costs no run, but lets time run out.
    const status = await this.attempt(this.reducer, printed ?? this.current);
    if (printed && status === "fails") this.#accept(printed);
    return printed?.draws.length;
  }

  #accept(printed: Printed): void {
    const tokens = countTokens(printed.bytes);
    const isCut = tokens < this.tokens ||
      printed.draws.length < this.draws.length;
    this.current = printed;
    this.tokens = tokens;
    if (!isCut) return;
    this.changes++;
    this.#probed = 0;
    const end = Math.min(FIRST_DRAWS, printed.draws.length);
    this.sizes = this.sizes.filter(({ at }) => at < end);
  }
}
