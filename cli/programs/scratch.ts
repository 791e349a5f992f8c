import { basename, join } from "@std/path";

/** The files of one run, all inside a temporary folder. */
export class Scratch {
  readonly input: string;
  readonly output: string;
  readonly report: string;
  /** Where a program that was given as a file runs. */
  readonly workFolder: string;
  #isFolderClean = false;
  #links: Map<string, string>;

  constructor(folder: string, links: readonly string[] = []) {
    this.#links = new Map(links.map((path) => [basename(path), path]));
    this.input = join(folder, "input");
    this.output = join(folder, "output");
    this.report = join(folder, "report");
    this.workFolder = join(folder, "work");
  }

  /** Leaves nothing of the last run. */
  reset(input: Uint8Array): void {
    if (!this.#isFolderClean) {
      removeAll(this.workFolder);
      Deno.mkdirSync(this.workFolder);
      for (const [name, path] of this.#links) {
        Deno.symlinkSync(path, join(this.workFolder, name));
      }
    }
    this.#isFolderClean = false;
    // New files, in case a process that got away still writes to an old one.
    renew(this.input, input);
    renew(this.output, new Uint8Array(0));
    renew(this.report, new Uint8Array(0));
  }

  readReport(): string {
    return Deno.readTextFileSync(this.report);
  }

  outputMb(): number {
    return Deno.statSync(this.output).size / 2 ** 20;
  }

  /** The first `mostBytes` of the output. */
  readOutput(mostBytes: number): Uint8Array {
    if (Deno.statSync(this.output).size > mostBytes) {
      Deno.truncateSync(this.output, mostBytes);
    }
    return Deno.readFileSync(this.output);
  }

  filesWritten(): string[] {
    try {
      const files = [...Deno.readDirSync(this.workFolder)];
      const written = files.filter(({ name, isSymlink }) =>
        !(isSymlink && this.#links.has(name))
      );
      this.#isFolderClean = written.length === 0 &&
        files.length === this.#links.size;
      return written.map(({ name }) => name);
    } catch {
      // The program removed or locked its own folder.
      return [];
    }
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
