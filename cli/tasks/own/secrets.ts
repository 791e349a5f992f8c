// The endless tests of an interactor that draws its own secret. Only its
// conversation shows what it drew, so that is what is measured and made short.
import { Random } from "../../../lib/kit/random.ts";
import type {
  Heard,
  Interactor,
} from "../../helpers/interactors/interactor.ts";
import {
  readSecret,
  type Secret,
  writeSecret,
} from "../../helpers/interactors/secret.ts";
import { once } from "../../io/once.ts";
import { hashOf } from "../../io/text.ts";
import { SMALL_TRIES, withSmallDraw } from "../../shrinking/small_draws.ts";
import {
  type Input,
  PLAIN_SHRINKER,
  type Provenance,
  type Shrinker,
  type Test,
} from "../task.ts";
import type { Answers } from "./answers.ts";
import { seedAfter, SEEDS } from "./generated.ts";

/** This many equal conversations are no chance. */
const MANY = 10;

export class Secrets {
  #taken = 0;
  #seen = new Set<string>();

  constructor(private interactor: Interactor, private answers: Answers) {}

  *from(first: number): Iterable<Test> {
    for (;;) {
      const seed = seedAfter(first, this.#taken);
      const name = `seed ${seed}`;
      const load = (): Promise<Input> => {
        this.#takeStock();
        const secret = { seed, draws: new BigUint64Array(0) };
        const base = { origin: name, seed };
        return Promise.resolve({ ...this.inputOf(secret, base), ...base });
      };
      yield { name, group: "generated", source: name, load };
    }
  }

  /** A fixed secret is one fair test, so a note will do. */
  requireVariety(): void {}

  /** For a pass. */
  notes(): string[] {
    if (this.#taken < MANY || this.#seen.size > 1) return [];
    return [
      `All ${this.#taken} conversations were the same, so this pass says little. Let the interactor draw its secret at random, or give --gen.`,
    ];
  }

  /** Nothing, if the bytes are an ordinary input. */
  saved(bytes: Uint8Array, path: string): Input | undefined {
    const secret = readSecret(bytes, path);
    return secret && this.inputOf(secret);
  }

  /** Edits of it have `base`. */
  inputOf(secret: Secret, base?: Provenance): Input {
    const { interactor } = this;
    const bytes = writeSecret(secret);
    const name = `the secret of seed ${secret.seed}`;
    const rules = {
      checker: interactor,
      validators: () => Promise.resolve([]),
    };
    let heard: Heard | undefined;
    const shrinker: Shrinker = {
      ...PLAIN_SHRINKER,
      get kind() {
        return heard?.draws ? "draws" : "none";
      },
      simplify: async (attempt, random = new Random(1)) => {
        let best = heard?.draws;
        for (let misses = 0; best && misses < SMALL_TRIES; misses++) {
          const draws = withSmallDraw(best, random);
          if (!draws) continue;
          const edit = this.inputOf(
            { seed: random.int(1, SEEDS), draws },
            base,
          );
          const status = await attempt("try small draws", {
            ...edit,
            edits: "unchecked",
            base,
          });
          if (status !== "fails") continue;
          best = interactor.lastHeard!.draws;
          misses = -1;
        }
      },
      notes: () => [
        heard?.draws
          ? "The saved input holds the interactor's random numbers, so it replays this conversation."
          : "The saved input holds only a seed. To replay it, the interactor must take its seed from its last argument.",
      ],
    };
    return {
      bytes,
      shrinker,
      pose: once(() => this.answers.fromReference({ bytes, name, rules })),
      measuredBy(): Uint8Array {
        heard = interactor.lastHeard!;
        return heard.transcript.outline();
      },
    };
  }

  #takeStock(): void {
    const transcript = this.interactor.lastHeard?.transcript;
    this.#taken++;
    if (!transcript || this.#seen.size > 1) return;
    const text = [...transcript.head, ...transcript.tail].join("\n");
    this.#seen.add(hashOf(new TextEncoder().encode(text)));
  }
}
