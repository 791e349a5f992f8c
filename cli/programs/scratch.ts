import { basename, dirname, join } from "@std/path";
import { readStart } from "../io/files.ts";
import { isBlank } from "../io/text.ts";
import { chooseOutput, type FileNames } from "./file_names.ts";

/** The files of one run, all inside a temporary folder. */
export class Scratch {
  readonly input: string;
  readonly output: string;
  readonly report: string;
  /** Where a program that was given as a file runs. */
  readonly workFolder: string;
  #isFolderClean = false;
  #links: Map<string, string>;
  #files: FileNames | undefined;

  constructor(folder: string, links: readonly string[] = []) {
    this.#links = new Map(links.map((path) => [basename(path), path]));
    this.input = join(folder, "input");
    this.output = join(folder, "output");
    this.report = join(folder, "report");
    this.workFolder = join(folder, "work");
  }

  /** Leaves nothing of the last run. */
  reset(input: Uint8Array, files?: FileNames): void {
    this.#files = files;
    // New files, in case a process that got away still writes to an old one.
    renew(this.input, input);
    renew(this.output, new Uint8Array(0));
    renew(this.report, new Uint8Array(0));
    if (!this.#isFolderClean || this.#named().length > 0) this.#renewFolder();
    this.#isFolderClean = false;
  }

  readReport(): string {
    return Deno.readTextFileSync(this.report);
  }

  /** The file that the program wrote in place of stdout, if it may and did. */
  outputFile(written?: readonly string[]): string | undefined {
    if (!this.#files) return undefined;
    written ??= this.filesWritten();
    if (written.length === 0) return undefined;
    return chooseOutput(
      written,
      this.#files,
      isBlank(readStart(this.output, 64)),
    );
  }

  outputMb(file: string | undefined = this.outputFile()): number {
    try {
      return Deno.statSync(this.#pathOf(file)).size / 2 ** 20;
    } catch {
      // The program has just removed its file.
      return 0;
    }
  }

  /** The first `mostBytes` of the output. */
  readOutput(mostBytes: number, file?: string): Uint8Array {
    const path = this.#pathOf(file);
    if (Deno.statSync(path).size > mostBytes) {
      Deno.truncateSync(path, mostBytes);
    }
    return Deno.readFileSync(path);
  }

  filesWritten(): string[] {
    try {
      const folders = new Set([".", ...this.#named().map(dirname)]);
      const entries = [...folders].flatMap((folder) =>
        [...Deno.readDirSync(join(this.workFolder, folder))]
          .map((entry) => ({ ...entry, name: join(folder, entry.name) }))
      );
      this.#isFolderClean = entries.length === this.#links.size &&
        entries.every(({ name, isSymlink }) =>
          isSymlink && this.#links.has(name)
        );
      return entries.filter(({ isFile }) => isFile).map(({ name }) => name)
        .filter((name) => name !== this.#files?.input);
    } catch {
      // The program removed or locked its own folder.
      return [];
    }
  }

  #pathOf(file?: string): string {
    return file === undefined ? this.output : join(this.workFolder, file);
  }

  #named(): string[] {
    return [this.#files?.input, this.#files?.output].filter((it) =>
      it !== undefined
    );
  }

  #renewFolder(): void {
    const named = this.#named();
    removeAll(this.workFolder);
    for (const folder of new Set([".", ...named.map(dirname)])) {
      Deno.mkdirSync(join(this.workFolder, folder), { recursive: true });
    }
    for (const [name, path] of this.#links) {
      // Or the program would write through the link, into the user's file.
      if (named.some((it) => it.split("/")[0] === name)) continue;
      Deno.symlinkSync(path, join(this.workFolder, name));
    }
    const input = this.#files?.input;
    if (input) Deno.copyFileSync(this.input, join(this.workFolder, input));
  }
}

function renew(path: string, contents: Uint8Array): void {
  removeAll(path);
  Deno.writeFileSync(path, contents);
}

/** Removes a tree, even if a program left read-only folders in it. */
export function removeAll(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return;
    new Deno.Command("chmod", { args: ["-R", "u+rwx", path] }).outputSync();
    Deno.removeSync(path, { recursive: true });
  }
}
