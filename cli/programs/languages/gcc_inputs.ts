// Foresees all that a build of C or C++ reads.
import type { Inputs } from "../cache/cache.ts";
import { shell } from "../shell.ts";
import type { Job } from "./build.ts";
import { filesListedIn, LIST_FILES } from "./rules.ts";

const SOURCE = /^[^@-].*\.(c|cc|cpp|cxx|c\+\+)$/i;
const TAKES_VALUE = /^-(I|D|U|isystem|iquote|idirafter)$/;
/** Any other word may bring in a file that the compiler does not list. */
const UNDERSTOOD = [
  SOURCE,
  TAKES_VALUE,
  /^-([DUIO]|std=|stdlib=)/,
  /^-(W[\w=+-]*|w|pedantic.*|g\w*|s|pipe|pthread|static.*|lm|ldl|lpthread)$/,
  /^-[fm](?!.*(profile|probabilities|coverage|module))[\w.+-]+(=\d+)?$/,
  /^-(f(no-)?sanitize(-recover)?|fdiagnostics-color|march|mtune)=/,
];
/** These change nothing in a header of the library. */
const NOT_FOR_HEADER = /^-(W|l|Ddlsym=)/;
/** The assembler can read files, and so can a precompiled header of the user's. */
const ASSEMBLY = /\b(__)?asm(__)?\b/;
const USES_PRECOMPILED = "#pragma GCC pch_preprocess";

/**
 * Prints how the compiler is set up, and the source with every header in place,
 * which shows a new header that hides another. The first flag is clang's, and the
 * second GCC's. Both leave macros alone, which is three times as quick.
 */
const EXPAND = `exec 2>&1; export LC_ALL=C
"$@" -frewrite-includes || "$@" -fdirectives-only -fpch-preprocess`;

/** The last of its facts is the expanded source. */
export async function foresee(
  job: Job,
  words: readonly string[],
): Promise<Inputs | undefined> {
  const isUnderstood = groupFlags(job.flags).every(([flag]) =>
    UNDERSTOOD.some((kind) => kind.test(flag))
  );
  if (!isUnderstood || ASSEMBLY.test(job.source)) return undefined;
  const flags = [...words, "-v", "-w", "-E", ...LIST_FILES];
  const text = await job.read(shell(EXPAND, ...job.tool, ...flags));
  if (!text || text.includes(USES_PRECOMPILED)) return undefined;
  const files = [...filesListedIn(text)];
  return files.length > 0 ? { files, facts: [...words, text] } : undefined;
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
