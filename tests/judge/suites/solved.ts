import { SolvedInput } from "../../../cli/tasks/kit/solved.ts";
import { suite } from "../../../cli/tasks/kit/suite.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { encode } from "../../support.ts";

function lazily<T>(make: () => T) {
  let made: T | undefined;
  return () => made ??= make();
}

export type SolvedSuite<Input> = ReturnType<typeof solvedSuite<Input>>;

/** Each test is generated and solved once, when it is first needed. */
export function solvedSuite<Input>(problem: Problem<Input>) {
  return suite(problem).map(({ name, group, load }) => {
    const input = lazily(load);
    const bytes = lazily(() => encode(problem.write(input())));
    const solved = lazily(() => new SolvedInput(problem, input(), bytes()));
    return { name, group, isLargest: name.includes("-max-"), bytes, solved };
  });
}
