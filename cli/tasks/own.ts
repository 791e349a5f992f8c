// The user's own problem, as a task: their programs stand in for a kit.
import { Checker } from "../helpers/checker.ts";
import { findDifference } from "../helpers/compare.ts";
import { Generator } from "../helpers/generator.ts";
import { Helper, MOST_MB, type Role } from "../helpers/helper.ts";
import { Reference } from "../helpers/reference.ts";
import { CheckerTrust } from "../helpers/trust.ts";
import { Validator } from "../helpers/validator.ts";
import { groupOf, type Pair } from "../inputs/pairing.ts";
import { Refusal } from "../io/refusal.ts";
import { progress } from "../io/terminal.ts";
import { textFile } from "../io/text_file.ts";
import type { FileNames } from "../programs/file_names.ts";
import type { Limits } from "../programs/limits.ts";
import type { Runner } from "../programs/runner.ts";
import { GeneratedTests } from "./generated.ts";
import { Inputs } from "./inputs.ts";
import { Questions } from "./questions.ts";
import type { Input, Task, Test, Verdict } from "./task.ts";

/** The value of each helper's flag. */
export type Helpers = Partial<Record<Role, string>> & { tolerance?: number };

export class OwnTask implements Task {
  readonly id = null;
  readonly timeLimitSeconds = 2;
  readonly memoryLimitMb = 256;
  #stored: { path: string; read(): Promise<Uint8Array> }[] = [];
  #generator?: Generator;
  #generated?: GeneratedTests;
  #questions!: Questions;
  #inputs!: Inputs;

  constructor(private helpers: Helpers, readonly files: FileNames) {}

  suite(): Test[] {
    return [];
  }

  async stored(pairs: readonly Pair[]): Promise<Test[]> {
    const tests: Test[] = [];
    for (const { name, input: path, answer, passedOver, isFallback } of pairs) {
      const read = await textFile(path, MOST_MB);
      if (!answer && !this.helpers.reference) {
        throw new Refusal(
          `${path} has no answer: put one beside it, or give --reference FILE`,
        );
      }
      const readAnswer = answer ? await textFile(answer, MOST_MB) : undefined;
      const load = async (): Promise<Input> => {
        const bytes = await read();
        return this.#inputs.text(bytes, async () => {
          if (!readAnswer) return this.#questions.solve(bytes, path);
          const solved = isFallback &&
            await this.#questions.reference?.answer(bytes, path).catch(
              () => {},
            );
          return this.#questions.withAnswer(
            bytes,
            solved || await readAnswer(),
            path,
          );
        });
      };
      this.#stored.push({ path, read });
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
    const { gen, tolerance } = this.helpers;
    const site = { runner, limits, files: this.files };
    const build = (role: Role): Promise<Helper> | undefined => {
      const text = this.helpers[role];
      return text ? Helper.build(role, text, site) : undefined;
    };
    const [generator, reference, validator, checker] = await Promise.all([
      gen ? Generator.build(gen, site) : undefined,
      build("reference")?.then((helper) => new Reference(helper)),
      build("validator")?.then((helper) => new Validator(helper)),
      build("checker")?.then((helper) => new CheckerTrust(new Checker(helper))),
    ]);
    this.#questions = new Questions(
      reference,
      checker,
      tolerance,
      () => this.#allInputs(),
    );
    this.#inputs = new Inputs(this.#questions, validator);
    this.#generator = generator;
    this.#generated = generator &&
      new GeneratedTests(
        generator,
        (bytes, seed) => this.#inputs.generated(generator, bytes, seed),
      );
    for (const { path, read } of validator ? this.#stored : []) {
      progress(`Validating ${path}`);
      await validator?.insistOnValid(await read(), path);
    }
  }

  draw(seed: number): Iterable<Test> {
    return this.#generated?.draw(seed, true) ?? [];
  }

  drawShort(seed: number): Iterable<Test> {
    return this.#generated?.draw(seed, false) ?? [];
  }

  isRepeatable(): boolean {
    return this.#generator?.isRepeatable ?? true;
  }

  async notes(verdict: Verdict): Promise<string[]> {
    const repeats = verdict === "AC" ? await this.#generated?.notes() : [];
    return [...repeats ?? [], ...await this.#questions.notes(verdict)];
  }

  async *#allInputs(): AsyncIterable<Uint8Array> {
    for (const { read } of this.#stored) yield await read();
    for (let seed = 1; this.#generator; seed++) {
      yield await this.#generator.print(seed);
    }
  }
}
