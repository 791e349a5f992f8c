// Lets a solution use files in place of stdin and stdout, as olympiads require.
import { linkFlags } from "../../hooks/files.ts";
import { isBlank } from "../../io/text.ts";
import type { Builds } from "../build/builds.ts";
import { type FileNames, shownName } from "./file_names.ts";
import { isCFamily, languageName } from "../endings.ts";
import type { Limits } from "../run/limits.ts";
import type { Extras, Program, Run } from "../run/run.ts";
import { findSetUp, isInputName, type RunWith, type SetUp } from "./set_up.ts";

/** A binary has one of these in its symbols if its source can reach a file. */
const OPENS_FILES = /open|fstream|filebuf|system|exec/;

export function wantsFile(path: string): string {
  return `does not read stdin, and wants ${path}. We cannot supply a file at an absolute path`;
}

export class FileUse {
  setUp: SetUp = {};
  #language: string | undefined;
  #opensFiles = true;
  #deciding: Promise<unknown> | undefined;
  #output: string | undefined;

  /** Without `given`, the problem allows only stdin and stdout. */
  constructor(private builds: Builds, private given?: FileNames) {
    this.#language = languageName(builds.request);
  }

  /** Absent if only stdin and stdout count. */
  get names(): FileNames | undefined {
    return this.#namesWith(this.setUp.file);
  }

  get unreachable(): string | undefined {
    return this.setUp.unreachable;
  }

  async run(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    extras: Extras = {},
  ): Promise<Run> {
    const runOf = (program: Program): RunWith => (input, file, text) =>
      this.builds.runner.run(program, input, limits, {
        ...extras,
        files: this.#namesWith(file, text),
      });
    let result: Run | undefined;
    if (!this.#deciding && program.folder && !isBlank(input)) {
      const deciding = this.#decide(program, runOf, input);
      this.#deciding = deciding;
      result = await deciding;
    }
    await this.#deciding;
    result ??= await runOf(program)(input, this.setUp.file);
    // It may have added to an old output of the user's.
    const { outputFile, crash } = result;
    if (outputFile && !crash && program.folder!.withholdCopy(outputFile)) {
      return this.run(program, input, limits, extras);
    }
    this.#output ??= outputFile;
    return result;
  }

  /** For when the file that we took for its output has turned out not to be. */
  forgetOutput(): void {
    this.#output = undefined;
  }

  /** Whether only runs on a whole input can tell which files it should get. */
  mayWantInput(program: Program): boolean {
    const copier = program.folder?.copier;
    if (!copier || !this.#canOpenFiles(program)) return false;
    return [...copier.wanted, ...copier.whole, ...copier.words].some((name) =>
      name.includes(".") && isInputName(name)
    );
  }

  /** For a program that will not be asked: it gets all that it names, but no old input. */
  lendTables({ folder }: Program): void {
    const wanted = [...folder?.copier.wanted ?? []];
    folder?.copier.lend(wanted.filter((path) => !isInputName(path)));
  }

  /** Which files it used, unless the user named them. */
  notes(): string[] {
    if (this.unreachable) {
      return [`The program ${wantsFile(this.unreachable)}.`];
    }
    const input = this.setUp.file;
    const output = this.given?.output ? undefined : this.#output;
    const uses = [
      ...input ? [`read ${shownName(input)}`] : [],
      ...output ? [`wrote ${shownName(output)}`] : [],
    ].join(" and ");
    if (!uses) return [];
    return [
      `The program ${uses}, so a judge that wants stdin and stdout may reject it.`,
    ];
  }

  /** For a failure: what its folder lacked, if that can matter. */
  notesOnFolder(subject: string): string[] {
    return this.#opensFiles && this.builds.folder?.notes(subject) || [];
  }

  /** For a failure: what to say of `subject` if it may read a file that we missed. */
  hints(subject: string): string[] {
    if (!this.setUp.ignoresInput || this.unreachable) return [];
    return [
      `${subject} seems not to read stdin. If it reads its input from a file, name that with --input-file.`,
    ];
  }

  #namesWith(file?: string, text?: Uint8Array): FileNames | undefined {
    const { given } = this;
    if (file) return { ...given, input: file, text };
    // Any other program may well be a script that writes files of its own.
    const mayWriteOutput = isCFamily(this.#language) ||
      this.#language === "Python";
    return mayWriteOutput || given?.input || given?.output ? given : undefined;
  }

  /** Returns the program's run on `input`, if one was made in the set-up that is chosen. */
  async #decide(
    program: Program,
    runOf: (program: Program) => RunWith,
    input: Uint8Array,
  ): Promise<Run | undefined> {
    const folder = program.folder!;
    const isCompiled = isCFamily(this.#language);
    this.#opensFiles = this.#canOpenFiles(program);
    if (!this.#opensFiles) return undefined;
    // C carries on without its file, and only the spy names it.
    const needsSpy = isCompiled && this.given && !this.given.input;
    const asked = needsSpy && await this.#spy() || program;
    const stateWith = (file?: string): string =>
      `${file} ${folder.copier.files}`;
    const runs = new Map<string, Run>();
    const run: RunWith = async (stdin, file, text) => {
      const state = stateWith(file);
      const result = await runOf(asked)(stdin, file, text);
      if (folder.supplyLacking(result.stderr)) return run(stdin, file, text);
      const isNews = !runs.has(state) || result.crash;
      if (stdin === input && isNews) runs.set(state, result);
      return result;
    };
    this.setUp = await findSetUp(folder, run, input, this.given);
    return asked === program ? runs.get(stateWith(this.setUp.file)) : undefined;
  }

  #canOpenFiles(program: Program): boolean {
    return !isCFamily(this.#language) || OPENS_FILES.test(symbolsOf(program));
  }

  #spy(): Promise<Program | undefined> {
    return this.builds.of({
      flags: linkFlags(this.builds.runner.folder, "spy.c"),
      without: /^-(static|Werror.*|fsanitize.*)$/,
    }).catch(() => undefined);
  }
}

/** A binary, unlike its source, has no comments and no switched-off lines. */
function symbolsOf({ symbols, command }: Program): string {
  return symbols ??
    new TextDecoder("latin1").decode(Deno.readFileSync(command[0]));
}
