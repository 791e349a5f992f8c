// Lets a solution use files in place of stdin and stdout, as olympiads require.
// We learn which file it wants, and then put each input there as well.
import { equals } from "@std/bytes/equals";
import { isAbsolute } from "@std/path";
import { linkFlags } from "../hooks/files.ts";
import { isBlank } from "../io/text.ts";
import { roleOfFile } from "../testfiles/pairing.ts";
import type { Builds } from "./builds.ts";
import { type FileNames, shownName } from "./file_names.ts";
import { isCFamily, languageName } from "./languages/endings.ts";
import type { Limits } from "./limits.ts";
import type { Extras, Program, Run } from "./runner.ts";

/** A binary has one of these symbols if its source opens files. */
const OPENS_FILES = /fopen|freopen|basic_i?fstream|basic_filebuf/;
const NAMES_AN_INPUT = /(?<!System)\.inp?\b|\bin(put)?\.txt/i;
/** A program opens its input long before this. */
const WATCH_SECONDS = 2;

export function wantsFile(path: string): string {
  return `does not read stdin, and wants ${path}. We cannot supply a file at an absolute path`;
}

export class FileUse {
  /** A file that it wants in place of stdin, and that lies out of our reach. */
  unreachable: string | undefined;
  /** Absent if we could neither find this program's files nor were told them. */
  names: FileNames | undefined;
  #language: string | undefined;
  #looking: Promise<void> | undefined;
  #needsFile = false;
  #output: string | undefined;

  constructor(private builds: Builds, private given: FileNames) {
    this.#language = languageName(builds.request);
    const canLook = isCFamily(this.#language) || this.#language === "Python";
    if (canLook || given.input || given.output) this.names = given;
  }

  async run(
    program: Program,
    input: Uint8Array,
    limits: Limits,
    extras: Extras = {},
  ): Promise<Run> {
    const run = (): Promise<Run> =>
      this.builds.runner.run(program, input, limits, {
        ...extras,
        files: this.names,
      });
    // C carries on without its file, so we look first. Python names it in an error.
    if (isCFamily(this.#language)) {
      await (this.#looking ??= this.#spyOnBinary(program, input, limits));
    }
    let result = await run();
    const hasData = Boolean(program.folder?.copier.data.size);
    if (!this.#looking && (hasData || result.missingFiles.length > 0)) {
      await (this.#looking = this.#look(program, input, limits));
      result = await run();
    }
    this.#output ??= result.outputFile;
    return result;
  }

  /** Which files it used, unless the user named them. */
  notes(): string[] {
    if (this.unreachable) {
      return [`The program ${wantsFile(this.unreachable)}.`];
    }
    const input = this.given.input ? undefined : this.names?.input;
    const output = this.given.output ? undefined : this.#output;
    const uses = [
      ...input ? [`read ${shownName(input)}`] : [],
      ...output ? [`wrote ${shownName(output)}`] : [],
    ];
    if (uses.length === 0) return [];
    const end = this.#needsFile || !input
      ? ", so a judge that wants stdin and stdout would reject it"
      : "";
    return [`The program ${uses.join(" and ")}${end}.`];
  }

  /** For a failure: what to say of `subject` if it may read a file that we missed. */
  async doubts(
    subject: string,
    program: Program,
    input: Uint8Array,
  ): Promise<string[]> {
    if (this.names?.input || this.unreachable || isBlank(input)) return [];
    const advice = "If it reads a file, name it with --input-file.";
    const { limits } = this.builds;
    const run = await this.#watch(program, input, limits);
    if (run.isStdinUnread) return [`${subject} did not read stdin. ${advice}`];
    if (run.exceeded || !NAMES_AN_INPUT.test(this.#codeOf(program))) return [];
    if (await this.#heedsStdin(program, run, limits)) return [];
    return [`${subject} prints the same with nothing on stdin. ${advice}`];
  }

  /** A binary, unlike its source, has no comments and no switched-off lines. */
  #codeOf({ command, path }: Program): string {
    const file = isCFamily(this.#language) ? command[0] : path;
    if (!file || Deno.statSync(file).isDirectory) return "";
    return new TextDecoder("latin1").decode(Deno.readFileSync(file));
  }

  async #spyOnBinary(
    program: Program,
    input: Uint8Array,
    limits: Limits,
  ): Promise<void> {
    if (
      this.given.input ||
      !OPENS_FILES.test(program.symbols ?? this.#codeOf(program))
    ) return;
    const spy = await this.builds.of({
      flags: linkFlags(this.builds.runner.folder, "spy.c"),
      without: /^-(static|Werror.*|fsanitize.*)$/,
    }).catch(() => program);
    await this.#look(spy, input, limits);
  }

  async #look(
    program: Program,
    input: Uint8Array,
    limits: Limits,
  ): Promise<void> {
    if (this.given.input) return;
    const wantedBy = ({ missingFiles }: Run): string | undefined =>
      missingFiles.findLast((name) => !isAbsolute(name));
    let run = await this.#watch(program, input, limits);
    // What we copied as a table may be an old input, which it reads in place of stdin.
    const isMisled = run.isStdinUnread && !isBlank(input) &&
      !isInputName(wantedBy(run));
    if (isMisled && program.folder?.copier.withholdData()) {
      run = await this.#watch(program, input, limits);
    }
    if (!this.names) return;
    const name = wantedBy(run);
    if (!name) {
      if (run.isStdinUnread) this.unreachable = run.missingFiles.at(-1);
      return;
    }
    this.#needsFile = Boolean(run.isStdinUnread) || Boolean(run.exceeded);
    // A template asks whether input.txt exists, and then answers from stdin. A
    // program that only waits for a key at its end does not.
    const isWanted = this.#needsFile || isInputName(name) &&
        (isBlank(run.stdout) || !await this.#heedsStdin(program, run, limits));
    if (isWanted) this.names = { ...this.given, input: name };
  }

  /** Whether it prints something else than in `run` if its stdin is empty. */
  async #heedsStdin(
    program: Program,
    run: Run,
    limits: Limits,
  ): Promise<boolean> {
    const { stdout } = await this.#watch(program, new Uint8Array(0), limits);
    return !equals(stdout, run.stdout);
  }

  #watch(program: Program, input: Uint8Array, limits: Limits): Promise<Run> {
    const brief = { ...limits, seconds: WATCH_SECONDS };
    const extras = { files: this.names, watchesStdin: true };
    return this.builds.runner.run(program, input, brief, extras);
  }
}

function isInputName(name?: string): boolean {
  return name !== undefined && roleOfFile(name) === "input";
}
