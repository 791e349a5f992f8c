// The file in which the cph editor plug-in keeps a program's tests and limits.
import { basename, dirname, join, resolve } from "@std/path";
import { Refusal } from "../io/refusal.ts";
import { listAll } from "../io/walk.ts";
import type { Pair } from "../testfiles/pairing.ts";

export interface CphProblem {
  readonly path: string;
  readonly pairs: readonly Pair[];
  readonly seconds?: number;
  readonly memoryMb?: number;
  readonly isInteractive: boolean;
  readonly hasChecker: boolean;
}

interface Saved {
  readonly tests: readonly { input: string; output?: string }[];
  readonly srcPath?: string;
  readonly timeLimit?: unknown;
  readonly memoryLimit?: unknown;
  readonly interactive?: unknown;
  readonly customCheckerPath?: unknown;
}

/** Its name is the program's and a hash of the path that the program then had. */
export function findCph(program: string): CphProblem | undefined {
  const folder = join(dirname(program), ".cph");
  const all = listAll(folder)
    .filter((name) =>
      name.match(/^\.?(.*)_\w+\.prob$/)?.[1] === basename(program)
    )
    .map((name) => ({
      path: join(folder, name),
      saved: read(join(folder, name)),
    }));
  const exact = all.filter(({ saved }) => saved.srcPath === resolve(program));
  const choices = exact.length > 0 ? exact : all;
  if (choices.length === 0) return undefined;
  if (choices.length > 1) {
    const paths = choices.map(({ path }) => path).join(" and ");
    throw new Refusal(
      `${paths} could each hold the tests: remove the old one, or give --tests`,
    );
  }
  const [{ path, saved }] = choices;
  const milliseconds = positive(saved.timeLimit);
  const memoryMb = positive(saved.memoryLimit);
  return {
    path,
    pairs: pairsOf(saved, path),
    seconds: milliseconds && milliseconds / 1000,
    memoryMb: memoryMb && Math.ceil(memoryMb),
    isInteractive: saved.interactive === true,
    hasChecker: Boolean(saved.customCheckerPath),
  };
}

function read(path: string): Saved {
  try {
    const saved: Saved = JSON.parse(Deno.readTextFileSync(path).trim());
    const isText = (value: unknown): boolean => typeof value === "string";
    if (
      saved.tests.every((it) => isText(it.input) && isText(it.output ?? ""))
    ) {
      return saved;
    }
  } catch {
    // The refusal is the same.
  }
  throw new Refusal(
    `${path} is not JSON with a list of tests, as cph saves it: remove it, or give --tests`,
  );
}

/** The plug-in starts with an empty test, and leaves an unknown answer empty. */
function pairsOf({ tests }: Saved, path: string): Pair[] {
  return tests.flatMap(({ input, output = "" }, i) => {
    const answer = output?.trim() ? output : undefined;
    if (!input.trim() && !answer) return [];
    const place = `${path}, test ${i + 1}`;
    return [{
      name: `cph/${i + 1}`,
      input: place,
      answer: answer && place,
      texts: { input, answer },
      mayLackAnswer: true,
    }];
  });
}

function positive(value: unknown): number | undefined {
  return Number(value) > 0 ? Number(value) : undefined;
}
