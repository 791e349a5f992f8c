// The inputs of the user's problem, each with the ways that it can be shrunk.
import type { Generator } from "../../helpers/generators/generator.ts";
import { unlessHelperFaults } from "../../helpers/helper.ts";
import { findFault, type Validator } from "../../helpers/validator.ts";
import { BUDGET } from "../../io/budget.ts";
import { once } from "../../io/once.ts";
import type { Printed } from "../../shrinking/draw_editor.ts";
import { editDraws } from "../../shrinking/draws.ts";
import { editText, isTooLargeToEdit } from "../../shrinking/text.ts";
import type { Input, Question, Simplify } from "../task.ts";
import type { Answers } from "./answers.ts";
import { Habits } from "./habits.ts";
import type { Rules, Toolbox } from "./setup.ts";
import type { StoredTest } from "./tests.ts";

const NO_VALIDATOR =
  "With --validator FILE, the input would be edited down to a tiny valid one.";
const TOO_LARGE = "The input is too large to edit, so it was not shrunk.";
const EDIT = "an edit that the validator accepts";

export class Inputs {
  #habits = new Habits();

  constructor(private toolbox: Toolbox, private answers: Answers) {}

  async stored(test: StoredTest, rules: Rules): Promise<Input> {
    const bytes = await test.read();
    const { name, pair, inSuite } = test;
    return {
      ...this.#text(bytes, () => Promise.resolve(rules)),
      origin: inSuite && pair.name !== name ? `test ${pair.name}` : undefined,
      pose: () => this.answers.fromFile({ bytes, name, rules }, test),
    };
  }

  generated(
    generator: Generator,
    seed: number,
    bytes: Uint8Array,
    stop: AbortSignal,
  ): Input {
    this.#habits.addOwn(bytes);
    const name = `the input of seed ${seed}`;
    const rules = once(() =>
      this.toolbox.admit({ name, read: () => Promise.resolve(bytes), stop })
    );
    // It may be asked ahead of its turn, and again then.
    const answer = once(async () =>
      this.answers.fromReference({ bytes, name, rules: await rules(), stop })
    );
    const text = this.#text(bytes, rules);
    const simplify: Simplify = async (attempt, random) => {
      // Only a failure's draws are recorded, so that the search stays quick.
      const draws = await generator.record(seed);
      const start = draws
        ? await this.#drawn(generator, seed, { bytes, draws }, await rules())
        : text;
      await start.simplify?.(attempt, random);
    };
    return {
      ...text,
      ...generator.hasDraws ? { simplify, notes: undefined } : {},
      origin: `seed ${seed}`,
      call: generator.describeCall(seed),
      whyFixed: () => this.#whyFixed(generator),
      async pose(onValid): Promise<Question> {
        await rules();
        onValid?.();
        return answer();
      },
    };
  }

  #whyFixed({ helper }: Generator): string | undefined {
    if (this.toolbox.hasValidators || !this.#habits.isSizeFixed) {
      return undefined;
    }
    return `Every input that ${helper.text} printed has as many tokens, so it seems to fix the size. Lower the size there.`;
  }

  /** Any text, which can be edited if there is a validator. */
  #text(bytes: Uint8Array, rules: () => Promise<Rules>): Omit<Input, "pose"> {
    if (!this.toolbox.hasValidators) {
      return { bytes, notes: () => [NO_VALIDATOR] };
    }
    const validators = async (): Promise<readonly Validator[]> =>
      (await rules()).validators();
    return {
      bytes,
      buildHelpers: validators,
      simplify: async (attempt, random) =>
        this.#edited(bytes, await rules(), await validators()).simplify!(
          attempt,
          random,
        ),
      notes: () => isTooLargeToEdit(bytes) ? [TOO_LARGE] : [],
    };
  }

  #edited(
    bytes: Uint8Array,
    rules: Rules,
    validators: readonly Validator[],
  ): Input {
    const names = validators.map(({ helper }) => helper.text).join(" and ");
    return {
      bytes,
      pose: async (onValid) => {
        if (await findFault(validators, bytes, EDIT, { isBrief: true })) {
          return "invalid";
        }
        onValid?.();
        return this.answers.fromReference({
          bytes,
          name: EDIT,
          rules,
          isEdit: true,
        });
      },
      simplify: async (attempt, random) => {
        if (validators.length === 0) return;
        await editText(
          bytes,
          (pass, edit) => attempt(pass, this.#edited(edit, rules, validators)),
          random,
        );
      },
      notes: () => [
        `The input was edited, so it is only as valid as ${names} checks.`,
      ],
    };
  }

  /** What the generator printed for edited draws. */
  async #drawn(
    generator: Generator,
    seed: number,
    printed: Printed,
    rules: Rules,
  ): Promise<Input> {
    const validators = await rules.validators();
    const text = this.#edited(printed.bytes, rules, validators);
    this.#habits.addSize(printed.bytes);
    const isAllowed = validators.length > 0 ||
      this.#habits.allows(printed.bytes);
    const simplify: Simplify = async (attempt, random) => {
      const last = await editDraws(
        printed,
        (request) => generator.replay(seed, request),
        async (pass, next) =>
          attempt(pass, await this.#drawn(generator, seed, next, rules)),
        { random, seconds: validators.length > 0 ? BUDGET.draws : Infinity },
      );
      await this.#edited(last.bytes, rules, validators).simplify!(
        attempt,
        random,
      );
    };
    return {
      ...text,
      // Such draws can bring what the generator's author never guarded against.
      pose: async (onValid) =>
        isAllowed && await unlessHelperFaults(text.pose(onValid)) || "invalid",
      whyFixed: () => this.#whyFixed(generator),
      simplify,
      notes: () => [
        `${generator.helper.text} printed this input from edited random draws, so it may hold a rare case, such as equal values.`,
      ],
    };
  }
}
