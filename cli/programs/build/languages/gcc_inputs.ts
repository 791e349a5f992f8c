// Foresees all that a build of C or C++ reads.
import { dirname, resolve } from "@std/path";
import { isFile } from "../../../io/walk.ts";
import type { Inputs } from "../cache/cache.ts";
import { shell } from "../../shell.ts";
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
/** The assembler can read any file. */
const ASSEMBLY = /\b(__)?asm(__)?\b/;
/** It sets macros that the expansion does not follow. */
const PRAGMA = /pragma\W+GCC\s+(target|optimize)/i;
const USES_PRECOMPILED = "#pragma GCC pch_preprocess";

/**
 * Prints how the compiler is set up, and the source with every header in place,
 * which shows a new header that hides another. The first flag is clang's, and the
 * second GCC's. Both leave macros alone, which is three times as quick.
 */
const EXPAND = `exec 2>&1; export LC_ALL=C
"$@" -frewrite-includes || "$@" -fdirectives-only -fpch-preprocess`;

const SEARCH_LIST = 'LC_ALL=C exec "$@" -E -v /dev/null 2>&1';
const NO_PATHS = "unset CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH";

/** The last of its facts is the expanded source. */
export async function foresee(
  job: Job,
  words: readonly string[],
): Promise<Inputs | undefined> {
  const isUnderstood = groupFlags(job.flags).every(([flag]) =>
    UNDERSTOOD.some((kind) => kind.test(flag))
  );
  if (!isUnderstood) return undefined;
  const flags = [...words, "-v", "-w", "-E", ...LIST_FILES];
  const library = job.flags.filter((flag) => flag.startsWith("-stdlib="));
  const [text, system] = await Promise.all([
    job.read(shell(EXPAND, ...job.tool, ...flags)),
    searchList(job, [...library, "-x", "c++"], NO_PATHS),
  ]);
  if (!text || text.includes(USES_PRECOMPILED)) return undefined;
  const files = [...filesListedIn(text)];
  const trusted = [...system, dirname(job.folder)].map((it) =>
    `${resolve(it)}/`
  );
  const own = files.filter((path) =>
    !trusted.some((folder) => resolve(path).startsWith(folder)) && isFile(path)
  );
  const code = own.map((path) => Deno.readTextFileSync(path)).join("\n");
  const asksForFile = PRAGMA.test(code) && code.includes("__has_");
  if (files.length === 0 || ASSEMBLY.test(code) || asksForFile) {
    return undefined;
  }
  return { files, facts: [...words, text] };
}

/** The folders in which the compiler looks for <headers>, after a shell's `setUp`. */
export async function searchList(
  job: Job,
  flags: readonly string[],
  setUp = "",
): Promise<string[]> {
  // A flag such as -MD writes beside the output, which must not be the user's folder.
  const words = [...job.tool, ...flags, "-o", `${job.folder}.i`];
  const text = await job.read(shell(`${setUp}\n${SEARCH_LIST}`, ...words));
  const list = text?.split("<...> search starts here:")[1]?.split("End of")[0];
  return list?.match(/\S.*/g) ?? [];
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
