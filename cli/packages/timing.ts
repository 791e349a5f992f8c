// The time limit of a package that states none. The format derives it from the
// slowest accepted submission, and we do so only when a program needs it.
import { basename } from "@std/path";
import type { Helper } from "../helpers/helper.ts";
import { once } from "../io/once.ts";
import { Refusal } from "../io/refusal.ts";
import { progress } from "../io/terminal.ts";
import type { PackageBuilder } from "./builder.ts";
import type { Contents } from "./contents.ts";

/** A submission that needs longer is not one that ran like this at the contest. */
const MOST_SECONDS = 30;

export class Timing {
  #hasTried = false;
  #slowest: { helper: Helper; seconds: number; name: string } | undefined;

  constructor(private contents: Contents, private builder: PackageBuilder) {}

  /** The limit that follows from all the inputs timed so far, this one included. */
  async limitFor(
    input: Uint8Array,
    name: string,
    isEdit = false,
  ): Promise<number> {
    // An edit is smaller than what was timed before it.
    if (isEdit && this.#hasTried) return this.#limit();
    this.#hasTried = true;
    for (const helper of await this.#submissions()) {
      progress(`Timing ${helper.text}`);
      const { seconds, crash, exceeded } = await helper.run(input);
      const isSlowest = seconds > (this.#slowest?.seconds ?? -1);
      if (isSlowest && !crash && !exceeded) {
        this.#slowest = { helper, seconds, name };
      }
    }
    return this.#limit();
  }

  notes(): string[] {
    if (!this.#hasTried) return [];
    if (!this.#slowest) {
      return [
        "No accepted submission runs here, so the contest's time limit may be longer than ours.",
      ];
    }
    const { helper, seconds, name } = this.#slowest;
    const file = basename(helper.text);
    return [
      `The slowest accepted submission, ${file}, took ${seconds} s on ${name}. By the format's rule, that makes a time limit of ${this.#limit()} s.`,
    ];
  }

  #limit(): number {
    const { timeFactor, timeStep } = this.contents.metadata;
    const steps = Math.ceil(
      (this.#slowest?.seconds ?? 0) * timeFactor / timeStep,
    );
    return +(steps * timeStep).toFixed(3);
  }

  #submissions = once(async () => {
    const built = await Promise.all(
      this.contents.submissions.map((path) =>
        this.builder.build("reference", path, MOST_SECONDS).catch((error) => {
          if (!(error instanceof Refusal)) throw error;
        })
      ),
    );
    return built.filter((helper) => helper !== undefined);
  });
}
