// A generator, reference, validator or checker. Its faults are never verdicts.
import { resolve } from "@std/path";
import { Refusal } from "../io/refusal.ts";
import { isProgram } from "../io/files.ts";
import { isFolder } from "../io/walk.ts";
import { findSources } from "../programs/folders.ts";
import type { FileNames } from "../programs/file_names.ts";
import { FileUse } from "../programs/file_use.ts";
import type { Limits } from "../programs/limits.ts";
import { filesNeeded, withoutParent } from "../programs/links.ts";
import { isCFamily, languageName } from "../programs/languages/table.ts";
import { prepare, type Request, type Variant } from "../programs/program.ts";
import type { Extras, Program, Run, Runner } from "../programs/runner.ts";
import { fillIn } from "./constants.ts";
import { testlibFlags, withHeaderAdvice } from "./headers.ts";
import { withLauncher } from "./python.ts";
import { readSpelling, type Spelling } from "./spelling.ts";

/** The largest input or answer. */
export const MOST_MB = 256;
const SECONDS = 30;
const LEAST_MEMORY_MB = 2048;
const SHOWN_LINES = 12;
const SHOWN_WIDTH = 300;
const SHOWN_BYTES = 2 ** 16;

/** Each helper's flag, and what a message calls it. */
const ROLES = {
  gen: "generator",
  reference: "reference",
  validator: "validator",
  checker: "checker",
};

export type Role = keyof typeof ROLES;

/** Where helpers run. */
export interface Site {
  readonly runner: Runner;
  /** Those of the user's program. */
  readonly limits: Limits;
  readonly files?: FileNames;
  /** Only for a package's own programs. */
  readonly package?: {
    constants: ReadonlyMap<string, string>;
    checkerSeconds: number;
  };
}

/** Builds a helper in a way of its own. */
export type Adapter = (
  build: (variant: Variant) => Promise<Program>,
  request: Request,
) => Promise<Program>;

export interface RunOptions extends Extras {
  readonly args?: readonly string[];
  /** For an input no larger than those before it, which gets little more time. */
  readonly isBrief?: boolean;
}

export class Helper {
  /** The longest that a finished run has taken, in seconds. */
  #slowest = 0;
  /** A runner keeps a shell for each program, so each list of arguments has one. */
  #programs = new Map<string, Program>();

  private constructor(
    private role: Role,
    /** As the user spelled it. */
    readonly text: string,
    /** Its file, unless it is a command. */
    readonly source: string | undefined,
    readonly program: Program,
    private site: Site,
    private limits: Limits,
    private fileUse?: FileUse,
  ) {}

  /** `text` is a file, or a file or a command with its arguments. */
  static async build(
    role: Role,
    text: string,
    site: Site,
    adapt: Adapter = plainAdapter(site.runner.folder),
  ): Promise<Helper> {
    const { runner, limits: given } = site;
    const { request, args }: Spelling = site.package
      ? {
        request: {
          ...findSources(fillIn(text, site.package.constants, runner.folder)),
          commandLine: [],
        },
        args: [],
      }
      : readSpelling(`--${role}`, text);
    const language = languageName(request);
    if (site.package && !language && !isFolder(text) && !isProgram(text)) {
      throw new Refusal(`${text} is in a language that we cannot run`);
    }
    const limits = {
      ...given,
      seconds: role === "reference"
        ? Math.max(5 * given.seconds, 5)
        : site.package?.checkerSeconds ?? SECONDS,
      memoryMb: Math.max(given.memoryMb, LEAST_MEMORY_MB),
      outputMb: MOST_MB,
    };
    const headers = isCFamily(language) ? testlibFlags(request.path!) : [];
    // A validator that is a folder may open the files beside its source.
    const links = role === "validator" && isFolder(text)
      ? [...Deno.readDirSync(text)].map(({ name }) => resolve(text, name))
      : filesNeeded(request, args);
    const build = async (variant: Variant): Promise<Program> => {
      const flags = [...headers, ...variant.flags ?? []];
      const built = await prepare(request, runner, limits, {
        ...variant,
        flags,
      })
        .catch((error) => Promise.reject(withHeaderAdvice(error)));
      const command = [...built.command, ...args.map(withoutParent)];
      return {
        ...built,
        command,
        links,
        isUnmetered: true,
      };
    };
    const fileUse = role === "reference"
      ? FileUse.of(runner, build, language, site.files)
      : undefined;
    return new Helper(
      role,
      text,
      request.path,
      await adapt(build, request),
      site,
      limits,
      fileUse,
    );
  }

  /** Such as "The reference brute.py". */
  get name(): string {
    return `The ${ROLES[this.role]} ${this.text}`;
  }

  makeFolder(): string {
    return Deno.makeTempDirSync({ dir: this.site.runner.folder });
  }

  async run(
    input: Uint8Array,
    { args = [], isBrief, ...extras }: RunOptions = {},
  ): Promise<Run> {
    const seconds = Math.min(
      this.limits.seconds,
      isBrief ? 1 + 3 * this.#slowest : Infinity,
    );
    const key = JSON.stringify(args);
    const program = this.#programs.get(key) ??
      { ...this.program, command: [...this.program.command, ...args] };
    this.#programs.set(key, program);
    const limits = { ...this.limits, seconds };
    const runner = this.fileUse ?? this.site.runner;
    const run = await runner.run(program, input, limits, extras);
    if (!run.exceeded) this.#slowest = Math.max(this.#slowest, run.seconds);
    return run;
  }

  /** Throws unless the run ended well. */
  insist(run: Run, subject: string): void {
    if (run.exceeded || run.crash) throw this.failure(run, subject);
  }

  failure(run: Run, subject: string, advice?: string): Refusal {
    const how = run.exceeded && {
      time: `it ran for over ${this.limits.seconds} s`,
      memory: `it used over ${this.limits.memoryMb} MB`,
      output: `it printed over ${MOST_MB} MB`,
    }[run.exceeded];
    return this.fault(
      `failed on ${subject}: ${how ?? run.crash ?? "exit code 0"}`,
      run,
      advice,
    );
  }

  fault(what: string, run?: Run, advice?: string): Refusal {
    const lines = [`${this.name} ${what}`, ...run ? this.#reason(run) : []];
    return new Refusal([...lines, ...advice ? [advice] : []].join("\n"));
  }

  /** What the helper said. The stdout of some is data, and only a last resort. */
  #reason({ stdout, stderr }: Run): string[] {
    const printsData = this.role === "gen" || this.role === "reference";
    const start = new TextDecoder().decode(stdout.subarray(0, SHOWN_BYTES));
    const printed = printsData && stderr ? "" : start.trim();
    const text = [printed, stderr].filter(Boolean).join("\n");
    const lines = text ? text.split(/\r?\n/) : [];
    // Some languages put the reason first, and some last.
    if (lines.length > SHOWN_LINES) {
      lines.splice(SHOWN_LINES / 2, lines.length - SHOWN_LINES, "...");
    }
    return lines.map((line) =>
      `  ${line.replaceAll("\t", " ").slice(0, SHOWN_WIDTH)}`
    );
  }
}

function plainAdapter(folder: string): Adapter {
  return async (build, request) => {
    const built = await build({});
    return languageName(request) === "Python"
      ? withLauncher(built, folder)
      : built;
  };
}
