// The user's own problem, as a task: their programs stand in for a kit.
import { Checker } from "../helpers/checker.ts";
import { findDifference } from "../helpers/compare.ts";
import { Helper, MOST_MB, type Role } from "../helpers/helper.ts";
import { Reference } from "../helpers/reference.ts";
import { AnswerTrust, CheckerTrust } from "../helpers/trust.ts";
import { Validator } from "../helpers/validator.ts";
import { groupOf, type Pair } from "../inputs/pairing.ts";
import { textFile } from "../io/text_file.ts";
import { Refusal } from "../io/refusal.ts";
import { progress } from "../io/terminal.ts";
import { isBlank } from "../io/text.ts";
import type { FileNames } from "../programs/file_names.ts";
import type { Limits } from "../programs/limits.ts";
import type { Runner } from "../programs/runner.ts";
import { editText, isTooLargeToEdit } from "../shrinking/text.ts";
import { Generator } from "./generator.ts";
import type { Input, Question, Task, Test, Verdict } from "./task.ts";

const NO_VALIDATOR =
  "With --validator FILE, the input would be edited down to a tiny valid one.";
const TOO_LARGE = "The input is too large to edit, so it was not shrunk.";

/** The value of each helper's flag. */
export type Helpers = Partial<Record<Role, string>> & { tolerance?: number };

export class OwnTask implements Task {
  readonly id = null;
  readonly timeLimitSeconds = 2;
  readonly memoryLimitMb = 256;
  #stored: { path: string; read(): Promise<Uint8Array> }[] = [];
  #generator?: Generator;
  #reference?: Reference;
  #validator?: Validator;
  #checker?: CheckerTrust;
  #answers = new AnswerTrust();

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
        return this.#input(bytes, async () => {
          if (!readAnswer) return this.#solve(bytes, path);
          const solved = isFallback &&
            await this.#reference?.answer(bytes, path).catch(() => {});
          return this.#question(bytes, solved || await readAnswer(), path);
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
    const roles = ["gen", "reference", "validator", "checker"] as const;
    const [generator, reference, validator, checker] = await Promise.all(
      roles.map((role) => {
        const text = this.helpers[role];
        return text
          ? Helper.build(
            role,
            text,
            { runner, limits, files: this.files },
            role === "gen"
              ? async (build) => ({
                ...await build({}),
                path: undefined,
                links: undefined,
              })
              : undefined,
          )
          : undefined;
      }),
    );
    this.#reference = reference && new Reference(reference);
    this.#validator = validator && new Validator(validator);
    this.#checker = checker && new CheckerTrust(new Checker(checker));
    this.#generator = generator &&
      new Generator(
        generator,
        (bytes, subject) =>
          this.#input(bytes, async () => {
            await this.#validator?.insistOnValid(bytes, subject);
            return this.#solve(bytes, subject);
          }),
      );
    for (const { path, read } of validator ? this.#stored : []) {
      progress(`Validating ${path}`);
      await this.#validator?.insistOnValid(await read(), path);
    }
  }

  draw(seed: number): Iterable<Test> {
    return this.#generator?.draw(seed, true) ?? [];
  }

  drawShort(seed: number): Iterable<Test> {
    return this.#generator?.draw(seed, false) ?? [];
  }

  async notes(verdict: Verdict): Promise<string[]> {
    const notes = this.#checker?.notes(verdict === "WA") ?? [];
    if (verdict !== "AC") return notes;
    await this.#insistOnOutput();
    return [
      ...this.#generator?.notes() ?? [],
      ...this.#answers.notes(),
      ...notes,
    ];
  }

  #input(bytes: Uint8Array, pose: Input["pose"]): Input {
    if (!this.#validator) return { bytes, pose, notes: () => [NO_VALIDATOR] };
    return {
      bytes,
      pose,
      simplify: (attempt, random) =>
        editText(
          bytes,
          (pass, edit) => attempt(pass, this.#edit(edit)),
          random,
        ),
      notes: () => isTooLargeToEdit(bytes) ? [TOO_LARGE] : [],
    };
  }

  #edit(bytes: Uint8Array): Input {
    const note =
      `The input was edited, so it is only as valid as ${this.helpers.validator} checks.`;
    return {
      ...this.#input(bytes, () => this.#poseEdit(bytes)),
      notes: () => [note],
    };
  }

  async #poseEdit(bytes: Uint8Array): ReturnType<Input["pose"]> {
    if (!await this.#validator!.acceptsEdit(bytes)) return "invalid";
    return this.#solve(bytes, "an edit that the validator accepts", true);
  }

  async #solve(
    bytes: Uint8Array,
    subject: string,
    isEdit = false,
  ): Promise<Question> {
    const answer = await this.#reference!.answer(bytes, subject, isEdit);
    return answer ? this.#question(bytes, answer, subject) : unanswered(bytes);
  }

  #question(input: Uint8Array, answer: Uint8Array, subject: string): Question {
    this.#answers.add(input, answer);
    const compare = (output: Uint8Array): ReturnType<typeof findDifference> =>
      findDifference(answer, output, this.helpers.tolerance);
    const whyWrong: Question["whyWrong"] = async (output) => {
      if (this.#checker) {
        return this.#checker.whyWrong({ input, output, answer }, subject);
      }
      const difference = compare(output);
      if (difference && isBlank(answer)) await this.#insistOnOutput();
      return difference?.message;
    };
    return {
      inputBytes: input,
      answerBytes: answer,
      unit: "word",
      whyWrong,
      firstDifference: (output) => compare(output)?.index ?? 0,
      plan: () => [],
    };
  }

  /** A checker may need no answer, and then the reference may be silent. */
  async #insistOnOutput(): Promise<void> {
    if (!this.#reference || this.#checker) return;
    await this.#answers.insistOnOutput(this.#reference, this.#allInputs());
  }

  async *#allInputs(): AsyncIterable<Uint8Array> {
    for (const { read } of this.#stored) yield await read();
    for (let seed = 1; this.#generator; seed++) {
      yield await this.#generator.print(seed);
    }
  }
}

function unanswered(input: Uint8Array): Question {
  return {
    inputBytes: input,
    answerBytes: new Uint8Array(0),
    isUnanswered: true,
    unit: "word",
    whyWrong: () => Promise.resolve(undefined),
    firstDifference: () => 0,
    plan: () => [],
  };
}
