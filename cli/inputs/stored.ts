// Tests that a user keeps in files.
import { join } from "@std/path";
import type { Problem } from "../../lib/kit/problem.ts";
import { MAX_SCALE } from "../../lib/input/tokens.ts";
import { Checker } from "../judging/checker.ts";
import { Refusal } from "../usage/refusal.ts";
import { readBytes, readWith, withPath } from "../io/files.ts";
import type { Test } from "./suite.ts";

/** Reads an input, from stdin if there is no path, as `solve` would take it. */
export function readTest(problem: Problem, path?: string): Promise<unknown> {
  return readWith(
    (tokens) => problem.read(tokens, MAX_SCALE),
    path,
    problem.hint,
  );
}

export async function refuseWrongAnswer(
  checker: Checker,
  inputPath: string,
  answerPath: string,
): Promise<void> {
  const fault = checker.findFault(await readBytes(answerPath));
  if (!fault) return;
  throw new Refusal(
    `${answerPath} is not a right answer to ${inputPath}: ${fault.message}`,
  );
}

/** Each NAME.in in `folder`. All are read now, so a bad one stops us early. */
export async function storedTests(
  problem: Problem,
  folder: string,
): Promise<Test[]> {
  const files = await withPath(
    "read",
    folder,
    () => [...Deno.readDirSync(folder)].map(({ name }) => name),
  );
  const names = files.filter((file) => file.endsWith(".in")).map((file) =>
    file.slice(0, -3)
  )
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  if (names.length === 0) throw new Refusal(`${folder} has no .in file`);
  const tests: Test[] = [];
  for (const name of names) {
    const source = join(folder, `${name}.in`);
    const answer = [`${name}.out`, `${name}.ans`].find((file) =>
      files.includes(file)
    );
    const input = await readTest(problem, source);
    if (answer) {
      await refuseWrongAnswer(
        new Checker(problem, input),
        source,
        join(folder, answer),
      );
    }
    tests.push({ name, source, load: () => readTest(problem, source) });
  }
  return tests;
}
