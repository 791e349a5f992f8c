// The helpers of a problem that is not ours: those that flags name, and those that
// were found. A package adds its own to them, in packages/toolbox.ts.
import { buildHelper, flagProgram, type Site } from "../../helpers/build.ts";
import { withAdvice } from "../../helpers/checkers/advice.ts";
import type { Checker } from "../../helpers/checkers/checker.ts";
import { Testlib } from "../../helpers/checkers/testlib.ts";
import { Trusted } from "../../helpers/checkers/trusted.ts";
import { withFlags } from "../../helpers/checkers/words.ts";
import type { Choice } from "../../helpers/choice.ts";
import { Generator } from "../../helpers/generators/generator.ts";
import { type Helper, HelperFault, type Role } from "../../helpers/helper.ts";
import { Calls } from "../../helpers/interactors/calls.ts";
import { Interactor } from "../../helpers/interactors/interactor.ts";
import { Reference } from "../../helpers/reference.ts";
import { Validator } from "../../helpers/validator.ts";
import { once } from "../../io/once.ts";
import type { FileNames } from "../../programs/place/file_names.ts";
import type { OpenTask, Verdict } from "../task.ts";
import { Samples, type Standing } from "./samples.ts";
import type { Source } from "./tests.ts";

/** The usual exit code for "valid", and that of Kattis. */
const VALID = [0, 42];

/** The flags of the problem. */
export interface OwnFlags {
  readonly helpers: Readonly<Partial<Record<Role, Choice>>>;
  readonly tolerance?: number;
  readonly ignoresCase?: boolean;
  readonly files: FileNames;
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
      gen && Generator.build(flagProgram("gen", gen), this.site),
      this.#build("validator"),
      this.#build("checker"),
      this.#build("interactor"),
      mayWait || this.#buildReference(),
    ]);
    const trusted = checker && new Trusted(checker, new Testlib(checker));
    this.generator = generator;
    this.interactor = interactor &&
      new Interactor(interactor, new Calls(interactor), { checker: trusted });
    const judge = this.interactor ?? trusted;
    if (judge) this.checkers.push(judge);
    if (!validator) return;
    this.validator = new Validator(validator, VALID);
    this.hasValidators = true;
    if (validator.isFound) await this.samples.insistOnValid(this.validator);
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
      checker: this.#checker,
      validators: async () =>
        validator && !await findFault() ? [validator] : [],
    };
  }

  /** Nothing, if none was given. It throws if a found one has not earned its place. */
  async reference(): Promise<Reference | undefined> {
    const reference = await this.#buildReference();
    if (!reference?.helper.isFound) return reference;
    const standing = await this.standing();
    if (standing instanceof HelperFault) throw standing;
    return reference;
  }

  /** How the user's own reference did on the samples. */
  standing: () => Promise<Standing> = once(async () => {
    const reference = await this.#buildReference();
    if (!reference || this.interactor) return "untried";
    const { seconds } = this.site.judged.limits;
    return this.samples.tryReference(reference, this.#checker, seconds);
  });

  /** It throws if a helper has not earned this verdict. */
  confirm(verdict: Verdict): void {
    for (const checker of this.checkers) checker.confirm?.(verdict === "WA");
  }

  notes(verdict: Verdict): string[] {
    return [
      ...this.checkers.flatMap((checker) => checker.notes(verdict === "WA")),
      ...this.#reference?.helper.notes() ?? [],
      ...this.validator?.helper.notes() ?? [],
    ];
  }

  get #checker(): Checker {
    return this.checkers[0] ?? withAdvice(withFlags({}, this.flags));
  }

  #build(role: Role): Promise<Helper> | undefined {
    const choice = this.flags.helpers[role];
    return choice && buildHelper(flagProgram(role, choice), this.site);
  }

  #buildReference = once(async () => {
    const helper = await this.#build("reference");
    return this.#reference = helper && new Reference(helper);
  });
}
