import { dirname } from "@std/path";
import { infoOf } from "../../io/walk.ts";
import type { Limits } from "../run/limits.ts";
import { PrivateFolder } from "../place/folder.ts";
import { buildProgram, type Request, type Variant } from "./program.ts";
import type { Program } from "../run/run.ts";
import type { Runner } from "../run/runner.ts";

/** The variants of one program. Those with the same flags share a build. */
export class Builds {
  /** They all share this. Only a command that the user wants in theirs has none. */
  readonly folder: PrivateFolder | undefined;
  #builds = new Map<string, Promise<Program>>();
  #programs = new Map<Variant, Promise<Program>>();

  constructor(
    public request: Request,
    readonly runner: Runner,
    /** A function, since a package's time limit may be found later. */
    private findLimits: () => Limits,
  ) {
    const { path, folderRules } = request;
    const rules = folderRules ?? (path ? { isSolution: true } : undefined);
    this.folder = rules &&
      new PrivateFolder(runner.folder, rules, homeOf(path));
  }

  get limits(): Limits {
    return this.findLimits();
  }

  /** From now on, the same source is built as this says. */
  useRequest(request: Request): void {
    this.request = request;
    this.#builds.clear();
    this.#programs.clear();
  }

  of(variant: Variant): Promise<Program> {
    const { flags = [], env, lastWord } = variant;
    const build = this.#builds.get(`${flags}`) ?? buildProgram(this, variant);
    this.#builds.set(`${flags}`, build);
    const program = this.#programs.get(variant) ??
      build.then((built) => ({
        ...built,
        env: { ...built.env, ...env },
        lastWord,
      }));
    this.#programs.set(variant, program);
    return program;
  }
}

function homeOf(path?: string): string | undefined {
  const info = path === undefined ? undefined : infoOf(path);
  if (!info) return undefined;
  const real = Deno.realPathSync(path!);
  return info.isDirectory ? real : dirname(real);
}
