// The endless tests that a generator gives, and what to say if they repeat.
import { plural } from "../../../lib/kit/text.ts";
import type { Generator } from "../../helpers/generators/generator.ts";
import { once } from "../../io/once.ts";
import { hashOf } from "../../io/text.ts";
import type { Drawn } from "../../shrinking/draw_editor.ts";
import type { Input, Question, Test } from "../task.ts";
import type { Answers } from "./answers.ts";
import { Edits } from "./edits.ts";
import { Habits } from "./habits.ts";

/** A seed fits a signed 32-bit integer, which is how generators read it. */
export const SEEDS = 2 ** 31 - 1;
/** One that is seeded by the clock repeats itself for a second at a time. */
const MOST_REPEATS = 25;
const SEEDING =
  "Seed it from its last argument, and not from a constant or the clock.";
/** While an input takes no longer than this, work on later ones wastes little. */
const QUICK_MS = 200;
const AHEAD = 2;

export class GeneratedTests {
  #taken = 0;
  #made = 0;
  #seen = new Set<string>();
  #last = "";
  #repeats = 0;
  /** The next inputs, which are being made and answered. */
  #ahead: { input: Promise<Input>; stopper: AbortController }[] = [];
  #habits: Habits;

  constructor(private generator: Generator, private answers: Answers) {
    this.#habits = new Habits(generator.helper.text);
  }

  /** A test for each seed from `first` on, less those that were taken before. */
  *from(first: number, looksAhead: boolean): Iterable<Test> {
    const seedAt = (ahead: number): number =>
      seedAfter(first, this.#taken + ahead);
    let lastLoad = -Infinity;
    const load = async (): Promise<Input> => {
      const isQuick = looksAhead && performance.now() - lastLoad < QUICK_MS;
      lastLoad = performance.now();
      const wanted = isQuick ? 1 + AHEAD : 1;
      while (this.#ahead.length < wanted) {
        this.#start(seedAt(this.#ahead.length));
      }
      this.#taken++;
      const input = await this.#ahead.shift()!.input;
      this.#count(input.bytes);
      return input;
    };
    try {
      for (;;) {
        const name = `seed ${seedAt(0)}`;
        yield { name, group: "generated", source: name, load };
      }
    } finally {
      // They would hold up the shrinking.
      for (const { stopper } of this.#ahead.splice(0)) stopper.abort();
    }
  }

  requireVariety(): void {
    if (this.#seen.size === 1 && this.#made > 2) throw this.#stuck();
  }

  /** For a pass. */
  notes(): string[] {
    const { size } = this.#seen;
    if (this.#made < 2 || 2 * size > this.#made) return [];
    const inputs = plural(size, "different input");
    return [
      `The generator gave only ${inputs} for ${this.#made} seeds`,
      ...this.generator.isRepeatable ? [] : [SEEDING],
    ];
  }

  #start(seed: number): void {
    const stopper = new AbortController();
    const making = this.#make(seed, stopper.signal);
    // The search meets any fault when its turn comes, and can then save the input.
    if (this.#ahead.length > 0) {
      making.then((input) => input.pose()).catch(() => {});
    }
    this.#ahead.push({ input: making, stopper });
  }

  async #make(seed: number, stop: AbortSignal): Promise<Input> {
    const { generator, answers } = this;
    const bytes = await generator.print(seed, stop);
    this.#habits.addOwn(bytes);
    const name = `the input of seed ${seed}`;
    const read = (): Promise<Uint8Array> => Promise.resolve(bytes);
    const rules = once(() => answers.toolbox.admit({ name, read, stop }));
    // It may be asked ahead of its turn, and again then.
    const pose = once(async () =>
      answers.fromReference({ bytes, name, rules: await rules(), stop })
    );
    // Only a failure's draws are recorded, so that the search stays quick.
    const record = (): Promise<Drawn | undefined> => generator.record(seed);
    const findDraws = generator.hasDraws ? record : undefined;
    const base = { seed, origin: `seed ${seed}` };
    const start = { bytes, base, pose, findDraws };
    return {
      bytes,
      ...base,
      call: generator.describeCall(seed),
      async pose(onValid): Promise<Question> {
        await rules();
        onValid?.();
        return pose();
      },
      shrinker: new Edits(start, answers, rules, this.#habits).shrinkerOf(),
    };
  }

  #count(bytes: Uint8Array): void {
    const hash = hashOf(bytes);
    this.#made++;
    this.#seen.add(hash);
    this.#repeats = hash === this.#last ? this.#repeats + 1 : 0;
    this.#last = hash;
    if (this.#repeats >= MOST_REPEATS) throw this.#stuck();
  }

  #stuck(): Error {
    return this.generator.helper.fault(
      "keeps giving the same input, whatever the seed",
      undefined,
      SEEDING,
    );
  }
}

/** The seed that is `count` places on from `first`. After the last one comes 1. */
export function seedAfter(first: number, count: number): number {
  return 1 + (Math.max(first, 1) - 1 + count) % SEEDS;
}
