// All that a build of C or C++ reads.
import type { Inputs } from "../cache/cache.ts";
import { shell } from "../shell.ts";
import type { Job } from "./build.ts";

const SOURCE = /^[^@-].*\.(c|cc|cpp|cxx|c\+\+)$/i;
const TAKES_VALUE = /^-(I|D|U|isystem|iquote|idirafter|include)$/;
/** Any other flag may bring in a file that the preprocessor does not see. */
const SELF_CONTAINED = [
  /^-([DUIO]|std=|stdlib=)/,
  /^-(W[\w=+-]*|w|pedantic.*|g\w*|s|pipe|pthread|static.*|lm|ldl|lpthread)$/,
  /^-[fm](?!plugin|.*profile|.*coverage|module|.*list)[\w=,.+-]+$/,
];
/** These change nothing in a header of the library. */
const NOT_FOR_HEADER = /^-(W|l|idirafter|Ddlsym=)/;
/** What differs from one build to the next, or makes the assembler read a file. */
const UNSEEN = /__(DATE|TIME|TIMESTAMP)__|\.(incbin|include) +\\"/;

/**
 * Prints how the compiler is set up, and the source with the text of every header
 * in place. The first flag is clang's, and the second GCC's. Both leave macros
 * alone, which is three times as quick. GCC must refuse the first in plain ASCII,
 * since one curly quote makes the whole string twice as large, and slow to hash.
 */
const EXPAND =
  'exec 2>&1; LC_ALL=C "$@" -v -w -E -frewrite-includes || "$@" -v -w -E -fdirectives-only';

export async function describeSource(
  job: Job,
  words: readonly string[],
): Promise<Inputs> {
  const text = await job.read(shell(EXPAND, ...job.tool, ...words));
  return text === undefined || UNSEEN.test(text) ? undefined : [...words, text];
}

/** Whether `describeSource` sees all that these flags make a build read. */
export function areSelfContained(words: readonly string[]): boolean {
  const known = [SOURCE, TAKES_VALUE, ...SELF_CONTAINED];
  return groupFlags(words).every(([flag]) =>
    known.some((kind) => kind.test(flag))
  );
}

/** Those of the flags that a precompiled header must share. */
export function flagsForHeader(words: readonly string[]): string[] {
  return groupFlags(words)
    .filter(([flag]) => !SOURCE.test(flag) && !NOT_FOR_HEADER.test(flag))
    .flat();
}

/** Each flag with its value, if that is a word of its own. */
function groupFlags(words: readonly string[]): string[][] {
  const flags: string[][] = [];
  for (let at = 0; at < words.length; at += flags.at(-1)!.length) {
    flags.push(words.slice(at, at + (TAKES_VALUE.test(words[at]) ? 2 : 1)));
  }
  return flags;
}
