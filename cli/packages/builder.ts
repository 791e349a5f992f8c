// Builds a package's programs, each of which is a file or a folder.
import { basename, dirname } from "@std/path";
import { buildHelper, type Site } from "../helpers/build.ts";
import type { Helper, Role } from "../helpers/helper.ts";
import { Validator } from "../helpers/validator.ts";
import { isProgram } from "../io/files.ts";
import { Refusal, unlessRefused } from "../io/refusal.ts";
import { isFolder } from "../io/walk.ts";
import { need } from "../programs/build/languages/build.ts";
import { languageName } from "../programs/endings.ts";
import { findSources } from "../programs/build/sources.ts";
import { fillIn } from "./constants.ts";
import type { Metadata } from "./metadata.ts";

/** What the format names as typical, where a package says nothing. */
const VALIDATION_SECONDS = 60;
const VALID = 42;
/** Each takes a .ctd file, and exits 0 if its stdin fits it. */
const CTD_TOOLS = ["checktestdata", "pyctd"];

/** For a submission that is to be timed. */
interface Timing {
  readonly seconds?: number;
  readonly compiler?: string;
  readonly isMetered?: boolean;
}

export class PackageBuilder {
  constructor(private metadata: Metadata, private site: Site) {}

  async build(
    role: Role,
    path: string,
    { seconds, compiler, isMetered }: Timing = {},
  ): Promise<Helper> {
    if (!languageName({ path }) && !isFolder(path) && !isProgram(path)) {
      throw new Refusal(`${path} is in a language that we cannot run`);
    }
    const { constants, validationSeconds = VALIDATION_SECONDS } = this.metadata;
    const filled = fillIn(path, constants, this.site.judged.runner.folder);
    return await buildHelper({
      role,
      text: path,
      request: { ...findSources(filled), commandLine: [], compiler },
      isMetered,
      start: isFolder(filled) ? filled : dirname(filled),
      seconds: role === "reference" ? seconds : validationSeconds,
    }, this.site);
  }

  /** The first of the submissions that builds here. */
  async firstOf(submissions: readonly string[]): Promise<Helper | undefined> {
    for (const path of submissions) {
      const helper = await unlessRefused(this.build("reference", path));
      if (helper) return helper;
    }
  }

  async validator(path: string): Promise<Validator> {
    if (!path.endsWith(".ctd")) {
      return new Validator(await this.build("validator", path), [VALID]);
    }
    const tool = await need(...CTD_TOOLS).catch(() => {
      throw new Refusal(
        `${path} needs pyctd or checktestdata: run pip install checktestdata, or give a --validator of your own`,
      );
    });
    const { constants, validationSeconds = VALIDATION_SECONDS } = this.metadata;
    const filled = fillIn(path, constants, this.site.judged.runner.folder);
    const helper = await buildHelper({
      role: "validator",
      text: path,
      request: { commandLine: [tool], args: [`./${basename(filled)}`] },
      start: dirname(filled),
      seconds: validationSeconds,
    }, this.site);
    return new Validator(helper, [0]);
  }
}
