// Which file stands for stdin, and which for stdout.
import { basename, isAbsolute, normalize } from "@std/path";

/** A program that has these may use files. A name that is absent is not known. */
export interface FileNames {
  readonly input?: string;
  readonly output?: string;
  /** It is a generator, so what it prints has the name of an input. */
  readonly printsInput?: boolean;
}

const LOG = /(?<![a-z])(log|err|errors?|stderr|debug|dbg|trace|seed)(?![a-z])/i;
const OUTPUT = /(?<![a-z])(out|output|ans|answer|res|result|sol|ok)(?![a-z])/i;
const INPUT = /(?<![a-z])(in|inp|input|data|test)(?![a-z])/i;

/** Whether a name lies inside the folder that a program starts in. */
export function isLocal(name: string): boolean {
  const isOutside = /^\.\.?(\/|$)/.test(normalize(name));
  return !isAbsolute(name) && !isOutside && !name.endsWith("/");
}

/** Which of the files that a run wrote is its output. If none is, stdout is. */
export function chooseOutput(
  written: readonly string[],
  { input, output, printsInput }: FileNames,
  isStdoutBlank: boolean,
): string | undefined {
  if (output && written.includes(output)) return output;
  // log.out is an answer if the input is log.in.
  const isTwin = (name: string): boolean =>
    name.split(".")[0] === input?.split(".")[0] && OUTPUT.test(name);
  const names = written.filter((name) => isTwin(name) || !LOG.test(name))
    .sort();
  const likely = names.find((name) => {
    const isOutput = OUTPUT.test(basename(name));
    return printsInput ? INPUT.test(name) && !isOutput : isOutput;
  });
  if (isStdoutBlank) return likely ?? names[0];
  // Whoever reads a file answers in one, and prints only to debug.
  return input || printsInput ? likely : undefined;
}
