// The user's own problem, as a task: their programs stand in for a kit.
import type { Site } from "../../helpers/build.ts";
import type { Checker } from "../../helpers/checkers/checker.ts";
import { once } from "../../io/once.ts";
import { Refusal } from "../../io/refusal.ts";
import { progress } from "../../io/terminal.ts";
import { groupOf, type Pair } from "../../testfiles/pairing.ts";
import { readRecord, readUnedited } from "../../testfiles/record.ts";
import { findGiven } from "../given.ts";
import type { Input, OpenTask, Task, Test } from "../task.ts";
import { Answers } from "./answers.ts";
import { Edits } from "./edits.ts";
import { GeneratedTests } from "./generated.ts";
import { HelperDoubts } from "./helper_doubts.ts";
import { NEEDS_CHECKER, passNotes } from "./notes.ts";
import { Samples } from "./samples.ts";
import { Secrets } from "./secrets.ts";
import { TestDoubts } from "./test_doubts.ts";
import { openTest, sizeOf, smallestFirst, type StoredTest } from "./tests.ts";
import { type OwnFlags, type Rules, Toolbox } from "./toolbox.ts";

export const USUAL_SECONDS = 2;
const USUAL_MEMORY_MB = 256;
/** How many generated inputs serve to try a program on other inputs. */
const OTHER_SEEDS = 50;
/** A known test of this size is worth a try, where a failure has stayed large. */
const SMALL_BYTES = 2000;

/** All that is known of the problem, from flags or from a package. */
export interface Setup extends Omit<Task, "id" | "open"> {
  /** The tests that come with the problem. */
  readonly suite: readonly Pair[];
  toolboxFor(site: Site): Toolbox;
}

export function setupOf(flags: OwnFlags, samples: readonly Pair[]): Setup {
  return {
    timeLimitSeconds: USUAL_SECONDS,
    memoryLimitMb: USUAL_MEMORY_MB,
    files: flags.files,
    suite: [],
    toolboxFor: (site) => new Toolbox(flags, site, new Samples(samples)),
  };
}

export function ownTask(setup: Setup): Task {
  const { suite } = setup;
  const stored: StoredTest[] = [];
  let toolbox: Toolbox | undefined;
  async function* examples(): AsyncIterable<Uint8Array> {
    for (const { read } of stored) yield await read();
    for (let seed = 1; toolbox?.generator && seed <= OTHER_SEEDS; seed++) {
      yield await toolbox.generator.print(seed);
    }
  }
  const files = setup.files && { ...setup.files, examples };
  return {
    ...setup,
    files,
    id: null,
    async open(judged, given, isTimeUp): Promise<OpenTask> {
      const named = await findGiven(given, () => suite, (pairs) => [...pairs]);
      toolbox = setup.toolboxFor({ judged, files, isTimeUp });
      await toolbox.open();
      const pairs = named.length > 0 || toolbox.flags.helpers.gen
        ? named
        : suite;
      for (const pair of pairs) stored.push(await openTest(pair, suite));
      const hasFrom = typeof given === "string";
      const answers = new Answers(toolbox, examples);
      return open(answers, stored, hasFrom, suite);
    },
  };
}

/** `hasFrom` says that a search starts from one input. */
async function open(
  answers: Answers,
  stored: readonly StoredTest[],
  hasFrom: boolean,
  suite: readonly Pair[],
): Promise<OpenTask> {
  const hasSuite = suite.length > 0;
  const { toolbox } = answers;
  const { generator, interactor, flags } = toolbox;
  const secrets = interactor && new Secrets(interactor, answers);
  const pairs = stored.map(({ pair }) => pair);
  const needsReference = generator !== undefined ||
    pairs.some(({ answer, isFallback }) => !answer || isFallback);
  const reference = needsReference &&
    await toolbox.unlessBroken(toolbox.reference());

  // All that could refuse a test does so before anything is judged.
  const tests = new Map<Pair, Test>();
  const checkers = new Map<Pair, Checker>();
  for (const test of stored) {
    const { pair, notes } = test;
    progress(`Validating ${test.name}`);
    const rules = await toolbox.admit(test);
    const { name, input: source, answer, mayLackAnswer } = pair;
    // With a generator, the user has chosen to do without.
    const isJudged = reference || !rules.checker.needsAnswer || generator;
    if (!answer && !isJudged && !mayLackAnswer) {
      throw toolbox.broken ?? new Refusal(
        `${test.name} has no answer: put one beside it, or give --reference FILE`,
      );
    }
    const load: Test["load"] = () => inputOf(test, rules, answers, secrets);
    const group = groupOf(name);
    tests.set(pair, { name, group, source, mayLackAnswer, notes, load });
    // A package's answers are the jury's.
    if (!test.inSuite) checkers.set(pair, rules.checker);
  }

  const testDoubts = new TestDoubts(answers, pairs);
  const helperDoubts = new HelperDoubts(toolbox, testDoubts.flawedAnswers);
  if (!flags.trust) await helperDoubts.trySamples(needsReference || hasFrom);
  const drawn = hasFrom || hasSuite ? undefined : secrets;
  const endless = generator ? new GeneratedTests(generator, answers) : drawn;
  const generated = toolbox.broken ? undefined : endless;
  return {
    tests: [...tests.values()],
    findTimeLimit: toolbox.findTimeLimit,
    brokenHelper: toolbox.broken,
    isEndless: generated !== undefined,
    *search(seed): Iterable<Test> {
      yield* smallestFirst(pairs).map((pair) => tests.get(pair)!);
      yield* generated?.from(seed, true) ?? [];
    },
    *shortTests(seed): Iterable<Test> {
      // Any other search has tried these first.
      if (hasFrom) yield* smallTests(answers, suite);
      yield* generated?.from(seed, false) ?? [];
    },
    isRepeatable: () => generator?.isRepeatable ?? true,
    async examine(tried): Promise<void> {
      const { pair } = tried.input;
      const checker = pair && checkers.get(pair);
      await helperDoubts.examine(tried);
      if (checker) await testDoubts.examine(pair, checker, tried);
    },
    doubts: () => [...testDoubts.list, ...helperDoubts.list()],
    confirmPass(): Promise<void> {
      generated?.requireVariety();
      return answers.requireOutput();
    },
    notes(failure): string[] {
      const verdict = failure?.result.verdict ?? "AC";
      const { answerFile, reference } = failure?.question ?? {};
      const comparesWords = !hasSuite && toolbox.checker.needsAnswer;
      const wrongAnswerNotes = [
        ...reference ? helperDoubts.notes() : [],
        ...answerFile && comparesWords ? [NEEDS_CHECKER] : [],
      ];
      return [
        ...generator?.notes() ?? [],
        ...verdict === "AC" && generated?.notes() || [],
        ...answers.notes(verdict),
        ...toolbox.notes(verdict),
        ...verdict === "AC" ? passNotes(answers) : [],
        ...verdict === "WA" ? wrongAnswerNotes : [],
      ];
    },
  };
}

/** A sample's answer may be in doubt, so only its input is taken. */
function smallTests(answers: Answers, suite: readonly Pair[]): Test[] {
  const { toolbox } = answers;
  const samples = toolbox.samples.pairs
    .filter(({ isUnnamed }) => !isUnnamed && !toolbox.interactor)
    .map((pair) => ({ ...pair, answer: undefined }));
  const small = [...suite, ...samples].filter((it) =>
    sizeOf(it) <= SMALL_BYTES
  );
  return smallestFirst(small).map((pair) => ({
    name: pair.name,
    group: groupOf(pair.name),
    source: pair.input,
    async load(): Promise<Input> {
      const test = await openTest(pair, suite);
      return inputOf(test, await toolbox.admit(test), answers);
    },
  }));
}

async function inputOf(
  test: StoredTest,
  rules: Rules,
  answers: Answers,
  secrets?: Secrets,
): Promise<Input> {
  const bytes = await test.read();
  const { name, pair } = test;
  const base = {
    pair,
    origin: pair.name === name ? undefined : `test ${pair.name}`,
  };
  const pose = once(() => answers.fromFile({ bytes, name, rules }, test));
  const edits = new Edits({ bytes, pose, base }, answers, () => rules);
  const record = readRecord(pair.input);
  // A validator has accepted every saved test by now.
  const isUnchecked = record?.hasUnedited && !answers.toolbox.hasValidators;
  const poseUnedited: Input["poseUnedited"] = async () => {
    const texts = readUnedited(pair.input);
    if (!texts) return "invalid";
    const input = `the input that ${name} came from`;
    const answer = texts.answer === undefined ? undefined : input;
    const { isFallback } = pair;
    const unedited = await openTest({ name, input, answer, texts, isFallback });
    return (await inputOf(unedited, rules, answers, secrets)).pose();
  };
  return {
    bytes,
    ...base,
    pose,
    poseUnedited: isUnchecked ? once(poseUnedited) : undefined,
    shrinker: edits.shrinkerOf(),
    ...secrets?.saved(bytes, name),
  };
}
