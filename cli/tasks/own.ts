// The user's own problem, as a task: their programs stand in for a kit.
import { groupOf, type Pair } from "../inputs/pairing.ts";
import { textFile } from "../io/text_file.ts";
import { Refusal } from "../io/refusal.ts";
import { progress } from "../io/terminal.ts";
import { cleanText } from "../io/text.ts";
import type { Limits } from "../programs/limits.ts";
import type { Runner } from "../programs/runner.ts";
import { editText } from "../shrinking/text.ts";
import { Generator } from "./generator.ts";
import { Helper, MOST_MB, type Role } from "../helpers/helper.ts";
import type { Input, Question, Task, Test } from "./task.ts";
import { buildChecker, type Check } from "../helpers/checker.ts";
import { findDifference } from "../helpers/compare.ts";

/** A validator's exit codes for "valid": the usual one, and Kattis's. */
const VALID = [0, 42];

/** The value of each helper's flag. */
export type Helpers = Partial<Record<Role, string>> & { tolerance?: number };

export class OwnTask implements Task {
  readonly id = null;
  readonly timeLimitSeconds = 2;
  readonly memoryLimitMb = 256;
  #files: { path: string; read(): Promise<Uint8Array> }[] = [];
  #generator?: Generator;
  #reference?: Helper;
  #validator?: Helper;
  #check?: Check;

  constructor(private helpers: Helpers) {}

  suite(): Test[] {
    return [];
  }

  async stored(pairs: readonly Pair[]): Promise<Test[]> {
    const tests: Test[] = [];
    for (const { name, input: path, answer, passedOver } of pairs) {
      const read = await textFile(path, MOST_MB);
      if (!answer && !this.helpers.reference) {
        throw new Refusal(
          `${path} has no answer: put one beside it, or give --reference FILE`,
        );
      }
      const readAnswer = answer ? await textFile(answer, MOST_MB) : undefined;
      const load = async (): Promise<Input> => {
        const bytes = await read();
        return this.#input(
          bytes,
          async () =>
            readAnswer
              ? this.#question(bytes, await readAnswer(), path)
              : this.#solve(bytes, path),
        );
      };
      this.#files.push({ path, read });
      const notes: string[] = [];
      if (readAnswer && passedOver) {
        const other = await textFile(passedOver, Infinity);
        if (findDifference(await readAnswer(), await other())) {
          notes.push(`Note: ${passedOver} differs from the answer, ${answer}`);
        }
      }
      const group = groupOf(name);
      tests.push({ name, group, source: path, answer, notes, load });
    }
    return tests;
  }

  async open(runner: Runner, limits: Limits): Promise<void> {
    const { gen, reference, validator, checker } = this.helpers;
    const build = (role: Role, text?: string): Promise<Helper> | undefined =>
      text ? Helper.build(role, text, runner, limits) : undefined;
    let generator: Helper | undefined;
    [generator, this.#reference, this.#validator, this.#check] = await Promise
      .all([
        build("gen", gen),
        build("reference", reference),
        build("validator", validator),
        checker ? buildChecker(checker, runner, limits) : undefined,
      ]);
    this.#generator = generator &&
      new Generator(
        generator,
        (bytes, subject) =>
          this.#input(bytes, async () => {
            await this.#insistOnValid(bytes, subject);
            return this.#solve(bytes, subject);
          }),
      );
    for (const { path, read } of validator ? this.#files : []) {
      progress(`Validating ${path}`);
      await this.#insistOnValid(await read(), path);
    }
  }

  draw(seed: number): Iterable<Test> {
    return this.#generator?.draw(seed, true) ?? [];
  }

  drawShort(seed: number): Iterable<Test> {
    return this.#generator?.draw(seed, false) ?? [];
  }

  notes(): string[] {
    return this.#generator?.notes() ?? [];
  }

  #input(bytes: Uint8Array, pose: Input["pose"]): Input {
    const simplify: Input["simplify"] = () =>
      editText(bytes, (edit) => this.#input(edit, () => this.#poseEdit(edit)));
    return { bytes, pose, simplify: this.#validator && simplify };
  }

  async #poseEdit(bytes: Uint8Array): ReturnType<Input["pose"]> {
    const run = await this.#validator!.run(bytes, { isEdit: true });
    if (run.exceeded || !VALID.includes(run.exitCode)) return "invalid";
    return this.#solve(bytes, "an edit that the validator accepts", true);
  }

  async #insistOnValid(bytes: Uint8Array, subject: string): Promise<void> {
    const run = await this.#validator?.run(bytes);
    if (!run) return;
    this.#validator!.insist(run, subject, [run.exitCode]);
    if (VALID.includes(run.exitCode)) return;
    throw this.#validator!.fault(`rejects ${subject} (${run.crash})`, run);
  }

  async #solve(
    bytes: Uint8Array,
    subject: string,
    isEdit = false,
  ): Promise<Question | "skipped"> {
    const reference = this.#reference!;
    const run = await reference.run(bytes, { isEdit });
    if (run.exceeded === "time") return "skipped";
    reference.insist(run, subject);
    const [file] = run.filesWritten;
    if (run.stdout.length === 0 && file) {
      throw reference.fault(
        `wrote ${file}, and not stdout, on ${subject}`,
        run,
      );
    }
    return this.#question(bytes, cleanText(run.stdout), subject);
  }

  #question(input: Uint8Array, answer: Uint8Array, subject: string): Question {
    const compare = (output: Uint8Array): ReturnType<typeof findDifference> =>
      findDifference(answer, output, this.helpers.tolerance);
    return {
      inputBytes: input,
      answerBytes: answer,
      unit: "word",
      whyWrong: (output) =>
        this.#check?.({ input, output, answer }, subject) ??
          Promise.resolve(compare(output)?.message),
      firstDifference: (output) => compare(output)?.index ?? 0,
      plan: () => [],
    };
  }
}
