// The inputs of the user's problem, as they are stored or generated.
import type { Generator } from "../../helpers/generators/generator.ts";
import { once } from "../../io/once.ts";
import type { Drawn } from "../../shrinking/draw_editor.ts";
import type { Input, Question, Shrinker } from "../task.ts";
import type { Answers } from "./answers.ts";
import { type Candidate, Edits } from "./edits.ts";
import { Habits } from "./habits.ts";
import type { Rules, Toolbox } from "./setup.ts";
import type { StoredTest } from "./tests.ts";

export class Inputs {
  #habits: Habits | undefined;

  constructor(private toolbox: Toolbox, private answers: Answers) {}

  async stored(test: StoredTest, rules: Rules): Promise<Input> {
    const bytes = await test.read();
    const { name, pair, inSuite } = test;
    const isListed = inSuite ? pair.name !== name : pair.name !== pair.input;
    const base = { pair, origin: isListed ? `test ${pair.name}` : undefined };
    const pose = once(() =>
      this.answers.fromFile({ bytes, name, rules }, test)
    );
    return {
      bytes,
      ...base,
      pose,
      shrinker: this.#shrinker(
        { bytes, pose, base },
        () => Promise.resolve(rules),
      ),
    };
  }

  generated(
    generator: Generator,
    seed: number,
    bytes: Uint8Array,
    stop: AbortSignal,
  ): Input {
    const habits = this.#habits ??= new Habits(generator.helper.text);
    habits.addOwn(bytes);
    const name = `the input of seed ${seed}`;
    const rules = once(() =>
      this.toolbox.admit({ name, read: () => Promise.resolve(bytes), stop })
    );
    // It may be asked ahead of its turn, and again then.
    const answer = once(async () =>
      this.answers.fromReference({ bytes, name, rules: await rules(), stop })
    );
    // Only a failure's draws are recorded, so that the search stays quick.
    const findDraws = async (): Promise<Drawn | undefined> => {
      const draws = await generator.record(seed);
      return draws &&
        { draws, generate: (request) => generator.replay(seed, request) };
    };
    const base = { seed, origin: `seed ${seed}` };
    const start = {
      bytes,
      base,
      pose: answer,
      findDraws: generator.hasDraws ? findDraws : undefined,
    };
    return {
      bytes,
      ...base,
      call: generator.describeCall(seed),
      async pose(onValid): Promise<Question> {
        await rules();
        onValid?.();
        return answer();
      },
      shrinker: this.#shrinker(start, rules, habits),
    };
  }

  #shrinker(
    start: Candidate,
    rules: () => Promise<Rules>,
    habits?: Habits,
  ): Shrinker {
    const { hasValidators } = this.toolbox;
    return new Edits(start, this.answers, rules, hasValidators, habits)
      .shrinkerOf();
  }
}
