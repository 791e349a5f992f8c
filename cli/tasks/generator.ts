// Inputs from the user's generator.
import { plural } from "../../lib/kit/text.ts";
import { cleanText, hashOf, isBlank } from "../io/text.ts";
import type { Helper } from "../helpers/helper.ts";
import type { Input, Test } from "./task.ts";

/** A seed fits a signed 32-bit integer, which is how generators read it. */
const SEEDS = 2 ** 31 - 1;
/** One that is seeded by the clock repeats itself for a second at a time. */
const MOST_REPEATS = 25;
const SAME =
  "keeps giving the same input, whatever its last argument, the seed";
/** Helpers this quick may run beside the program without slowing it much. */
const QUICK_MS = 200;

export class Generator {
  #drawn = 0;
  #seen = new Set<string>();
  #made = 0;
  #last = "";
  #repeats = 0;
  #ahead: Promise<Input> | undefined;

  constructor(
    private helper: Helper,
    private inputOf: (bytes: Uint8Array, subject: string) => Input,
  ) {}

  /** A test for each seed from `first` on, less those that were drawn before. */
  *draw(first: number, looksAhead: boolean): Iterable<Test> {
    const nextSeed = (): number =>
      1 + (Math.max(first, 1) - 1 + this.#drawn) % SEEDS;
    const load = async (): Promise<Input> => {
      const start = performance.now();
      const making = this.#ahead ?? this.#make(nextSeed());
      this.#ahead = undefined;
      this.#drawn++;
      const input = await making;
      if (!looksAhead) return input;
      // The search meets any fault when it asks, and can then save the input.
      await input.pose().catch(() => {});
      if (performance.now() - start < QUICK_MS) {
        this.#ahead = this.#make(nextSeed());
        // A fault is reported when its turn comes.
        this.#ahead.then(({ pose }) => pose()).catch(() => {});
      }
      return input;
    };
    for (;;) {
      const name = `seed ${nextSeed()}`;
      yield { name, group: "generated", source: name, load };
    }
  }

  notes(): string[] {
    const { size } = this.#seen;
    if (this.#made < 2 || 2 * size > this.#made) return [];
    if (size === 1 && this.#made > 2) throw this.helper.fault(SAME);
    const different = plural(size, "different input");
    return [`The generator gave only ${different} for ${this.#made} seeds`];
  }

  async print(seed: number): Promise<Uint8Array> {
    const origin = `seed ${seed}`;
    const run = await this.helper.run(new Uint8Array(0), { seed });
    this.helper.insist(run, origin);
    const bytes = cleanText(run.stdout);
    if (isBlank(bytes)) {
      throw this.helper.fault(`printed nothing for ${origin}`, run);
    }
    return bytes;
  }

  async #make(seed: number): Promise<Input> {
    const origin = `seed ${seed}`;
    const bytes = await this.print(seed);
    if (this.#isStuckOn(hashOf(bytes))) {
      throw this.helper.fault(SAME);
    }
    const input = this.inputOf(bytes, `the input of ${origin}`);
    let posing: ReturnType<Input["pose"]> | undefined;
    return { ...input, origin, pose: () => posing ??= input.pose() };
  }

  #isStuckOn(hash: string): boolean {
    this.#made++;
    this.#seen.add(hash);
    this.#repeats = hash === this.#last ? this.#repeats + 1 : 0;
    this.#last = hash;
    return this.#repeats >= MOST_REPEATS;
  }
}
