// The endless tests that a generator gives, and what to say if they repeat.
import { plural } from "../../../lib/kit/text.ts";
import type { Generator } from "../../helpers/generators/generator.ts";
import { hashOf } from "../../io/text.ts";
import { languageName } from "../../programs/languages/table.ts";
import type { Input, Test } from "../task.ts";

/** A seed fits a signed 32-bit integer, which is how generators read it. */
const SEEDS = 2 ** 31 - 1;
/** One that is seeded by the clock repeats itself for a second at a time. */
const MOST_REPEATS = 25;
const CLOCK_TICK_MS = 1100;
const SAME =
  "keeps giving the same input, whatever its last argument, the seed";
/** Helpers this quick may run beside the program without slowing it much. */
const QUICK_MS = 200;

const SEEDING: Readonly<Record<string, string>> = {
  "C++": "seed = atoi(argv[argc - 1])",
  "C": "seed = atoi(argv[argc - 1])",
  "Python": "seed = int(sys.argv[-1])",
  "Java": "new Random(Long.parseLong(args[args.length - 1]))",
  "JavaScript": "seed = Number(process.argv.at(-1))",
};

export class GeneratedTests {
  #drawn = 0;
  #seen = new Set<string>();
  #made = 0;
  #last = "";
  #repeats = 0;
  /** How often an input was not the one before it. */
  #changes = 0;
  #ahead: Promise<Input> | undefined;

  constructor(
    private generator: Generator,
    private inputOf: (bytes: Uint8Array, seed: number) => Input,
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

  async notes(): Promise<string[]> {
    const { size } = this.#seen;
    if (this.#made < 2 || 2 * size > this.#made) return [];
    if (size === 1 && this.#made > 2) throw await this.#stuck();
    const different = plural(size, "different input");
    // A clock gives each input for a while, and never comes back to it.
    const isClock = !this.generator.isRepeatable && size > 1 &&
      this.#changes === size;
    return [
      `The generator gave only ${different} for ${this.#made} seeds`,
      ...isClock ? [this.#clockAdvice()] : [],
    ];
  }

  async #make(seed: number): Promise<Input> {
    const bytes = await this.generator.print(seed);
    const hash = hashOf(bytes);
    this.#made++;
    this.#seen.add(hash);
    this.#repeats = hash === this.#last ? this.#repeats + 1 : 0;
    if (this.#repeats === 0) this.#changes++;
    this.#last = hash;
    if (this.#repeats >= MOST_REPEATS) throw await this.#stuck();
    const input = this.inputOf(bytes, seed);
    let posing: ReturnType<Input["pose"]> | undefined;
    return {
      ...input,
      origin: `seed ${seed}`,
      isGenerated: true,
      pose: () => posing ??= input.pose(),
    };
  }

  /** The fault of a generator that repeats itself. A second tells if it is the clock. */
  async #stuck(): Promise<Error> {
    const { generator } = this;
    const print = (): Promise<string> => generator.print(1).then(hashOf);
    const before = await print();
    await new Promise((resume) => setTimeout(resume, CLOCK_TICK_MS));
    const advice = await print() === before ? undefined : this.#clockAdvice();
    return generator.helper.fault(SAME, undefined, advice);
  }

  #clockAdvice(): string {
    const line = SEEDING[
      languageName({ path: this.generator.helper.program.path }) ?? ""
    ] ??
      "srand(atoi(argv[argc - 1]))";
    return `It is seeded by the clock, which changes only once a second. Seed it from its last argument instead, as in ${line}`;
  }
}
