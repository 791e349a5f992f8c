// The helpers of a problem that is not ours: those that flags name, and those that
// were found. A package adds its own to them, in packages/toolbox.ts.
import type { Doubt } from "../../doubts/doubt.ts";
import { buildHelper, flagProgram, type Site } from "../../helpers/build.ts";
import { withAdvice } from "../../helpers/checkers/advice.ts";
import type { Checker } from "../../helpers/checkers/checker.ts";
import { Testlib } from "../../helpers/checkers/testlib.ts";
import { ProgramChecker } from "../../helpers/checkers/program.ts";
import { withFlags } from "../../helpers/checkers/words.ts";
import type { Choice } from "../../helpers/choice.ts";
import { Generator } from "../../helpers/generators/generator.ts";
import type { Helper, Role } from "../../helpers/helper.ts";
import { Calls } from "../../helpers/interactors/calls.ts";
import { Interactor } from "../../helpers/interactors/interactor.ts";
import { Reference } from "../../helpers/reference.ts";
import { Validator } from "../../helpers/validator.ts";
import { once } from "../../io/once.ts";
import { type Refusal, unlessRefused } from "../../io/refusal.ts";
import type { FileNames } from "../../programs/place/file_names.ts";
import type { OpenTask, Verdict } from "../task.ts";
import { Samples } from "./samples.ts";
import type { Source } from "./tests.ts";

/** The usual exit code for "valid", and that of Kattis. */
const VALID = [0, 42];

/** The flags of the problem. */
export interface OwnFlags {
  readonly helpers: Readonly<Partial<Record<Role, Choice>>>;
  readonly tolerance?: number;
  readonly ignoresCase?: boolean;
  readonly files: FileNames;
  readonly trust?: boolean;
}

/** What holds for one input, and for every edit of it. */
export interface Rules {
  readonly checker: Checker;
  /** All must accept an edit. With none, the text is not edited. */
  validators(): Promise<readonly Validator[]>;
}

export class Toolbox {
  generator: Generator | undefined;
  /** The user's own, which may draw its tests itself. */
  interactor: Interactor | undefined;
  /** Whether there are validators, even if they may turn out not to run. */
  hasValidators = false;
  findTimeLimit: OpenTask["findTimeLimit"];
  /** Why a helper that some results can do without cannot be used. */
  broken: Refusal | undefined;
  protected validator: Validator | undefined;
  /** Those that are programs. An interactor is one. */
  protected checkers: Checker[] = [];
  #reference: Reference | undefined;

  constructor(
    readonly flags: OwnFlags,
    readonly site: Site,
    readonly samples: Samples = new Samples([]),
  ) {}

  async open(): Promise<void> {
    const { gen, reference } = this.flags.helpers;
    // One that was only found may never be needed.
    const mayWait = reference?.origin === "name" && !gen;
    const [generator, validator, checker, interactor] = await Promise.all([
      gen &&
      this.unlessBroken(Generator.build(flagProgram("gen", gen), this.site)),
      this.unlessBroken(this.#buildValidator()),
      this.#build("checker"),
      this.#build("interactor"),
      mayWait || this.unlessBroken(this.ownReference()),
    ]);
    const trusted = checker &&
      new ProgramChecker(checker, new Testlib(checker));
    this.generator = generator;
    this.interactor = interactor &&
      new Interactor(interactor, new Calls(interactor), { checker: trusted });
    const judge = this.interactor ?? trusted;
    if (judge) this.checkers.push(judge);
    this.validator = validator;
    this.hasValidators = validator !== undefined;
  }

  /** The result of `work`, or nothing if that shows a helper to be broken. */
  unlessBroken<T>(work: Promise<T>): Promise<T | undefined> {
    return unlessRefused(work, (refusal) => this.broken ??= refusal);
  }

  /** The rules for an input that was given or generated. It throws if that is invalid. */
  async admit({ name, read, stop, isFound }: Source): Promise<Rules> {
    const { validator } = this;
    const findFault = once(async () =>
      validator && validator.findFault(await read(), name, { stop })
    );
    const mayNotKnowIt = isFound && validator?.helper.isFound;
    const fault = !mayNotKnowIt && await findFault();
    if (fault) throw fault;
    return {
      checker: this.checker,
      validators: async () =>
        validator && !await findFault() ? [validator] : [],
    };
  }

  /** The program that answers new inputs, if there is one. */
  reference(): Promise<Reference | undefined> {
    return this.ownReference();
  }

  /** The reference that the user named, or that was found. */
  ownReference: () => Promise<Reference | undefined> = once(async () => {
    const helper = await this.#build("reference");
    return this.#reference = helper && new Reference(helper);
  });

  /** For a checker that has accepted nothing. Only a package has such an output. */
  showCheckerARightOutput(): Promise<void> {
    return Promise.resolve();
  }

  /** What the trials of the checkers and the interactor have shown. */
  doubts(): Doubt[] {
    return this.checkers.flatMap((checker) => checker.doubts?.() ?? []);
  }

  notes(verdict: Verdict): string[] {
    return [
      ...this.checkers.flatMap((checker) => checker.notes(verdict === "WA")),
      ...this.#reference?.helper.notes() ?? [],
      ...this.validator?.helper.notes() ?? [],
    ];
  }

  get checker(): Checker {
    return this.checkers[0] ?? withAdvice(withFlags({}, this.flags));
  }

  #build(role: Role): Promise<Helper> | undefined {
    const choice = this.flags.helpers[role];
    return choice && buildHelper(flagProgram(role, choice), this.site);
  }

  async #buildValidator(): Promise<Validator | undefined> {
    const helper = await this.#build("validator");
    const validator = helper && new Validator(helper, VALID);
    if (helper?.isFound) await this.samples.requireValid(validator!);
    return validator;
  }
}
