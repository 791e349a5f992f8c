// A problem as the user's flags describe it.
import { buildHelper, flagProgram, type Site } from "../../helpers/build.ts";
import { withAdvice } from "../../helpers/checkers/advice.ts";
import type { Checker } from "../../helpers/checkers/checker.ts";
import { TestlibChecker } from "../../helpers/checkers/testlib.ts";
import { Trusted } from "../../helpers/checkers/trusted.ts";
import { withFlags } from "../../helpers/checkers/words.ts";
import { Generator } from "../../helpers/generators/generator.ts";
import { type Helper, HelperFault, type Role } from "../../helpers/helper.ts";
import { Interactor } from "../../helpers/interactors/interactor.ts";
import { Reference } from "../../helpers/reference.ts";
import { findFault, Validator } from "../../helpers/validator.ts";
import { once } from "../../io/once.ts";
import type { FileNames } from "../../programs/place/file_names.ts";
import type { Pair } from "../../testfiles/pairing.ts";
import { Samples } from "./samples.ts";
import type { Helpers, Setup, Toolbox } from "./setup.ts";

export const USUAL_SECONDS = 2;
const USUAL_MEMORY_MB = 256;
/** The usual exit code for "valid", and that of Kattis. */
const VALID = [0, 42];

/** The flags of the problem. */
export interface OwnFlags {
  readonly helpers: Helpers;
  readonly tolerance?: number;
  readonly ignoresCase?: boolean;
  readonly files: FileNames;
}

export interface FlagHelpers {
  readonly generator?: Generator;
  /** One that was only found is built when it is first needed. */
  readonly reference?: () => Promise<Reference>;
  readonly validator?: Validator;
  /** With an interactor, this is that. */
  readonly checker?: Checker;
  readonly interactor?: Interactor;
}

export function setupOf(flags: OwnFlags, pairs: readonly Pair[]): Setup {
  const samples = new Samples(pairs);
  return {
    timeLimitSeconds: USUAL_SECONDS,
    memoryLimitMb: USUAL_MEMORY_MB,
    files: flags.files,
    helpers: flags.helpers,
    suite: [],
    samples,
    openToolbox: (site) => openToolbox(flags, samples, site),
  };
}

export async function buildFlagHelpers(
  { helpers }: OwnFlags,
  site: Site,
): Promise<FlagHelpers> {
  const build = (role: Role): Promise<Helper> | undefined =>
    helpers[role] && buildHelper(flagProgram(role, helpers[role]), site);
  const reference = helpers.reference &&
    once(async () => new Reference(await build("reference")!));
  const mayWait = helpers.reference?.origin === "name" && !helpers.gen;
  const [generator, validator, checker, talker] = await Promise.all([
    helpers.gen && Generator.build(flagProgram("gen", helpers.gen), site),
    build("validator")?.then((helper) => new Validator(helper, VALID)),
    build("checker")?.then((helper) => new Trusted(new TestlibChecker(helper))),
    build("interactor"),
    mayWait || reference?.(),
  ]);
  const interactor = talker && new Interactor(talker, checker);
  return {
    generator,
    reference,
    validator,
    checker: interactor ?? checker,
    interactor,
  };
}

async function openToolbox(
  flags: OwnFlags,
  samples: Samples,
  site: Site,
): Promise<Toolbox> {
  const helpers = await buildFlagHelpers(flags, site);
  const { generator, validator, interactor } = helpers;
  const checker = helpers.checker ?? withAdvice(withFlags({}, flags));
  const validators = validator ? [validator] : [];
  const isValidatorFound = validator?.helper.isFound;
  const tried = isValidatorFound && await samples.tryValidator(validator);
  if (tried instanceof HelperFault) throw tried;
  let reference: Reference | undefined;
  const standing = once(async () => {
    reference = await helpers.reference?.();
    if (!reference || interactor) return "untried";
    return samples.tryReference(reference, checker, site.judged.limits.seconds);
  });
  return {
    generator,
    interactor,
    standing,
    hasValidators: validator !== undefined,
    async admit({ name, read, stop, isFound }) {
      const check = async (): Promise<HelperFault | undefined> =>
        validator && findFault(validators, await read(), name, { stop });
      if (isFound && isValidatorFound) {
        return {
          checker,
          validators: async () => await check() ? [] : validators,
        };
      }
      const fault = await check();
      if (fault) throw fault;
      return { checker, validators: () => Promise.resolve(validators) };
    },
    async reference() {
      reference = await helpers.reference?.();
      const result = reference?.helper.isFound ? await standing() : "passed";
      if (result instanceof HelperFault) throw result;
      const { isStranger, toVouch } = flags.helpers.reference ?? {};
      if (result === "passed" || !isStranger) return reference;
      throw reference!.helper.fault(
        `lacks the program's name, which its other helpers have, and there is no small sample to try it on. ${toVouch}`,
      );
    },
    confirm: (verdict) => checker.confirm?.(verdict === "WA"),
    notes: (verdict) => [
      ...checker.notes(verdict === "WA"),
      ...reference?.helper.notes() ?? [],
      ...validator?.helper.notes() ?? [],
    ],
  };
}
