// Which file stands for stdin, and which for stdout.
import { basename, isAbsolute, normalize } from "@std/path";
import { pairUp, roleOfFile } from "../../testfiles/pairing.ts";

/** A program that has these may use files. A name that is absent is not known. */
export interface FileNames {
  readonly input?: string;
  readonly output?: string;
  /** What the input file holds, if not the same as stdin. */
  readonly text?: Uint8Array;
  /** A few inputs of the problem, on which to see whether a program reads stdin. */
  examples?(): AsyncIterable<Uint8Array>;
}

const LOG = /(?<![a-z])(log|err|errors?|stderr|debug|dbg|trace|seed)(?![a-z])/i;
const OUTPUT = /(?<![a-z])(out|output|ans|answer|res|result|sol|ok)(?![a-z])/i;
const DATA = /(?<![a-z])(data|test)(?![a-z])/i;
/** Weaker signs, as in errorf.in and outputf.in. */
const LIKE_LOG = /err|log|debug/i;
const LIKE_OUTPUT = /out|ans|res/i;
/** Each other output that is tried costs a run. */
const MOST_OTHERS = 3;

/** Whether a name lies inside the folder that a program starts in. */
export function isLocal(name: string): boolean {
  const isOutside = /^\.\.?(\/|$)/.test(normalize(name));
  return !isAbsolute(name) && !isOutside && !name.endsWith("/");
}

/** A way up from where a program starts may lead through our own folders. */
export function shownName(name: string): string {
  return isLocal(name) ? name : basename(name);
}

/** The paths that a run failed to open, as Python and our spy name them. */
export function missingIn(stderr: string): string[] {
  const missing = stderr.matchAll(/No such file or directory: '(.+)'$/gm);
  return Array.from(missing, ([, path]) => path);
}

/** Whether only a guess says that this file is the output. */
export function isGuessedOutput(
  file: string,
  { input, output }: FileNames,
): boolean {
  return !output && !isTwinOf(file, input);
}

/** The other files that may be its output, and "none" for its stdout. */
export function otherOutputs(
  written: readonly string[],
  chosen: string | undefined,
  names: FileNames = {},
): string[] {
  if (!chosen || !isGuessedOutput(chosen, names)) return [];
  const others = written.filter((it) =>
    it !== chosen && !LOG.test(basename(it))
  );
  return [...others.slice(0, MOST_OTHERS), "none"];
}

/** Which of the files that a solution wrote is its output. If none is, stdout is. */
export function chooseOutput(
  written: readonly string[],
  { input, output }: FileNames,
  isStdoutBlank: boolean,
): string | undefined {
  if (output) return written.includes(output) ? output : undefined;
  const isTwin = (name: string): boolean => isTwinOf(name, input);
  const names = written.filter((it) => isTwin(it) || !LOG.test(basename(it)))
    .sort();
  const unlikeLogs = names.filter((it) => !LIKE_LOG.test(basename(it)));
  const likeOutputs = unlikeLogs.filter((it) => LIKE_OUTPUT.test(basename(it)));
  const inOrder = [
    ...names.filter(isTwin),
    ...likeOutputs,
    ...unlikeLogs,
    ...names,
  ];
  if (isStdoutBlank) return inOrder[0];
  // Whoever reads a file answers in one, and prints only to debug.
  return input && inOrder.find((name) => OUTPUT.test(basename(name)));
}

/** Such as log.out for log.in, or output.txt for input.txt. */
function isTwinOf(name: string, input = ""): boolean {
  const hasItsStem = name.split(".")[0] === input.split(".")[0];
  return OUTPUT.test(name) &&
    (hasItsStem || name === input.replace(/in(?!.*in)/, "out"));
}

/**
 * Of the files that a generator wrote, those that may be its input. They are
 * `arePaired` if their names say that they are inputs, as `--tests` would.
 */
export function findInputs(
  written: readonly string[],
  isStdoutBlank: boolean,
): { names: string[]; arePaired: boolean } {
  if (written.length === 0) return { names: [], arePaired: false };
  const all = written.filter((name) => !LOG.test(basename(name))).sort();
  const paired = pairUp(all).map(({ input }) => input);
  if (paired.length > 0) return { names: paired, arePaired: true };
  const others = all.filter((name) =>
    roleOfFile(name) !== "answer" && !OUTPUT.test(basename(name))
  );
  const likely = others.filter((name) => DATA.test(basename(name)));
  const choices = isStdoutBlank ? [likely, others, all] : [likely];
  const names = choices.find(({ length }) => length > 0) ?? [];
  return { names, arePaired: false };
}
