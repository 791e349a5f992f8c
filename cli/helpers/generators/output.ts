// Finds the input that a generator made, which is on stdout or in a file.
import { join } from "@std/path";
import { fitLine, plural } from "../../../lib/kit/text.ts";
import { isBlank } from "../../io/text.ts";
import { removeAll } from "../../io/walk.ts";
import { findInputs } from "../../programs/place/file_names.ts";
import { MOST_MB } from "../../programs/run/limits.ts";
import type { Run } from "../../programs/run/run.ts";
import type { Helper } from "../helper.ts";

export class GeneratorOutput {
  /** What was assumed, for the user. */
  notes: string[] = [];
  /** Once it is known to print its input, its folder is no longer looked at. */
  #usesStdout = false;
  #file: string | undefined;

  /** `given` is the name from --input-file. */
  constructor(private helper: Helper, private given?: string) {}

  /** The run, with the input that it made as its stdout. */
  read(run: Run): Run {
    const { folder } = this.helper;
    if (this.#usesStdout) return run;
    const last = this.#file;
    const isAgain = last !== undefined && folder.isWritten(last);
    const written = isAgain ? [last] : folder.filesWritten();
    folder.accept(written);
    if (run.crash || run.exceeded) return run;
    const file = isAgain ? last : this.#choose(written, isBlank(run.stdout));
    if (!file) {
      this.#usesStdout = !last && !isBlank(run.stdout);
      return run;
    }
    // A name that changes with the seed would fill the disk.
    if (last && !isAgain) removeAll(join(folder.start, last));
    this.#file = file;
    const path = join(folder.start, file);
    return Deno.statSync(path).size > MOST_MB * 2 ** 20
      ? { ...run, exceeded: "output" }
      : { ...run, stdout: Deno.readFileSync(path) };
  }

  #choose(written: string[], isStdoutBlank: boolean): string | undefined {
    if (this.given && written.includes(this.given)) return this.given;
    const { names, arePaired } = findInputs(written, isStdoutBlank);
    if (names.length > 1 && !arePaired) {
      throw this.helper.fault(
        fitLine("wrote", names),
        undefined,
        "Say which of them is the input, with --input-file NAME.",
      );
    }
    if (names.length === 0) return undefined;
    const rest = plural(written.length - 1, "other file");
    const others = written.length > 1
      ? `, and not the ${rest} that it wrote; --input-file chooses another`
      : "";
    this.notes = [
      `The generator's ${names[0]} was taken as the input${others}.`,
    ];
    return names[0];
  }
}
