// The few warnings of g++ and clang that nearly always mean a bug.
import { escapeControls } from "../../lib/input/error.ts";
import type { Program } from "../programs/run/run.ts";
import { fillIn } from "./dialect.ts";
import { nameOf, ownPlaces, type Place } from "./places.ts";
import {
  isReadFirst,
  isSlipInCondition,
  isUnused,
  readCode,
  type Spot,
} from "./source.ts";

interface Warning extends Spot {
  /** Its first line, with straight quotes. */
  readonly message: string;
  /** All its lines, notes included. */
  readonly text: string;
  /** No function ended without a value, in a run that would have seen it. */
  readonly hasReturned: boolean;
}

interface Rule {
  readonly sign: RegExp;
  /** They may use the sign's groups, as in `$1`. */
  readonly words: string;
  /** Whether this is a use that is meant, or harmless. */
  readonly isInnocent?: (warning: Warning, match: RegExpMatchArray) => boolean;
}

const MISFIT = "the format wants $1, but its argument is $2";
const TOO_LARGE = "a constant here does not fit in";
const UNSET = "$1 is uninitialised: it is read before it is given a value";
/**
 * Where each warning starts, and each heading that names a function. A heading
 * above a note is still part of the warning, as when `cout` reads the variable.
 */
const START =
  /^(?=.*: (?:warning: |(?:In |At global scope)(?!.*\n.*: note: )))/m;

const RULES: readonly Rule[] = [
  {
    sign:
      /'(\w+)(?:[.[][^']*)?' is (?:used uninitialized \[|used uninitialized in|uninitialized when used)/,
    words: UNSET,
  },
  {
    sign: /'(\w+)' (?:may be used|is used) uninitialized/,
    words: UNSET,
    isInnocent: (warning, [, name]) => !isReadFirst(warning, name),
  },
  {
    sign: /\[-Wformat/,
    words: "the format %I64d is for Windows only, so write %lld",
    isInnocent: ({ text }) => !text.includes("%I64"),
  },
  {
    sign: /expects argument of type '(.*?)', but argument \d+ has type '(.*?)'/,
    words: MISFIT,
    isInnocent: isSameInPractice,
  },
  {
    sign: /format specifies type '(.*?)'.* but the argument has type '(.*?)'/,
    words: MISFIT,
    isInnocent: isSameInPractice,
  },
  {
    sign: /expects a matching|more '%' conversions|\[-Wformat-extra-args/,
    words: "the format and its arguments differ in number",
  },
  {
    sign:
      /assignment used as truth value|result of an assignment as a condition/,
    words: "this condition assigns with =, where == would compare",
    isInnocent: (warning) => !isSlipInCondition(warning),
  },
  {
    sign:
      /(?:overflow in conversion|implicit conversion)(?: of out of range value)? from '.*?'.* to '(?![^']*(?:unsigned|uint))(?:const )?([^']*)'.*(?:changes value from|is undefined).*\[-W(?:overflow|constant-conversion|literal-conversion)/,
    words: `${TOO_LARGE} $1`,
    // Dropping a fraction is no overflow.
    isInnocent: ({ message }) => /from -?\d{1,9}\.\d+ to/.test(message),
  },
  {
    sign:
      /integer overflow in expression|-Winteger-overflow|-Wshift-count-overflow|-Wshift-overflow|constant is too large/,
    words: "a constant here does not fit its type, so widen it, as with 1LL",
  },
  {
    sign:
      /no return statement in function|non-void \w+ does not return a value \[/,
    words: "this function has no return: return a value, or make it void",
  },
  {
    sign: /control reaches end of non-void|does not return a value in all/,
    words: "this function can reach its end without a return",
    isInnocent: ({ hasReturned }) => hasReturned,
  },
];

/** Such as %lld for a long, %s for &array, and %d for a size(). */
function isSameInPractice({ message }: Warning): boolean {
  const noise = /\b((un)?signed|const|int)\b|\(|\)(\[\d+\])?|\s/g;
  const [wanted, given] = message.split(" but ").map((half) => {
    const type = half.match(/.*'([^']*)'/)![1];
    return type.replace(noise, "").replace("longlong", "long");
  });
  const isSize = wanted === "" &&
    /size_t|size_type|'unsigned long'$/.test(message.replace(/ \[-W.*/, ""));
  return wanted === given && wanted !== "" || isSize;
}

export function findWarnings(program: Program, hasReturned: boolean): string[] {
  const log = (program.log ?? "").replace(/[‘’]/g, "'");
  const found = new Set<string>();
  let within = "";
  for (const text of log.split(START)) {
    const [message] = text.split("\n");
    if (!message.includes(": warning: ")) within = message;
    if (!RULES.some(({ sign }) => sign.test(message))) continue;
    // In a library's code, only a variable's declaration ties it to the user's.
    const note = text.match(/^.*: note: .* (was )?declared here/m)?.[0];
    const declared: Place | undefined = ownPlaces(note ?? "", program)[0];
    const [place = declared] = ownPlaces(message, program);
    if (!place) continue;
    const warning: Warning = {
      message,
      text,
      hasReturned,
      code: readCode(place.path),
      line: +place.line,
      column: +(message.match(/:\d+:(\d+): warning/)?.[1] ?? 1),
      declaredOn: declared && +declared.line,
      within: within.match(/(\w+)\(/)?.[1],
    };
    const words = wordsFor(warning);
    if (!words || isUnused(warning)) continue;
    found.add(escapeControls(`${nameOf(place)}: ${words}`));
  }
  return [...found];
}

/** Those that newer GCCs give only for a probe, since only that folds every constant. */
export function findLostWarnings(probe: Program): string[] {
  return findWarnings(probe, true).filter((line) => line.includes(TOO_LARGE));
}

function wordsFor(warning: Warning): string | undefined {
  for (const { sign, words, isInnocent } of RULES) {
    const match = warning.message.match(sign);
    if (match && !isInnocent?.(warning, match)) return fillIn(words, match);
  }
}
