// Builds a package's programs, each of which is a file or a folder.
import { basename, dirname } from "@std/path";
import { buildHelper, type Site } from "../helpers/build.ts";
import type { Helper, Role } from "../helpers/helper.ts";
import { Validator } from "../helpers/validator.ts";
import { isProgram } from "../io/files.ts";
import { Refusal, unlessRefused } from "../io/refusal.ts";
import { isFolder } from "../io/walk.ts";
import { need } from "../programs/build/languages/build.ts";
import type { Request } from "../programs/build/program.ts";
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

  async build(role: Role, path: string, timing: Timing = {}): Promise<Helper> {
    const { constants, validationSeconds = VALIDATION_SECONDS } = this.metadata;
    const filled = fillIn(path, constants, this.site.judged.runner.folder);
    return buildHelper({
      role,
      text: path,
      request: { ...await requestFor(path, filled), compiler: timing.compiler },
      isMetered: timing.isMetered,
      start: isFolder(filled) ? filled : dirname(filled),
      seconds: role === "reference" ? timing.seconds : validationSeconds,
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
    const helper = await this.build("validator", path);
    return new Validator(helper, [path.endsWith(".ctd") ? 0 : VALID]);
  }
}

/** `filled` is the program at `path`, or a copy with its constants filled in. */
async function requestFor(path: string, filled: string): Promise<Request> {
  if (languageName({ path }) || isFolder(path) || isProgram(path)) {
    return { ...findSources(filled), commandLine: [] };
  }
  if (!path.endsWith(".ctd")) {
    throw new Refusal(`${path} is in a language that we cannot run`);
  }
  const tool = await need(...CTD_TOOLS).catch(() => {
    throw new Refusal(
      `${path} needs pyctd or checktestdata: run pip install checktestdata, or give a --validator of your own`,
    );
  });
  return { commandLine: [tool], args: [`./${basename(filled)}`] };
}
