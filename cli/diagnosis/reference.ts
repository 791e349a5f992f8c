// A wrong answer may be the reference's. One in C or C++ can be asked.
import type { Helper } from "../helpers/helper.ts";
import type { Question } from "../tasks/task.ts";
import { dialectOf } from "./languages/table.ts";
import { buildAhead, probe } from "./probe.ts";

const SUSPECTED = { verdict: "WA", cause: {} } as const;

export function expectToProbe({ program, builds }: Helper): void {
  const dialect = dialectOf(program);
  if (dialect.sanitized) buildAhead(dialect, builds);
}

/** What speaks against the reference's answer to this input, a line each. */
export async function probeReference(
  reference: Helper,
  question: Question,
): Promise<string[]> {
  const { program, builds, fileNames } = reference;
  const dialect = dialectOf(program);
  const hints = reference.hints();
  if (!dialect.sanitized) return hints;
  const { cause } = await probe(
    dialect,
    builds,
    question,
    SUSPECTED,
    fileNames,
  );
  if (!cause?.text) return hints;
  return [
    ...hints,
    `The reference has a fault on this input, so its answer may be the wrong one: ${cause.text}`,
  ];
}
