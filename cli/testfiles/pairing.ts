// Pairs inputs with answers by their names alone, as the usual tools name them.

const INPUT_WORD = /(?<![a-z])(in|inp|inputs?)(?![a-z])/gi;
const ANSWER_WORD = /(?<![a-z])(out|outputs?|ans|answers?|expected)(?![a-z])/gi;
/** cpbooster puts a test's number after the ending, as in A.in1. */
const INPUT_ENDING = /\.(?:in|inp|input)(\d*)(?:\.txt)?$/i;
const ANSWER_ENDING =
  /\.(?:(?:out|output|ans|answer|expected)(\d*)|a)(?:\.txt)?$/i;
/** A common layout of editors has the program's output and its errors in these. */
const EDITORS_OUTPUT = /(^|\/)(outputf?|errorf)\d*\.in$/i;
/** Only such a file can be a test without an ending that says so. */
const PLAIN_NAME = /^[^.]*$|\.(txt|dat|\d+)$/i;

type Role = "input" | "answer";

interface Candidate {
  readonly path: string;
  /** Absent if only a matching answer could show that this is an input. */
  readonly role?: Role;
  /** The path less the ending that gave the role. */
  readonly stem: string;
}

export interface Pair {
  readonly name: string;
  readonly input: string;
  readonly answer?: string;
  /** Only if those two are no paths, since the test lies inside another file. */
  readonly texts?: { readonly input: string; readonly answer?: string };
  /** An output such as NAME.out, which was passed over for the answer. */
  readonly passedOver?: string;
  readonly isScratch?: boolean;
  /** The answer counts only if the reference gives none. */
  readonly isFallback?: boolean;
  /** The user did not choose it, so to lack an answer does not stop the others. */
  readonly mayLackAnswer?: boolean;
  /** It lay beside the program, and no flag named it. */
  readonly isFound?: boolean;
  /** It has no program's name, and the names show several problems. */
  readonly isUnnamed?: boolean;
  /** The user named this input, so a file beside it may be any old output. */
  readonly isAlone?: true;
}

/** Whether `stress` saved an input of this name. */
export function isSaved(path: string): boolean {
  return /(^|[/-])(failure|helper-fault)(-\d+)?\.in$/.test(path);
}

/** What we saved is no sample: a wrong answer there would discredit a fixed helper. */
export function isSample({ input, answer }: Pair): boolean {
  return answer !== undefined && !isSaved(input);
}

/** A stored test's row in a summary. */
export function groupOf(name: string): string {
  return name.match(/^(.*)\//)?.[1] ?? "tests";
}

/** What an input and its answer share, from the strictest match to the loosest. */
const KEYS: readonly ((stem: string) => string)[] = [
  (stem) => stem,
  (stem) => stem.toLowerCase(),
  (stem) =>
    stem.replace(/\.(txt|dat)$/i, "").replace(INPUT_WORD, "")
      .replace(ANSWER_WORD, "").toLowerCase().split(/[\s._/-]+/)
      .filter(Boolean).join(" "),
];

/** The role that a name's last such word gives it. Others may be a title's. */
function roleOf(name: string): Role | undefined {
  const [input, answer] = [INPUT_WORD, ANSWER_WORD].map((word) =>
    [...name.matchAll(word)].at(-1)?.index ?? -1
  );
  if (input === answer) return undefined;
  return input > answer ? "input" : "answer";
}

/** The tests among `paths`, which are relative and use "/", in natural order. */
export function pairUp(paths: readonly string[]): Pair[] {
  const pairs = pairAll(paths);
  const clear = pairs.filter(({ isScratch }) => !isScratch);
  return clear.length > 0 ? clear : pairs;
}

/** Like `pairUp`, with those too that may be scratch. */
export function pairAll(paths: readonly string[]): Pair[] {
  const order = new Intl.Collator("en", { numeric: true }).compare;
  const files = paths.flatMap(classify).sort((a, b) => order(a.path, b.path));
  const candidates = files.filter(({ role }) => role === "answer");
  const outputs = match(files, candidates.filter((it) => isOutput(it.path)));
  const trusted = match(files, candidates.filter((it) => !isOutput(it.path)));
  const answers = new Map([...outputs, ...trusted]);
  const inputs = files.filter((file) =>
    file.role === "input" || answers.has(file) ||
    // Polygon's tests, before their answers are made.
    (!file.role && /(^|\/)\d+$/.test(file.path))
  );
  return inputs
    .sort((a, b) => order(a.stem, b.stem))
    .map((file) => ({
      name: file.stem,
      input: file.path,
      answer: answers.get(file),
      passedOver: trusted.has(file) ? outputs.get(file) : undefined,
      isScratch: mayBeScratch(file, answers.has(file)),
    }));
}

/** Whether an answer has a name such as 1.out, which a user's own run may leave. */
function isOutput(path: string): boolean {
  if (/\.a(\.txt)?$/i.test(path)) return false;
  return /^out/i.test(path.match(ANSWER_WORD)?.at(-1) ?? "");
}

/** For each input among `files`, the path of the candidate that goes with it. */
function match(
  files: readonly Candidate[],
  candidates: readonly Candidate[],
): Map<Candidate, string> {
  const free = new Set(candidates);
  const answers = new Map<Candidate, string>();
  for (const role of ["input", undefined]) {
    for (const keyOf of KEYS) {
      const byKey = new Map([...free].map((file) => [keyOf(file.stem), file]));
      for (const file of files) {
        if (file.role !== role || answers.has(file)) continue;
        const answer = byKey.get(keyOf(file.stem));
        if (answer && free.delete(answer)) answers.set(file, answer.path);
      }
    }
  }
  return answers;
}

/** What a file's path says that it is, as that of input.txt or 1.ans does. */
export function roleOfFile(path: string): Role | undefined {
  return classify(path)[0]?.role;
}

function classify(path: string): Candidate[] {
  const stemBefore = (ending: RegExp): string =>
    path.replace(ending, (_, number) => number ? `.${number}` : "");
  if (EDITORS_OUTPUT.test(path)) return [{ path, role: "answer", stem: path }];
  if (INPUT_ENDING.test(path)) {
    return [{ path, role: "input", stem: stemBefore(INPUT_ENDING) }];
  }
  if (ANSWER_ENDING.test(path)) {
    return [{ path, role: "answer", stem: stemBefore(ANSWER_ENDING) }];
  }
  const [name, ...folders] = path.split("/").reverse();
  if (!PLAIN_NAME.test(name) || /^(readme|licen[cs]e)\b/i.test(name)) return [];
  const role = roleOf(name) ?? folders.map(roleOfFolder).find(Boolean);
  return [{ path, role, stem: path }];
}

/** Only "input" or "test_inputs" and the like, not "fills-in-gaps". */
export function roleOfFolder(name: string): Role | undefined {
  return roleOf(name.split(/[\s._-]/).at(-1)!);
}

/**
 * A lone input.txt, or a program `a` with its a.out, is more often left over
 * from work than meant as a test. It is used only if there is no other.
 */
function mayBeScratch({ path, stem }: Candidate, hasAnswer: boolean): boolean {
  if (path !== stem || /\d/.test(path.split("/").at(-1)!)) return false;
  const folders = path.split("/").slice(0, -1);
  const isFiled = folders.some((folder) => roleOfFolder(folder) === "input");
  return !isFiled && !(hasAnswer && folders.length > 0);
}
