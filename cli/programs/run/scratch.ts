import { join } from "@std/path";
import { readStart, readText } from "../../io/files.ts";
import { isBlank } from "../../io/text.ts";
import { infoOf, overwrite, removeAll, renew } from "../../io/walk.ts";
import {
  chooseOutput,
  type FileNames,
  isGuessedOutput,
} from "../place/file_names.ts";
import type { PrivateFolder } from "../place/folder.ts";

/** Named pipes. */
export interface Pipes {
  readonly input: string;
  readonly output: string;
}

export interface Wiring {
  /** Its stdin and stdout, in place of files. */
  readonly pipes?: Pipes;
  /** Without these, only stdin and stdout count. */
  readonly files?: FileNames;
}

/** The files through which one run gets its input and gives its output. */
export class Scratch {
  /** Where the program starts. */
  readonly start: string;
  readonly input: string;
  readonly output: string;
  readonly report: string;
  #files: FileNames | undefined;
  #hasPipes = false;
  /** The copies of the input that are in the program's own folder. */
  #supplied: string[] = [];

  constructor(parent: string, readonly folder?: PrivateFolder) {
    const temporary = Deno.makeTempDirSync({ dir: parent });
    this.start = folder?.start ?? ".";
    this.input = join(temporary, "input");
    this.output = join(temporary, "output");
    this.report = join(temporary, "report");
  }

  /** Leaves nothing of the last run. */
  reset(input: Uint8Array, { files, pipes }: Wiring): void {
    this.#files = files;
    if (pipes || this.#hasPipes) [this.input, this.output].forEach(removeAll);
    this.#hasPipes = pipes !== undefined;
    if (pipes) {
      Deno.linkSync(pipes.input, this.input);
      Deno.linkSync(pipes.output, this.output);
    } else {
      overwrite(this.input, input);
      // A new file, in case a process that got away still writes to the old one.
      renew(this.output, new Uint8Array(0));
    }
    const placesOf = (name?: string): string[] =>
      name && this.folder?.placesOf(name) || [];
    this.folder?.reset();
    for (const path of placesOf(files?.output)) removeAll(path);
    this.#supplied = placesOf(files?.input);
    for (const path of this.#supplied) renew(path, files!.text ?? input);
  }

  /** The meter's report, if the run had one. */
  takeReport(): string {
    const report = readText(this.report);
    if (report) removeAll(this.report);
    return report;
  }

  /** The file that the program wrote in place of stdout, if it may and did. */
  outputFile(written?: readonly string[]): string | undefined {
    if (!this.#files) return undefined;
    written ??= this.filesWritten();
    if (written.length === 0) return undefined;
    return chooseOutput(written, this.#files, this.#isSilent());
  }

  /** Whether it printed too, and only a guess prefers this file to that. */
  isContested(file: string): boolean {
    return isGuessedOutput(file, this.#files!) && !this.#isSilent();
  }

  outputMb(file: string | undefined = this.outputFile()): number {
    return (infoOf(this.#pathOf(file))?.size ?? 0) / 2 ** 20;
  }

  /** The first `mostBytes` of the output. */
  readOutput(mostBytes: number, file?: string): Uint8Array {
    if (this.#hasPipes) return new Uint8Array(0);
    const path = this.#pathOf(file);
    if (Deno.statSync(path).size > mostBytes) {
      Deno.truncateSync(path, mostBytes);
    }
    return Deno.readFileSync(path);
  }

  /** Only for a solution. One that uses stdin and stdout gets a quick look. */
  filesWritten(): string[] {
    if (!this.folder?.isSolution) return [];
    const isQuick = !this.#files?.input && !this.#files?.output &&
      !this.#isSilent();
    return this.folder.filesWritten(isQuick).filter((name) =>
      !this.#supplied.includes(this.#pathOf(name))
    );
  }

  #isSilent(): boolean {
    return isBlank(readStart(this.output, 64));
  }

  #pathOf(file?: string): string {
    return file === undefined ? this.output : join(this.start, file);
  }
}
