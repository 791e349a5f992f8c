// A problem as the user's flags describe it.
import { buildHelper, flagProgram, type Site } from "../../helpers/build.ts";
import { withAdvice } from "../../helpers/checkers/advice.ts";
import type { Checker } from "../../helpers/checkers/checker.ts";
import { TestlibChecker } from "../../helpers/checkers/testlib.ts";
import { Trusted } from "../../helpers/checkers/trust.ts";
import { withFlags } from "../../helpers/checkers/words.ts";
import { Generator } from "../../helpers/generators/generator.ts";
import type { Helper, Role } from "../../helpers/helper.ts";
import { Interactor } from "../../helpers/interactors/interactor.ts";
import { Reference } from "../../helpers/reference.ts";
import { findFault, Validator } from "../../helpers/validator.ts";
import type { FileNames } from "../../programs/place/file_names.ts";
import type { Setup, Toolbox } from "./setup.ts";

export const USUAL_SECONDS = 2;
const USUAL_MEMORY_MB = 256;
/** The usual exit code for "valid", and that of Kattis. */
const VALID = [0, 42];

/** The text of each helper's flag, and the other flags of the problem. */
export interface OwnFlags extends Readonly<Partial<Record<Role, string>>> {
  readonly tolerance?: number;
  readonly ignoresCase?: boolean;
  readonly files: FileNames;
}

export interface FlagHelpers {
  readonly generator?: Generator;
  readonly reference?: Reference;
  readonly validator?: Validator;
  /** With an interactor, this is that. */
  readonly checker?: Checker;
  readonly interactor?: Interactor;
}

export function setupOf(flags: OwnFlags): Setup {
  return {
    timeLimitSeconds: USUAL_SECONDS,
    memoryLimitMb: USUAL_MEMORY_MB,
    files: flags.files,
    suite: [],
    openToolbox: async (site) =>
      toolboxOf(await buildFlagHelpers(flags, site), flags),
  };
}

export async function buildFlagHelpers(
  flags: OwnFlags,
  site: Site,
): Promise<FlagHelpers> {
  const build = (role: Role): Promise<Helper> | undefined =>
    flags[role] ? buildHelper(flagProgram(role, flags[role]), site) : undefined;
  const [generator, reference, validator, checker, talker] = await Promise.all([
    flags.gen
      ? Generator.build(flagProgram("gen", flags.gen), site)
      : undefined,
    build("reference")?.then((helper) => new Reference(helper)),
    build("validator")?.then((helper) => new Validator(helper, VALID)),
    build("checker")?.then((helper) => new Trusted(new TestlibChecker(helper))),
    build("interactor"),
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

function toolboxOf(helpers: FlagHelpers, flags: OwnFlags): Toolbox {
  const { generator, reference, validator, interactor } = helpers;
  const checker = helpers.checker ?? withAdvice(withFlags({}, flags));
  const validators = validator ? [validator] : [];
  return {
    generator,
    interactor,
    hasValidators: validator !== undefined,
    async admit({ name, read, stop }) {
      const fault = validator &&
        await findFault(validators, await read(), name, { stop });
      if (fault) throw fault;
      return { checker, validators: () => Promise.resolve(validators) };
    },
    reference: () => Promise.resolve(reference),
    notes: (verdict) => [
      ...checker.notes(verdict === "WA"),
      ...reference?.helper.notes() ?? [],
      ...validator?.helper.notes() ?? [],
    ],
  };
}
