// Lets a program use files in place of stdin and stdout, as olympiads require.
// We learn which file it wants, and then put each input there as well.
import { normalize } from "@std/path";
import { hookFlags, SPY } from "./file_hooks.ts";
import { type FileNames, isLocal } from "./file_names.ts";
import type { Limits } from "./limits.ts";
import { isCFamily } from "./languages/table.ts";
import type { Variant } from "./program.ts";
import type { Program, Run, Runner } from "./runner.ts";
import { shell } from "./shell.ts";

const MISSING = /No such file or directory: '(.+)'$/gm;
/** A binary has one of these symbols if its source opens files. */
const OPENS_FILES = /fopen|freopen|basic_i?fstream|basic_filebuf/;
/** A program opens its input long before this. */
const SPY_SECONDS = 2;
/** It prints what the program left unread of stdin. The hooks write to 9. */
const WATCHED = '"$@" >/dev/null 9>&2; cat';

export function wantsFile(path: string): string {
  return `does not read stdin, and wants ${path}. We can supply only a file in the folder that it starts in`;
}

export class FileUse {
  /** A file that it wants in place of stdin, and that lies out of our reach. */
  unreachable: string | undefined;
  #names: FileNames;
  #looking: Promise<void> | undefined;
  #output: string | undefined;

  private constructor(
    private runner: Runner,
    private build: (variant: Variant) => Promise<Program>,
    private language: string | undefined,
    private given: FileNames,
  ) {
    this.#names = given;
  }

  /** Nothing, if we could neither find this program's files nor were told them. */
  static of(
    runner: Runner,
    build: (variant: Variant) => Promise<Program>,
    language: string | undefined,
    given?: FileNames,
  ): FileUse | undefined {
    const canLook = isCFamily(language) || language === "Python";
    if (!given || !(canLook || given.input || given.output)) return undefined;
    return new FileUse(runner, build, language, given);
  }

  get names(): FileNames {
    return this.#names;
  }

  async run(program: Program, input: Uint8Array, limits: Limits): Promise<Run> {
    const run = (): Promise<Run> =>
      this.runner.run(program, input, limits, { files: this.#names });
    // C carries on without its file, so we look first. Python names it in an error.
    if (isCFamily(this.language)) {
      await (this.#looking ??= this.#spyOnBinary(program, input, limits));
    }
    let result = await run();
    if (!this.#looking && result.stderr.search(MISSING) >= 0) {
      await (this.#looking = this.#look(program, input, limits));
      if (this.#names.input) result = await run();
    }
    this.#output ??= result.outputFile;
    return result;
  }

  /** Which files it used, unless the user named them. */
  notes(): string[] {
    if (this.unreachable) {
      return [`The program ${wantsFile(this.unreachable)}.`];
    }
    const { input } = this.#names;
    const uses = [
      ...input !== this.given.input ? [`read ${input}`] : [],
      ...this.#output && !this.given.output ? [`wrote ${this.#output}`] : [],
    ];
    if (uses.length === 0) return [];
    return [
      `The program ${
        uses.join(" and ")
      }, so a judge that wants stdin and stdout would reject it.`,
    ];
  }

  async #spyOnBinary(
    { command: [binary] }: Program,
    input: Uint8Array,
    limits: Limits,
  ): Promise<void> {
    if (this.given.input) return;
    const symbols = new TextDecoder("latin1").decode(
      await Deno.readFile(binary),
    );
    if (!OPENS_FILES.test(symbols)) return;
    const folder = await Deno.makeTempDir({ dir: this.runner.folder });
    const variant = {
      flags: hookFlags(folder, SPY),
      without: /^-(static|Werror.*|fsanitize.*)$/,
    };
    const spy = await this.build(variant).catch(() => {});
    if (spy) await this.#look(spy, input, limits);
  }

  /** A template may only ask whether input.txt exists, and then read stdin. */
  async #look(
    program: Program,
    input: Uint8Array,
    limits: Limits,
  ): Promise<void> {
    const watched = {
      ...program,
      command: shell(WATCHED, ...program.command),
      isUnmetered: true,
    };
    const brief = {
      ...limits,
      seconds: SPY_SECONDS,
      outputMb: 1 + Math.ceil(input.length / 2 ** 20),
    };
    const { stdout, stderr, exceeded } = await this.runner.run(
      watched,
      input,
      brief,
    );
    if (!exceeded && stdout.length < input.length) return;
    const missing = [...stderr.matchAll(MISSING)].map(([, name]) => name);
    const name = missing.findLast(isLocal);
    if (!name && !exceeded) this.unreachable = missing.at(-1);
    if (name) {
      this.#names = {
        ...this.given,
        input: this.given.input ?? normalize(name),
      };
    }
  }
}
