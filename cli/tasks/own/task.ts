// The user's own problem, as a task: their programs stand in for a kit.
import { groupOf, type Pair } from "../../testfiles/pairing.ts";
import { progress } from "../../io/terminal.ts";
import type { FileNames } from "../../programs/file_names.ts";
import type { Limits } from "../../programs/limits.ts";
import type { Runner } from "../../programs/runner.ts";
import {
  enlistReference,
  enlistValidators,
  type KnownTest,
  obstacleIn,
} from "./enlisting.ts";
import { GeneratedTests } from "./generated.ts";
import { Helpers } from "./toolbox.ts";
import { Inputs } from "./edits.ts";
import { openTest, type OwnTest } from "./tests.ts";
import { Questions } from "./answers.ts";
import { type GroupOptions, NO_OPTIONS, type Setup } from "./setup.ts";
import type { Input, Question, Task, Test, Verdict } from "../task.ts";

export class OwnTask implements Task {
  readonly id = null;
  readonly timeLimitSeconds: number;
  readonly memoryLimitMb: number;
  readonly outputLimitMb?: number;
  readonly files?: FileNames;
  readonly summary: readonly string[];
  /** The tests that the user named. */
  #given: OwnTest[] = [];
  #helpers!: Helpers;
  #questions!: Questions;
  #generated?: GeneratedTests;
  /** Why the package's programs cannot serve to edit an input. */
  #obstacle: string[] = [];
  #notes: string[] = [];

  private constructor(
    private setup: Setup,
    private packaged: readonly OwnTest[],
    private shrinks: boolean,
  ) {
    this.timeLimitSeconds = setup.timeLimitSeconds;
    this.memoryLimitMb = setup.memoryLimitMb;
    this.outputLimitMb = setup.outputLimitMb;
    this.files = setup.files;
    this.summary = setup.package?.summary ?? [];
  }

  /** Unless it `shrinks`, it has no use for a package's input validators. */
  static async of(setup: Setup, shrinks: boolean): Promise<OwnTask> {
    const packaged: OwnTest[] = [];
    for (const pair of setup.package?.tests ?? []) {
      packaged.push(await openTest(pair, setup));
    }
    return new OwnTask(setup, packaged, shrinks);
  }

  suite(): Test[] {
    return this.packaged.map((test) => this.#testOf(test));
  }

  async stored(pairs: readonly Pair[]): Promise<Test[]> {
    for (const pair of pairs) {
      this.#given.push(await openTest(pair, this.setup));
    }
    return this.#given.map((test) => this.#testOf(test));
  }

  async open(runner: Runner, limits: Limits): Promise<void> {
    const { setup } = this;
    const helpers = this.#helpers = new Helpers(setup, {
      runner,
      limits,
      files: this.files,
    });
    this.#questions = new Questions(
      helpers,
      setup.tolerance,
      () => this.#allInputs(),
    );
    await helpers.build();
    const { generator } = helpers;
    const tests = generator || this.#given.length > 0
      ? this.#given
      : this.packaged;
    if (setup.package) await this.#enlistFor(tests);
    for (const test of helpers.validators ? tests : []) {
      progress(`Validating ${test.input}`);
      const choices = test.isPackages ? [test.options] : undefined;
      test.options = await this.#validate(
        await test.read(),
        test.input,
        choices,
      );
    }
    this.#generated = generator &&
      new GeneratedTests(generator, (bytes, seed) => {
        const name = `the input of seed ${seed}`;
        const inputs = this.#inputsOf(NO_OPTIONS);
        return inputs.generated(generator, bytes, seed, async () => {
          const options = inputs.options = await this.#validate(bytes, name);
          return this.#questions.solve({ bytes, name, options });
        });
      });
  }

  draw(seed: number): Iterable<Test> {
    if (this.#generated) return this.#generated.draw(seed, true);
    return this.#given.length > 0
      ? []
      : this.#smallestFirst().map((test) => this.#testOf(test));
  }

  drawShort(seed: number): Iterable<Test> {
    return this.#generated?.draw(seed, false) ?? [];
  }

  isRepeatable(): boolean {
    return this.#helpers.generator?.isRepeatable ?? true;
  }

  async notes(verdict: Verdict): Promise<string[]> {
    const own = verdict === "AC"
      ? await this.#generated?.notes()
      : this.#obstacle;
    return [
      ...this.#notes,
      ...this.#helpers.generator?.notes() ?? [],
      ...own ?? [],
      ...await this.#questions.notes(verdict),
    ];
  }

  #testOf(test: OwnTest): Test {
    const { name, input: source, answer, notes } = test;
    const load = async (): Promise<Input> => {
      const bytes = await test.read();
      const input = this.#inputsOf(test.options).text(
        bytes,
        () => this.#pose(test, bytes),
      );
      if (!this.setup.package) return input;
      const origin = test.isPackages && name !== source
        ? `test ${name}`
        : undefined;
      return { ...input, origin, prepare: () => this.#enlistToEdit(test) };
    };
    return { name, group: groupOf(name), source, answer, notes, load };
  }

  async #pose(test: OwnTest, bytes: Uint8Array): Promise<Question> {
    const { input: name, options, readAnswer } = test;
    const subject = { bytes, name, options };
    if (!readAnswer) return this.#questions.solve(subject);
    if (test.isFallback) {
      const question = await this.#questions.solve(subject).catch(() => {});
      if (question && !question.isUnanswered) return question;
      this.#notes.push(
        `The reference gave no answer for ${name}, so ${test.answer} was trusted.`,
      );
    }
    return this.#questions.withAnswer(subject, await readAnswer());
  }

  #inputsOf(options: GroupOptions): Inputs {
    return new Inputs(this.#helpers, this.#questions, options);
  }

  /** The first of `choices` under which the input is valid. It throws if there is none. */
  async #validate(
    bytes: Uint8Array,
    name: string,
    choices: readonly GroupOptions[] = this.setup.package?.options ??
      [NO_OPTIONS],
  ): Promise<GroupOptions> {
    let first: Error | undefined;
    for (const options of choices) {
      const fault = await this.#helpers.validators?.findFault(
        bytes,
        name,
        options.validatorArgs,
      );
      if (!fault) return options;
      first ??= fault;
    }
    throw first;
  }

  /** An input from elsewhere needs the package's programs before it is judged. */
  async #enlistFor(tests: readonly OwnTest[]): Promise<void> {
    const isGenerated = this.#helpers.generator !== undefined;
    const needsAnswer = isGenerated ||
      tests.some((test) => !test.answer || test.isFallback);
    const needsValidators = this.shrinks &&
      (isGenerated || tests.some((test) => !test.isPackages));
    if (!needsAnswer && !needsValidators) return;
    const known = await know(this.#smallestFirst()[0]);
    if (needsValidators) {
      this.#obstacle = await obstacleIn(enlistValidators(this.#helpers, known));
    }
    if (needsAnswer) {
      await enlistReference(this.#helpers, this.#questions, known);
    }
  }

  async #enlistToEdit(test: OwnTest): Promise<boolean> {
    if (this.#obstacle.length > 0) return false;
    const known = await know(test.isPackages ? test : this.#smallestFirst()[0]);
    const enlisting = enlistValidators(this.#helpers, known)
      .then(() => enlistReference(this.#helpers, this.#questions, known));
    this.#obstacle = await obstacleIn(enlisting);
    return this.#obstacle.length === 0;
  }

  #smallestFirst(): OwnTest[] {
    const sizes = new Map(
      this.packaged.map((test) => [test, Deno.statSync(test.input).size]),
    );
    return this.packaged.toSorted((a, b) => sizes.get(a)! - sizes.get(b)!);
  }

  async *#allInputs(): AsyncIterable<Uint8Array> {
    for (const { read } of [...this.#given, ...this.packaged]) {
      yield await read();
    }
    const { generator } = this.#helpers;
    for (let seed = 1; generator; seed++) yield await generator.print(seed);
  }
}

async function know(test?: OwnTest): Promise<KnownTest | undefined> {
  if (!test) return undefined;
  const { input: name, options } = test;
  return {
    bytes: await test.read(),
    name,
    options,
    answer: await test.readAnswer?.(),
  };
}
