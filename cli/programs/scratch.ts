import { join } from "@std/path";

/** The files of one run, all inside a temporary folder. */
export class Scratch {
  readonly input: string;
  readonly output: string;
  readonly report: string;
  /** Where a program that was given as a file runs. */
  readonly workFolder: string;

  constructor(folder: string) {
    this.input = join(folder, "input");
    this.output = join(folder, "output");
    this.report = join(folder, "report");
    this.workFolder = join(folder, "work");
  }

  /** Leaves nothing of the last run. */
  reset(input: Uint8Array): void {
    removeAll(this.workFolder);
    Deno.mkdirSync(this.workFolder);
    // A new file, in case a process that got away still writes to the old one.
    removeAll(this.output);
    Deno.writeTextFileSync(this.output, "");
    Deno.writeTextFileSync(this.report, "");
    Deno.writeFileSync(this.input, input);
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
      return [...Deno.readDirSync(this.workFolder)].map(({ name }) => name);
    } catch {
      // The program removed or locked its own folder.
      return [];
    }
  }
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
