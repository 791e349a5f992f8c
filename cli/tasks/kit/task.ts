// One of our problems, as a task.
import type { Problem } from "../../../lib/kit/problem.ts";
import { Random } from "../../../lib/kit/random.ts";
import { type KitTest, MAX_SEED, suite, tinyTests } from "./suite.ts";
import { stepThrough } from "../../shrinking/steps.ts";
import { SolvedInput } from "./solved.ts";
import { storedTests } from "./stored.ts";
import { findGiven } from "../given.ts";
import {
  type Input,
  type OpenTask,
  PLAIN_SHRINKER,
  type Task,
  type Test,
} from "../task.ts";

export function kitTask<Value>(problem: Problem<Value>): Task {
  const testOf = (test: KitTest<Value>): Test => ({
    ...test,
    load: () => Promise.resolve(kitInput(problem, test.load())),
  });
  function* endless(
    seed: number,
    batch: (seed: number, round: number) => KitTest<Value>[],
  ): Iterable<Test> {
    const random = new Random(seed);
    for (let round = 0;; round++) {
      yield* batch(random.int(0, MAX_SEED), round).map(testOf);
    }
  }
  const { id, timeLimitSeconds, memoryLimitMb } = problem;
  return {
    id,
    timeLimitSeconds,
    memoryLimitMb,
    async open(_judged, given): Promise<OpenTask> {
      const named = await findGiven(
        given,
        () => suite(problem),
        (pairs) => storedTests(problem, pairs),
      );
      return {
        tests: (given ? named : suite(problem)).map(testOf),
        *search(seed): Iterable<Test> {
          yield* named.map(testOf);
          // The first round is short, so that even a slow program meets large inputs.
          yield* endless(
            seed,
            (next, round) => suite(problem, next, round ? 1000 : 120),
          );
        },
        isEndless: true,
        shortTests: (seed) =>
          endless(seed + 1, (next) => tinyTests(problem, next, 100)),
        isRepeatable: () => true,
        examine: () => Promise.resolve(),
        doubts: () => [],
        confirmPass: () => Promise.resolve(),
        notes: () => [],
      };
    },
  };
}

export function kitInput<Value>(problem: Problem<Value>, value: Value): Input {
  const bytes = new TextEncoder().encode(problem.write(value));
  return {
    bytes,
    pose: () => Promise.resolve(new SolvedInput(problem, value, bytes)),
    shrinker: {
      ...PLAIN_SHRINKER,
      kind: "steps",
      async simplify(attempt, random): Promise<void> {
        // A kit's steps have only one path.
        if (random) return;
        const propose = (next: Value): Input => ({
          ...kitInput(problem, next),
          edits: "checked",
        });
        await stepThrough(problem, value, propose, attempt);
      },
    },
  };
}
