// The file in which the cph editor plug-in keeps a program's tests and limits.
import { basename, dirname, extname, join, resolve } from "@std/path";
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
  const bySource = Map.groupBy(
    listAll(folder),
    (name) => name.match(/^\.?(.*)_\w+\.prob$/)?.[1] ?? "",
  );
  const source = sourceFor(basename(program), [...bySource.keys()]);
  if (!source) return undefined;
  const all = bySource.get(source)!
    .map((name) => ({
      path: join(folder, name),
      saved: read(join(folder, name)),
    }));
  const sourcePath = resolve(dirname(program), source);
  const exact = all.filter(({ saved }) => saved.srcPath === sourcePath);
  const choices = exact.length > 0 ? exact : all;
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

/** A second try, such as a_2.py or a.cpp, has the tests of a.py unless it has its own. */
function sourceFor(program: string, sources: string[]): string | undefined {
  if (sources.includes(program)) return program;
  const stemOf = (name: string): string => basename(name, extname(name));
  return sources
    .filter((it) => it && `${stemOf(program)}_`.startsWith(`${stemOf(it)}_`))
    .sort((a, b) => stemOf(b).length - stemOf(a).length)[0];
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
      isFound: true,
    }];
  });
}

function positive(value: unknown): number | undefined {
  return Number(value) > 0 ? Number(value) : undefined;
}
