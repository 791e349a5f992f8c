import type { Limits } from "./limits.ts";
import { prepare, type Request, type Variant } from "./program.ts";
import type { Program, Runner } from "./runner.ts";

/** The variants of one program. Those with the same flags share a build. */
export class Builds {
  #builds = new Map<string, Promise<Program>>();
  #programs = new Map<Variant, Program>();

  constructor(
    private request: Request,
    readonly runner: Runner,
    /** As the user gave them. */
    readonly limits: Limits,
  ) {}

  async of(variant: Variant): Promise<Program> {
    const { flags = [], env, lastWord } = variant;
    const build = this.#builds.get(`${flags}`) ??
      prepare(this.request, this.runner, this.limits, variant);
    this.#builds.set(`${flags}`, build);
    const program = this.#programs.get(variant) ??
      { ...await build, env, lastWord };
    this.#programs.set(variant, program);
    return program;
  }
}
