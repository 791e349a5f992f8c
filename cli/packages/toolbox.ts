// A package's programs, under those that the user gave as flags. They may be for
// another compiler or another Python, so each must get one of the package's own
// tests right before anything rests on it.
import { join } from "@std/path";
import { escapeControls } from "../../lib/input/error.ts";
import type { Site } from "../helpers/build.ts";
import type { Case, Checker } from "../helpers/checkers/checker.ts";
import { Kattis } from "../helpers/checkers/kattis.ts";
import { ProgramChecker } from "../helpers/checkers/program.ts";
import { wordChecker } from "../helpers/checkers/words.ts";
import type { Helper, HelperFault } from "../helpers/helper.ts";
import { Interactor } from "../helpers/interactors/interactor.ts";
import { Reference } from "../helpers/reference.ts";
import type { Validator } from "../helpers/validator.ts";
import { once } from "../io/once.ts";
import { Refusal, unlessRefused } from "../io/refusal.ts";
import { progress } from "../io/terminal.ts";
import { listFolder } from "../io/walk.ts";
import type { Run, Stage } from "../programs/run/run.ts";
import { openTest, smallestFirst, type Source } from "../tasks/own/tests.ts";
import { type OwnFlags, type Rules, Toolbox } from "../tasks/own/toolbox.ts";
import type { Verdict } from "../tasks/task.ts";
import type { Pair } from "../testfiles/pairing.ts";
import { PackageBuilder } from "./builder.ts";
import type { Contents, Group } from "./contents.ts";
import { Timing } from "./timing.ts";

const NO_REFERENCE =
  "The package has no accepted submission that works here, so give --reference FILE";

const TRIALS = 3;

interface KnownTest {
  readonly name: string;
  readonly group: Group;
  readonly input: Uint8Array;
  readonly answer?: Uint8Array;
}

export class PackageToolbox extends Toolbox {
  #builder: PackageBuilder;
  #timing: Timing;
  /** Why the package's programs cannot serve to edit an input. */
  #obstacle: string | undefined;
  #hasUncheckedInput = false;

  constructor(private contents: Contents, flags: OwnFlags, site: Site) {
    super(flags, site);
    this.#builder = new PackageBuilder(contents.metadata, site);
    this.#timing = new Timing(contents, this.#builder, this.#runOn);
    if (contents.lacksTimeLimit) this.findTimeLimit = this.#timing.findLimit;
  }

  override async open(): Promise<void> {
    const { checkers, validators } = this.contents;
    const [own] = await Promise.all([
      Promise.all(checkers.map((path) => this.#buildChecker(path))),
      super.open(),
    ]);
    this.checkers.push(...own);
    this.hasValidators ||= validators.length > 0;
    if (!this.hasValidators) {
      this.#obstacle = "The package has no input validator";
    }
  }

  /** An input from elsewhere belongs to the first group under which it is valid. */
  override async admit(source: Source): Promise<Rules> {
    const own = source.inSuite && this.contents.tests.get(source.inSuite);
    const isChecked = this.validator || !own && this.contents.validatesGiven;
    let first: HelperFault | undefined;
    for (const group of own ? [own] : this.contents.groups) {
      const validators = isChecked ? await this.#validatorsOf(group) : [];
      if (isChecked && validators.length === 0) this.#hasUncheckedInput = true;
      const fault = await findFault(validators, source);
      if (!fault) return this.#rulesOf(group);
      first ??= fault;
    }
    throw first;
  }

  override async reference(): Promise<Reference> {
    return await super.reference() ?? this.#findReference();
  }

  /** To vet an accepted submission is to show the checker its output. */
  override async showCheckerARightOutput(): Promise<void> {
    await unlessRefused(this.reference());
  }

  override notes(verdict: Verdict): string[] {
    const effects = [
      this.#hasUncheckedInput && "No input of yours was validated.",
      verdict !== "AC" && this.contents.validatesGiven &&
      "No edits were made to the input's text.",
    ].filter(Boolean);
    const obstacle = this.#obstacle && effects.length > 0
      ? [...effects, this.#obstacle].join(" ").split("\n")
      : [];
    const notes = [...obstacle, ...this.#timing.notes, ...super.notes(verdict)];
    return notes.map(escapeControls);
  }

  async #buildChecker(path: string): Promise<Checker> {
    const { metadata, folder, submissions } = this.contents;
    const role = metadata.isInteractive ? "interactor" : "checker";
    const helper = await this.#builder.build(role, path);
    const protocol = new Kattis(helper, metadata.isInteractive);
    if (role === "checker") return new ProgramChecker(helper, protocol);
    // To a grader of its own, a score may be a count of questions, where less is better.
    const jury = listFolder(join(folder, "graders")).length ? [] : submissions;
    const findJury = once(() => this.#builder.firstOf(jury));
    return new Interactor(helper, protocol, { findJury });
  }

  #findReference = once(async () => {
    const reasons: string[] = [];
    for (const path of this.contents.submissions) {
      const reference = await unlessRefused(
        this.#vet(path),
        ({ message }) => reasons.push(`  ${message.split("\n")[0]}`),
      );
      if (reference) return reference;
    }
    throw new Refusal([NO_REFERENCE, ...reasons.slice(0, 3)].join("\n"));
  });

  #rulesOf(group: Group): Rules {
    return {
      checker: this.#checkerOf(group),
      validators: async () => {
        const validators = await this.#validatorsOf(group);
        if (validators.length === 0) return [];
        // An edit needs an answer too.
        return await this.#unlessObstacle(this.reference()) ? validators : [];
      },
    };
  }

  #checkerOf({ checkerArgs: args, comparison, scoring }: Group): Checker {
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
      accepts: async (given) => {
        for (const checker of this.checkers) {
          if (!await checker.accepts({ ...given, args, scoring })) return false;
        }
        return true;
      },
      notes: () => [],
    };
  }

  #runOn = async (submission: Helper, pair: Pair): Promise<Run> => {
    const test = await this.#open(pair);
    return submission.run(test.input, { stage: this.#stageOf(test) });
  };

  /** How a submission is run, if that is against an interactor. */
  #stageOf({ name, group, input, answer }: KnownTest): Stage | undefined {
    return this.#checkerOf(group).stageFor?.({
      name,
      input,
      answer: answer ?? new Uint8Array(0),
      isReference: true,
    });
  }

  async #validatorsOf(group: Group): Promise<Validator[]> {
    if (this.validator) return [this.validator];
    return withArgs(
      await this.#unlessObstacle(this.#validators()) ?? [],
      group,
    );
  }

  #validators = once(async () => {
    const all = await Promise.all(
      this.contents.validators.map((path) => this.#builder.validator(path)),
    );
    const [pair] = this.#trials();
    if (!pair) return all;
    const group = this.contents.tests.get(pair)!;
    const fault = await findFault(withArgs(all, group), await openTest(pair));
    if (fault) throw fault;
    return all;
  });

  async #vet(path: string): Promise<Reference> {
    const helper = await this.#builder.build("reference", path);
    progress(`Trying ${helper.text}`);
    const reference = new Reference(helper);
    const pairs = this.#trials();
    for (const pair of pairs) {
      const { name, input, answer, group } = await this.#open(pair);
      // An edit has no .ans file, so an interactor must do without.
      const stage = this.#stageOf({ name, input, group });
      const output = await reference.answer(input, name, { stage });
      if (!output) throw helper.fault(`is too slow for ${name}`);
      const checker = this.#checkerOf(group);
      const asAnswer = { name, input, output, answer: output };
      const reason = await checker.whyWrong({
        ...asAnswer,
        answer: answer ?? output,
      });
      if (reason) throw helper.fault(`is rejected on ${name}: ${reason}`);
      // Once is enough, since an edit on which it does not serve is dropped.
      if (await checker.accepts(asAnswer)) return reference;
    }
    if (pairs.length === 0) return reference;
    throw helper.fault(
      "is right, but the output validator does not take its output for an .ans file",
    );
  }

  /** The tests on which the package's programs are tried. */
  #trials(): Pair[] {
    return smallestFirst([...this.contents.tests.keys()]).slice(0, TRIALS);
  }

  async #open(pair: Pair): Promise<KnownTest> {
    const { name, read, readAnswer } = await openTest(pair);
    const group = this.contents.tests.get(pair)!;
    return { name, group, input: await read(), answer: await readAnswer?.() };
  }

  #unlessObstacle<T>(work: Promise<T>): Promise<T | undefined> {
    return unlessRefused(work, ({ message }) => this.#obstacle = message);
  }
}

function withArgs(all: Validator[], { validatorArgs }: Group): Validator[] {
  return all.map((validator, i) => validator.withArgs(validatorArgs[i]));
}

/** What the first of them that rejects the input has against it. */
async function findFault(
  validators: readonly Validator[],
  { name, read, stop }: Source,
): Promise<HelperFault | undefined> {
  if (validators.length === 0) return undefined;
  const input = await read();
  for (const validator of validators) {
    const fault = await validator.findFault(input, name, { stop });
    if (fault) return fault;
  }
}
