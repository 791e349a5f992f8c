// The user's own problem, as a task: their programs stand in for a kit.
import type { Site } from "../../helpers/build.ts";
import { Refusal } from "../../io/refusal.ts";
import { progress } from "../../io/terminal.ts";
import { groupOf, type Pair } from "../../testfiles/pairing.ts";
import { findGiven, type Given } from "../given.ts";
import type { OpenTask, Task, Test } from "../task.ts";
import { Answers } from "./answers.ts";
import { Evidence } from "./evidence.ts";
import { Inputs } from "./inputs.ts";
import { GeneratedTests } from "./generated.ts";
import { Secrets } from "./secrets.ts";
import type { Setup, Toolbox } from "./setup.ts";
import { openTest, smallestFirst, type StoredTest } from "./tests.ts";

/** How many generated inputs serve to try a program on other inputs. */
const OTHER_SEEDS = 50;

export function ownTask(setup: Setup): Task {
  const stored: StoredTest[] = [];
  let generator: Toolbox["generator"];
  async function* examples(): AsyncIterable<Uint8Array> {
    for (const { read } of stored) yield await read();
    for (let seed = 1; generator && seed <= OTHER_SEEDS; seed++) {
      yield await generator.print(seed);
    }
  }
  const files = setup.files && { ...setup.files, examples };
  return {
    ...setup,
    files,
    id: null,
    async open(judged, given: Given): Promise<OpenTask> {
      const named = await findGiven(
        given,
        () => setup.suite,
        (pairs) => Promise.resolve([...pairs]),
      );
      const site = { judged, files };
      const toolbox = await setup.openToolbox(site);
      const pairs = named.length > 0 || toolbox.generator ? named : setup.suite;
      generator = toolbox.generator;
      for (const pair of pairs) stored.push(await openTest(pair, setup.suite));
      return open(
        setup,
        site,
        toolbox,
        stored,
        examples,
        typeof given === "string",
      );
    },
  };
}

/** With `isFrom`, the user gave the one test to start from. */
async function open(
  setup: Setup,
  site: Site,
  toolbox: Toolbox,
  stored: readonly StoredTest[],
  examples: () => AsyncIterable<Uint8Array>,
  isFrom: boolean,
): Promise<OpenTask> {
  const { generator, interactor } = toolbox;
  const answers = new Answers(toolbox, examples);
  const inputs = new Inputs(toolbox, answers);
  const secrets = interactor && new Secrets(interactor, answers);
  const generated = generator
    ? new GeneratedTests(generator, inputs)
    : isFrom
    ? undefined
    : secrets;
  const evidence = new Evidence(setup, toolbox, answers, site);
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
      const input = await inputs.stored(test, rules);
      return { ...input, ...secrets?.saved(input.bytes, test.name) };
    };
    tests.set(pair, {
      name,
      group: groupOf(name),
      source,
      mayLackAnswer,
      notes,
      load,
    });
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
