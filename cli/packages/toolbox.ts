// A package's programs, under those that the user gave as flags. They may be for
// another compiler or another Python, so each must get one of the package's own
// tests right before anything rests on it.
import { join } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import type { Site } from "../helpers/build.ts";
import type { Case, Checker } from "../helpers/checkers/checker.ts";
import { KattisChecker } from "../helpers/checkers/kattis.ts";
import { Trusted } from "../helpers/checkers/trusted.ts";
import { wordChecker } from "../helpers/checkers/words.ts";
import type { Generator } from "../helpers/generators/generator.ts";
import {
  type Helper,
  type HelperFault,
  unlessHelperFaults,
} from "../helpers/helper.ts";
import { KattisInteractor } from "../helpers/interactors/kattis.ts";
import { Reference } from "../helpers/reference.ts";
import { findFault, type Validator } from "../helpers/validator.ts";
import { once } from "../io/once.ts";
import { Refusal } from "../io/refusal.ts";
import { progress } from "../io/terminal.ts";
import type { Stage } from "../programs/run/run.ts";
import type { Standing } from "../tasks/own/samples.ts";
import type { Rules, Toolbox } from "../tasks/own/setup.ts";
import { openTest, smallestFirst, type Source } from "../tasks/own/tests.ts";
import type { FlagHelpers } from "../tasks/own/toolbox.ts";
import type { Verdict } from "../tasks/task.ts";
import type { Pair } from "../testfiles/pairing.ts";
import { PackageBuilder } from "./builder.ts";
import type { Contents, Group } from "./contents.ts";
import { listFolder } from "./programs.ts";
import { Timing } from "./timing.ts";

const NO_REFERENCE =
  "The package has no accepted submission that works here, so give --reference FILE";

const TRIAL_TESTS = 3;

interface KnownTest {
  readonly name: string;
  readonly group: Group;
  readonly input: Uint8Array;
  readonly answer?: Uint8Array;
}

export class PackageToolbox implements Toolbox {
  readonly generator?: Generator;
  readonly hasValidators: boolean;
  readonly findTimeLimit?: () => Promise<number>;
  #timing: Timing;
  /** Why the package's programs cannot serve to edit an input. */
  #obstacle: string | undefined;
  #hasUncheckedInput = false;

  private constructor(
    private contents: Contents,
    private flags: FlagHelpers,
    private builder: PackageBuilder,
    private checkers: readonly Checker[],
  ) {
    this.generator = flags.generator;
    this.#timing = new Timing(
      contents,
      builder,
      async (helper, pair) => {
        const test = await this.#open(pair);
        return helper.run(test.input, { stage: this.#stageOf(test) });
      },
    );
    if (contents.lacksTimeLimit) this.findTimeLimit = this.#timing.findLimit;
    this.hasValidators = Boolean(flags.validator) ||
      contents.validators.length > 0;
    if (!this.hasValidators) {
      this.#obstacle = "The package has no input validator";
    }
  }

  static async open(
    contents: Contents,
    flags: Promise<FlagHelpers>,
    site: Site,
  ): Promise<PackageToolbox> {
    const builder = new PackageBuilder(contents.metadata, site);
    const { isInteractive } = contents.metadata;
    const role = isInteractive ? "interactor" : "checker";
    const [given, ...helpers] = await Promise.all([
      flags,
      ...contents.checkers.map((path) => builder.build(role, path)),
    ]);
    // To a grader of its own, a score may be a count of questions, where less is better.
    const hasGrader = listFolder(join(contents.folder, "graders")).length > 0;
    const jury = hasGrader ? [] : contents.submissions;
    const findJury = once(() => builder.firstOf(jury));
    const checkerOf = (helper: Helper): Checker =>
      isInteractive
        ? new KattisInteractor(helper, findJury)
        : new Trusted(new KattisChecker(helper));
    const checkers = given.checker ? [given.checker] : helpers.map(checkerOf);
    return new PackageToolbox(contents, given, builder, checkers);
  }

  /** An input from elsewhere belongs to the first group under which it is valid. */
  async admit({ name, read, inSuite, stop }: Source): Promise<Rules> {
    const own = inSuite && this.contents.tests.get(inSuite);
    const isChecked = this.flags.validator ||
      !own && this.contents.validatesGiven;
    let first: HelperFault | undefined;
    for (const group of own ? [own] : this.contents.groups) {
      const validators = isChecked ? await this.#validatorsOf(group) : [];
      if (isChecked && validators.length === 0) this.#hasUncheckedInput = true;
      const fault = validators.length > 0 &&
        await findFault(validators, await read(), name, { stop });
      if (!fault) return this.#rulesOf(group);
      first ??= fault;
    }
    throw first;
  }

  reference: () => Promise<Reference> = once(async () => {
    if (this.flags.reference) return this.flags.reference();
    const reasons: string[] = [];
    for (const path of this.contents.submissions) {
      try {
        const reference = new Reference(
          await this.builder.build("reference", path),
        );
        await this.#vet(reference);
        return reference;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        reasons.push(`  ${error.message.split("\n")[0]}`);
      }
    }
    throw new Refusal([NO_REFERENCE, ...reasons.slice(0, 3)].join("\n"));
  });

  standing(): Promise<Standing> {
    return Promise.resolve("untried");
  }

  confirm(verdict: Verdict): void {
    for (const checker of this.checkers) checker.confirm?.(verdict === "WA");
  }

  notes(verdict: Verdict): string[] {
    const effects = [
      this.#hasUncheckedInput && "No input of yours was validated.",
      verdict !== "AC" && this.contents.validatesGiven &&
      "No edits were made to the input's text.",
    ].filter(Boolean);
    const obstacle = this.#obstacle && effects.length > 0
      ? [...effects, this.#obstacle].join(" ").split("\n")
      : [];
    return [
      ...obstacle,
      ...this.#timing.notes(),
      ...this.checkers.flatMap((it) => it.notes(verdict === "WA")),
    ].map(escapeControls);
  }

  #rulesOf(group: Group): Rules {
    return {
      checker: this.#checkerOf(group),
      validators: async () => {
        const validators = await this.#validatorsOf(group);
        // An edit needs an answer too.
        return validators.length > 0 &&
            await this.#unlessObstacle(this.reference())
          ? validators
          : [];
      },
    };
  }

  #checkerOf({ checkerArgs: args, comparison, scoring }: Group): Checker {
    if (this.flags.checker) return this.flags.checker;
    if (this.checkers.length === 0) return wordChecker(comparison);
    const firstReason = async (given: Case): Promise<string | undefined> => {
      for (const checker of this.checkers) {
        const reason = await checker.whyWrong({ ...given, args, scoring });
        if (reason) return reason;
      }
    };
    const [first] = this.checkers;
    return {
      stageFor: first.stageFor &&
        ((given) => first.stageFor!({ ...given, args, scoring })),
      whyWrong: firstReason,
      notes: () => [],
    };
  }

  /** How a submission is run, if that is against an interactor. */
  #stageOf({ name, group, input, answer }: KnownTest): Stage | undefined {
    return this.#checkerOf(group).stageFor?.({
      name,
      input,
      answer: answer ?? new Uint8Array(0),
      isReference: true,
    });
  }

  async #validatorsOf({ validatorArgs }: Group): Promise<Validator[]> {
    if (this.flags.validator) return [this.flags.validator];
    const all = await this.#unlessObstacle(this.#validators()) ?? [];
    return all.map((validator, i) => validator.withArgs(validatorArgs[i]));
  }

  #validators = once(async () => {
    const all = await Promise.all(
      this.contents.validators.map((path) => this.builder.validator(path)),
    );
    const [pair] = await this.#smallestTests();
    const test = pair && await this.#open(pair);
    const withArgs = all.map((it, i) =>
      it.withArgs(test?.group.validatorArgs[i] ?? [])
    );
    const fault = test && await findFault(withArgs, test.input, test.name);
    if (fault) throw fault;
    return all;
  });

  async #vet(reference: Reference): Promise<void> {
    const { helper } = reference;
    progress(`Trying ${helper.text}`);
    const pairs = await this.#smallestTests();
    for (const pair of pairs) {
      const { name, input, answer, group } = await this.#open(pair);
      // An edit has no .ans file, so an interactor must do without.
      const stage = this.#stageOf({ name, input, group });
      const output = await reference.answer(input, name, { stage });
      if (!output) throw helper.fault(`is too slow for ${name}`);
      const reasonWith = (answer: Uint8Array): Promise<string | undefined> =>
        this.#checkerOf(group).whyWrong({ name, input, output, answer });
      const reason = await reasonWith(answer ?? output);
      if (reason) throw helper.fault(`is rejected on ${name}: ${reason}`);
      // Once is enough, since an edit on which it does not serve is dropped.
      if (await unlessHelperFaults(reasonWith(output).then((it) => !it))) {
        return;
      }
    }
    if (pairs.length === 0) return;
    throw helper.fault(
      "is right, but the output validator does not take its output for an .ans file",
    );
  }

  /** Those on which the package's programs are tried. */
  #smallestTests = once((): Promise<readonly Pair[]> => {
    const pairs = smallestFirst([...this.contents.tests.keys()]);
    return Promise.resolve(pairs.slice(0, TRIAL_TESTS));
  });

  async #open(pair: Pair): Promise<KnownTest> {
    const { name, read, readAnswer } = await openTest(pair, []);
    const group = this.contents.tests.get(pair)!;
    return { name, group, input: await read(), answer: await readAnswer?.() };
  }

  async #unlessObstacle<T>(work: Promise<T>): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#obstacle = error.message;
    }
  }
}
