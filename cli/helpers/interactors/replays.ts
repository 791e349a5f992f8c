// Many interactors give their verdict in words, and exit 0 either way. So whatever
// one says as it exits 0, we replay that conversation with the program's last
// line a little off. It is believed if it then exits in another way.
import { quote } from "../../../lib/input/error.ts";
import type { Program } from "../../programs/run/run.ts";
import { output, shell } from "../../programs/shell.ts";
import { Transcript } from "../../programs/talk/transcript.ts";
import { NUMBER } from "../wrongs.ts";

/** Words that quote a secret may differ each time, and each trial costs runs. */
const MOST_TRIALS = 10;
const PRAISE =
  /\b(ok|ac|correct|accepted|pass(ed)?|success\w*|done|finished)\b/i;
const BLAME =
  /\b(wa|wrong|incorrect|not (ok|correct)|invalid|fail\w*|error|exceed\w*|too many)\b/i;

// Scripts that read the transcript, which may be too long for us to hold.
const PROGRAMS_LINES =
  `export LC_ALL=C; sed -n 's/[[:space:]]*$//; s/^> //p' "$1"`;
const ITS_END = `${PROGRAMS_LINES} | tail -n 1 | tail -c 40`;
const WITH_OTHER_END = `export OLD="$2" NEW="$3"; ${PROGRAMS_LINES} | awk '
  NR > 1 { print last }
  { last = $0 }
  END { print substr(last, 1, length(last) - length(ENVIRON["OLD"])) ENVIRON["NEW"] }'`;
const AS_NONSENSE =
  `${PROGRAMS_LINES} | sed 's/[[:alnum:]]\\{1,\\}/${NUMBER}/g'`;
const UP_TO_LAST_REPLY =
  `export LC_ALL=C; head -n "$(sed -n '/^</=' "$1" | tail -n 1)" "$1" >"$2"`;

/** A conversation that the interactor ended with exit code 0. */
export interface Accepted {
  readonly transcript: Transcript;
  /** What it said to us, and not to the program. */
  readonly words: string;
  /** It wrote an output, and no checker reads that. */
  readonly lacksChecker: boolean;
}

/** Holds the conversation again, with this in the program's place. */
export type Replay = (program: Program) => Promise<Accepted | undefined>;

export class Trust {
  /** It has accepted a last line that we had changed. */
  isLenient = false;
  #believed = new Set<string>();

  /** Why a pass must not rest on this, if so. */
  async findDoubt(real: Accepted, replay: Replay): Promise<string | undefined> {
    const gist = gistOf(real);
    if (this.#believed.has(gist)) return undefined;
    if (this.#believed.size >= MOST_TRIALS) {
      return BLAME.test(real.words) ? inWords(real) : undefined;
    }
    const doubt = await this.#try(real, replay);
    if (!doubt) this.#believed.add(gist);
    return doubt;
  }

  async #try(real: Accepted, replay: Replay): Promise<string | undefined> {
    const { path } = real.transcript;
    const { stdout: end } = await output(shell(ITS_END, path));
    const misses = nearMisses(end);
    let isStrict = misses.length > 0;
    for (const line of misses) {
      const other = await replay({
        command: shell(WITH_OTHER_END, path, end, line),
      });
      if (other && gistOf(other) !== gistOf(real)) {
        return `${inWords(real)}, and ${show(other)} if the program ends with ${
          quote(line)
        }`;
      }
      if (other) isStrict = false;
    }
    if (isStrict) {
      const isBlamed = BLAME.test(real.words) && !PRAISE.test(real.words);
      return isBlamed ? inWords(real) : undefined;
    }
    // The problem may have many right answers, but then the words must be clear.
    const said = `${real.words} ${real.transcript.partingLine() ?? ""}`.trim();
    if (BLAME.test(said) || said && !PRAISE.test(said)) return inWords(real);
    if (real.lacksChecker) {
      return "leaves the verdict to a checker, which reads its OUTPUT: give --checker FILE";
    }
    if (await replay({ command: shell(AS_NONSENSE, path) })) {
      return "exits 0 even if the program says nothing but nonsense";
    }
    const heard = await withoutUnheardLines(real, replay);
    if (heard) return this.#try(heard, replay);
    this.isLenient = true;
  }
}

/**
 * A program may talk on after the verdict, and to change such a line shows nothing.
 * Gives the conversation up to the interactor's last line, if that is accepted too.
 */
async function withoutUnheardLines(
  { transcript: whole }: Accepted,
  replay: Replay,
): Promise<Accepted | undefined> {
  const path = `${whole.path}-heard`;
  await output(shell(UP_TO_LAST_REPLY, whole.path, path));
  const transcript = new Transcript(path);
  if (transcript.size === whole.size) return undefined;
  const accepted = await replay({ command: shell(PROGRAMS_LINES, path) });
  return accepted && { ...accepted, transcript };
}

function inWords(real: Accepted): string {
  return `exits 0, but seems to give its verdict in words: it says ${
    show(real)
  }`;
}

function show({ words, transcript }: Accepted): string {
  const said = words || transcript.lastFrom("interactor");
  return said ? JSON.stringify(said) : "nothing";
}

/** Its words to both of us, less their numbers. */
function gistOf({ words, transcript }: Accepted): string {
  return `${words}\n${transcript.lastFrom("interactor")}`.replace(/\d+/g, "0");
}

/** Lines that look as right as this one: yes for no, or a last character one off. */
function nearMisses(line: string): string[] {
  const swapped = line.replace(/\b(yes|no)\s*$/i, (word) => {
    const other = /^y/i.test(word) ? "no" : "yes";
    if (word === word.toUpperCase()) return other.toUpperCase();
    return word === word.toLowerCase()
      ? other
      : other[0].toUpperCase() + other.slice(1);
  });
  if (swapped !== line) return [swapped];
  const at = line.search(/[a-z\d][^a-z\d]*$/i);
  if (at < 0) return [];
  return [-1, 1].map((step) => String.fromCharCode(line.charCodeAt(at) + step))
    .filter((character) => /[a-z\d]/i.test(character))
    .map((character) => line.slice(0, at) + character + line.slice(at + 1));
}
