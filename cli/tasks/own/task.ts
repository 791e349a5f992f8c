// The user's own problem, as a task: their programs stand in for a kit.
import type { Site } from "../../helpers/build.ts";
import { once } from "../../io/once.ts";
import { Refusal } from "../../io/refusal.ts";
import { progress } from "../../io/terminal.ts";
import { groupOf, type Pair } from "../../testfiles/pairing.ts";
import { findGiven } from "../given.ts";
import type { Input, OpenTask, Task, Test } from "../task.ts";
import { Answers } from "./answers.ts";
import { Edits } from "./edits.ts";
import { Evidence } from "./evidence.ts";
import { GeneratedTests } from "./generated.ts";
import { Samples } from "./samples.ts";
import { Secrets } from "./secrets.ts";
import { openTest, smallestFirst, type StoredTest } from "./tests.ts";
import { type OwnFlags, type Rules, Toolbox } from "./toolbox.ts";

export const USUAL_SECONDS = 2;
const USUAL_MEMORY_MB = 256;
/** How many generated inputs serve to try a program on other inputs. */
const OTHER_SEEDS = 50;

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
    async open(judged, given): Promise<OpenTask> {
      const named = await findGiven(given, () => suite, (pairs) => [...pairs]);
      toolbox = setup.toolboxFor({ judged, files });
      await toolbox.open();
      const pairs = named.length > 0 || toolbox.generator ? named : suite;
      for (const pair of pairs) stored.push(await openTest(pair, suite));
      const wantsSecrets = typeof given !== "string" && suite.length === 0;
      return open(new Answers(toolbox, examples), stored, wantsSecrets);
    },
  };
}

/** With `wantsSecrets`, an interactor draws more tests, unless a generator does. */
async function open(
  answers: Answers,
  stored: readonly StoredTest[],
  wantsSecrets: boolean,
): Promise<OpenTask> {
  const { toolbox } = answers;
  const { generator, interactor } = toolbox;
  const secrets = interactor && new Secrets(interactor, answers);
  const drawn = wantsSecrets ? secrets : undefined;
  const generated = generator ? new GeneratedTests(generator, answers) : drawn;
  const evidence = new Evidence(toolbox, answers);
  // All that could refuse a test does so before anything is judged.
  if (generator) await toolbox.reference();
  const tests = new Map<Pair, Test>();
  for (const test of stored) {
    const { pair, notes } = test;
    const needsOne = !pair.answer || pair.isFallback;
    const reference = needsOne && await toolbox.reference();
    progress(`Validating ${test.name}`);
    const rules = await toolbox.admit(test);
    const { name, input: source, answer, mayLackAnswer } = pair;
    // With a generator, the user has chosen to do without.
    const isJudged = reference || !rules.checker.needsAnswer || generator;
    if (!answer && !isJudged && !mayLackAnswer) {
      throw new Refusal(
        `${test.name} has no answer: put one beside it, or give --reference FILE`,
      );
    }
    const load: Test["load"] = async () => {
      const input = await inputOf(test, rules, answers);
      return { ...input, ...secrets?.saved(input.bytes, test.name) };
    };
    const group = groupOf(name);
    tests.set(pair, { name, group, source, mayLackAnswer, notes, load });
  }
  return {
    tests: [...tests.values()],
    findTimeLimit: toolbox.findTimeLimit,
    isEndless: generated !== undefined,
    *search(seed): Iterable<Test> {
      yield* smallestFirst([...tests.keys()]).map((pair) => tests.get(pair)!);
      yield* generated?.from(seed, true) ?? [];
    },
    shortTests: (seed) => generated?.from(seed, false) ?? [],
    isRepeatable: () => generator?.isRepeatable ?? true,
    confirm(failure): Promise<void> {
      if (failure) return evidence.confirmFailure(failure);
      generated?.insistOnVariety();
      return evidence.confirmPass();
    },
    notes: (verdict) => [
      ...generator?.notes() ?? [],
      ...verdict === "AC" && generated?.notes() || [],
      ...answers.notes(verdict),
      ...toolbox.notes(verdict),
      ...evidence.notes,
    ],
  };
}

async function inputOf(
  test: StoredTest,
  rules: Rules,
  answers: Answers,
): Promise<Input> {
  const bytes = await test.read();
  const { name, pair } = test;
  const base = {
    pair,
    origin: pair.name === name ? undefined : `test ${pair.name}`,
  };
  const pose = once(() => answers.fromFile({ bytes, name, rules }, test));
  const edits = new Edits({ bytes, pose, base }, answers, () => rules);
  return { bytes, ...base, pose, shrinker: edits.shrinkerOf() };
}
