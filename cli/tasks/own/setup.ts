// All that a task needs to know of a problem that is not ours. It comes from
// flags (toolbox.ts), or from a package with the flags on top (packages/).
import type { Site } from "../../helpers/build.ts";
import type { Checker } from "../../helpers/checkers/checker.ts";
import type { Choice } from "../../helpers/choice.ts";
import type { Generator } from "../../helpers/generators/generator.ts";
import type { Role } from "../../helpers/helper.ts";
import type { Interactor } from "../../helpers/interactors/interactor.ts";
import type { Reference } from "../../helpers/reference.ts";
import type { Validator } from "../../helpers/validator.ts";
import type { Pair } from "../../testfiles/pairing.ts";
import type { OpenTask, Task, Verdict } from "../task.ts";
import type { Samples, Standing } from "./samples.ts";
import type { Source } from "./tests.ts";

export type Helpers = Readonly<Partial<Record<Role, Choice>>>;

export interface Setup extends Omit<Task, "id" | "open"> {
  /** The tests that come with the problem. */
  readonly suite: readonly Pair[];
  /** What the user chose, and what was found, by the name of each flag. */
  readonly helpers: Helpers;
  readonly samples: Samples;
  openToolbox(site: Site): Promise<Toolbox>;
}

/** The problem's helpers. Each may be built only when it is first asked for. */
export interface Toolbox {
  readonly generator?: Generator;
  /** The user's own, which may draw its tests itself. */
  readonly interactor?: Interactor;
  /** Whether there are validators, even if they may turn out not to run. */
  readonly hasValidators: boolean;
  /** The rules for an input that was given or generated. It throws if that is invalid. */
  admit(source: Source): Promise<Rules>;
  /** Nothing, if none was given. It throws if there should be one, and none works. */
  reference(): Promise<Reference | undefined>;
  /** How the user's own reference did on the samples. */
  standing(): Promise<Standing>;
  /** It throws if a helper has not earned this verdict. */
  confirm(verdict: Verdict): void;
  readonly findTimeLimit?: OpenTask["findTimeLimit"];
  notes(verdict: Verdict): string[];
}

/** What holds for one input, and for every edit of it. */
export interface Rules {
  readonly checker: Checker;
  /** All must accept an edit. With none, the text is not edited. */
  validators(): Promise<readonly Validator[]>;
}
