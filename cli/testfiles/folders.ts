// Finds the test files under a path that a user gave.
import { basename, dirname, join, resolve } from "@std/path";
import { isProgram, isStdin, withPath } from "../io/files.ts";
import { Refusal } from "../io/refusal.ts";
import { isFile, isFolder, walk } from "../io/walk.ts";
import { isSaved, type Pair, pairUp, roleOfFolder } from "./pairing.ts";
import { recordPath } from "./record.ts";

const ARCHIVE = /\.(zip|7z|rar|tar|tgz|tar\.\w+)$/i;

export interface Found {
  /** With paths that can be opened. */
  readonly pairs: readonly Pair[];
  /** The other files, hidden ones aside. */
  readonly unused: readonly string[];
}

/** The tests in a folder at any depth, or the one test whose input is `path`. */
export async function findTests(path: string): Promise<Found> {
  if (isStdin(path)) {
    return { pairs: [{ name: "stdin", input: path }], unused: [] };
  }
  const { isDirectory } = await withPath("read", path, () => Deno.stat(path));
  if (!isDirectory && ARCHIVE.test(path)) throw unpackFirst(path);
  const folder = isDirectory ? path : dirname(path);
  const own = await withPath("read", folder, () => [
    ...walk(folder, isDirectory ? Infinity : 0),
  ]);
  const twins = await withPath("read", folder, () => twinFiles(folder));
  // With twins, names start one level up, so that they include their roles.
  const base = twins.length > 0 ? join(folder, "..") : folder;
  const prefix = twins.length > 0 ? `${basename(resolve(folder))}/` : "";
  const names = own.map((name) => prefix + name);
  // A compiled a.out would pass for the answer to a.in.
  const texts = [...names, ...twins].filter((name) =>
    !isProgram(join(base, name))
  );
  const pairs = pairUp(texts).map((pair) => under(base, pair));
  if (!isDirectory) {
    const pair = pairs.find(({ input }) => resolve(input) === resolve(path));
    const name = basename(path);
    return {
      pairs: [{ name, ...pair, input: path, isAlone: true }],
      unused: [],
    };
  }
  const used = new Set(
    pairs.flatMap(({ input, answer }) => [input, answer, recordPath(input)]),
  );
  const unused = names.map((name) => join(base, name))
    .filter((file) => !used.has(file)).sort();
  if (pairs.length > 0) return { pairs, unused };
  const archive = unused.find((file) => ARCHIVE.test(file));
  if (archive) throw unpackFirst(archive);
  throw new Refusal(
    `${path} has no .in file, and no input named like 01, in1.txt or input/1.txt`,
  );
}

/** The same test, whose names lead from `folder`, with paths that can be opened. */
export function under(folder: string, pair: Pair): Pair {
  const { input, answer, passedOver } = pair;
  return {
    ...pair,
    input: join(folder, input),
    answer: answer && join(folder, answer),
    passedOver: passedOver && join(folder, passedOver),
    mayLackAnswer: isSaved(input),
  };
}

/** The test whose input is `path`. Whoever reads it will say if it is missing. */
export async function findPair(path: string): Promise<Pair> {
  const found = await findTests(path).catch(() => {});
  const pair = found?.pairs.find(({ input }) => input === path);
  if (!pair) return { name: path, input: path };
  return { ...pair, isFallback: isSaved(path) };
}

/** The nearest folder, at or above `path`, that holds a problem package. */
export function findPackageAround(path: string): string | undefined {
  if (isStdin(path)) return undefined;
  let folder = isFolder(path) ? path : dirname(path);
  while (
    !isFile(join(folder, "problem.yaml")) || !isFolder(join(folder, "data"))
  ) {
    if (resolve(folder) === "/") return undefined;
    folder = join(folder, "..");
  }
  return folder;
}

function unpackFirst(archive: string): Refusal {
  return new Refusal(
    `${archive} is an archive: unpack it, and give --tests the folder`,
  );
}

/** For a folder such as input/, the files of output/ and the like beside it. */
function twinFiles(folder: string): string[] {
  if (roleOfFolder(basename(resolve(folder))) !== "input") return [];
  const parent = join(folder, "..");
  return [...Deno.readDirSync(parent)]
    .filter(({ name, isDirectory }) =>
      isDirectory && roleOfFolder(name) === "answer"
    )
    .flatMap(({ name }) =>
      [...walk(join(parent, name), Infinity)].map((file) => `${name}/${file}`)
    );
}
