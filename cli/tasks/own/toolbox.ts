// The helpers of a user's own problem. Those of flags are built at once, and a
// package's validators and submissions only when they are needed.
import { buildHelper, type Site } from "../../helpers/build.ts";
import { Checker } from "../../helpers/checkers/testlib.ts";
import { Generator } from "../../helpers/generators/generator.ts";
import type { Helper, Role } from "../../helpers/helper.ts";
import { OutputValidator } from "../../helpers/checkers/kattis.ts";
import { Reference } from "../../helpers/reference.ts";
import { CheckerTrust } from "../../helpers/checkers/trust.ts";
import { Validators } from "../../helpers/validator.ts";
import { explain, Refusal } from "../../io/refusal.ts";
import type { Setup } from "./setup.ts";

/** A validator's exit code for "valid" in a package, and the usual one. */
const KATTIS_VALID = 42;
const VALID = [0, KATTIS_VALID];

export class Helpers {
  generator?: Generator;
  reference?: Reference;
  validators?: Validators;
  checker?: CheckerTrust;
  outputValidators: OutputValidator[] = [];

  constructor(private setup: Setup, private site: Site) {}

  /** Whether there are validators, built or not. */
  get hasValidators(): boolean {
    return Boolean(
      this.setup.validator || this.setup.package?.validators.length,
    );
  }

  async build(): Promise<void> {
    const { setup, site } = this;
    const build = (role: Role): Promise<Helper> | undefined => {
      const text = setup[role];
      return text ? buildHelper(role, text, site) : undefined;
    };
    [
      this.generator,
      this.reference,
      this.validators,
      this.checker,
      this.outputValidators,
    ] = await Promise.all([
      setup.gen ? Generator.build(setup.gen, site) : undefined,
      build("reference")?.then((helper) => new Reference(helper)),
      build("validator")?.then((helper) => new Validators([helper], VALID)),
      build("checker")?.then((helper) => new CheckerTrust(new Checker(helper))),
      this.#buildAll("checker", setup.package?.checkers).then((all) =>
        all.map((it) => new OutputValidator(it))
      ),
    ]);
  }

  /** Builds the package's validators, and keeps them if `vet` does not throw. */
  async enlistValidators(
    vet: (validators: Validators) => Promise<void>,
  ): Promise<void> {
    if (this.validators) return;
    if (!this.hasValidators) {
      throw new Refusal("The package has no input validator");
    }
    const built = await this.#buildAll(
      "validator",
      this.setup.package!.validators,
    );
    const validators = new Validators(built, [KATTIS_VALID]);
    await vet(validators);
    this.validators = validators;
  }

  /** Takes the first accepted submission that builds, and that `vet` lets pass. */
  async enlistReference(
    vet: (reference: Reference) => Promise<void>,
  ): Promise<void> {
    if (this.reference) return;
    const reasons: string[] = [];
    for (const path of this.setup.package!.references) {
      try {
        const [helper] = await this.#buildAll("reference", [path]);
        const reference = new Reference(helper);
        await vet(reference);
        this.reference = reference;
        return;
      } catch (error) {
        reasons.push(`  ${explain(error).split("\n")[0]}`);
      }
    }
    const what =
      "The package has no accepted submission that works here, so give --reference FILE";
    throw new Refusal([what, ...reasons.slice(0, 3)].join("\n"));
  }

  #buildAll(role: Role, paths: readonly string[] = []): Promise<Helper[]> {
    const site = { ...this.site, package: this.setup.package };
    return Promise.all(paths.map((path) => buildHelper(role, path, site)));
  }
}
