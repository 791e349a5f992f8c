// The endless tests that a generator gives, and what to say if they repeat.
import { plural } from "../../../lib/kit/text.ts";
import type { Generator } from "../../helpers/generators/generator.ts";
import { hashOf } from "../../io/text.ts";
import type { Input, Test } from "../task.ts";
import type { Inputs } from "./edits.ts";

/** A seed fits a signed 32-bit integer, which is how generators read it. */
const SEEDS = 2 ** 31 - 1;
/** One that is seeded by the clock repeats itself for a second at a time. */
const MOST_REPEATS = 25;
const SEEDING =
  "Seed it from its last argument, and not from a constant or the clock.";
/** Helpers this quick may run beside the program without slowing it much. */
const QUICK_MS = 200;

export class GeneratedTests {
  #taken = 0;
  #made = 0;
  #seen = new Set<string>();
  #last = "";
  #repeats = 0;
  #ahead: Promise<Input> | undefined;

  constructor(private generator: Generator, private inputs: Inputs) {}

  /** A test for each seed from `first` on, less those that were taken before. */
  *from(first: number, looksAhead: boolean): Iterable<Test> {
    const nextSeed = (): number =>
      1 + (Math.max(first, 1) - 1 + this.#taken) % SEEDS;
    const load = async (): Promise<Input> => {
      const start = performance.now();
      const making = this.#ahead ?? this.#make(nextSeed());
      this.#ahead = undefined;
      this.#taken++;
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

  /** For a pass. It throws if there was only one input. */
  notes(): string[] {
    const { size } = this.#seen;
    if (this.#made < 2 || 2 * size > this.#made) return [];
    if (size === 1 && this.#made > 2) throw this.#stuck();
    return [
      `The generator gave only ${
        plural(size, "different input")
      } for ${this.#made} seeds`,
      ...this.generator.isRepeatable ? [] : [SEEDING],
    ];
  }

  async #make(seed: number): Promise<Input> {
    const bytes = await this.generator.print(seed);
    const hash = hashOf(bytes);
    this.#made++;
    this.#seen.add(hash);
    this.#repeats = hash === this.#last ? this.#repeats + 1 : 0;
    this.#last = hash;
    if (this.#repeats >= MOST_REPEATS) throw this.#stuck();
    return this.inputs.generated(this.generator, seed, bytes);
  }

  #stuck(): Error {
    return this.generator.helper.fault(
      "keeps giving the same input, whatever the seed",
      undefined,
      SEEDING,
    );
  }
}
