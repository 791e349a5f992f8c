import { quote } from "../../lib/input/error.ts";
import { plural } from "../../lib/kit/text.ts";
import { type FileNames, shownName } from "../programs/place/file_names.ts";
import {
  describeExcess,
  type Excess,
  type Limits,
} from "../programs/run/limits.ts";
import type { Run } from "../programs/run/run.ts";
import type { Question, Verdict } from "../tasks/task.ts";

export interface Ruling {
  readonly verdict: Verdict;
  /** Why it is not AC, or "". */
  readonly message: string;
  /** It is AC only because nothing could check the output. */
  readonly isUnchecked?: boolean;
}

const VERDICTS: Partial<Record<Excess, Verdict>> = {
  output: "OLE",
  files: "OLE",
  memory: "MLE",
};
/** Java's heap is sized to the limit, so the JVM notices before we do. */
const HEAP_IS_FULL = /java\.lang\.OutOfMemoryError: (Java heap|GC overhead)/;
/** How Python, Java, Node, Deno and Rust say that a file is missing. */
const FAILED_TO_OPEN =
  /FileNotFound|NoSuchFileException|ENOENT.*, open|NotFound: No such|kind: NotFound/;

/** Whether a run got so little of the CPU that the machine may have been busy. */
export function wasIdle({ cpuSeconds }: Run, { seconds }: Limits): boolean {
  return cpuSeconds !== null && cpuSeconds < 0.8 * seconds;
}

export async function decide(
  run: Run,
  limits: Limits,
  question: Question,
): Promise<Ruling> {
  const { exceeded, crash, talk } = run;
  if (exceeded) {
    const verdict = VERDICTS[exceeded] ?? "TLE";
    return { verdict, message: whyStopped(exceeded, run, limits) };
  }
  const fault = await question.whyWrong?.(run.stdout, talk).catch((error) => {
    // A crash is the program's own, whatever a checker makes of what it left.
    if (crash) return crash;
    throw error;
  });
  const isUnchecked = !question.whyWrong;
  if (!crash && !fault) return { verdict: "AC", message: "", isUnchecked };
  if (HEAP_IS_FULL.test(run.stderr)) {
    return { verdict: "MLE", message: "filled its Java heap" };
  }
  if (!crash) return { verdict: "WA", message: fault! };
  const message = fault || isUnchecked || talk?.isCutOff
    ? crash
    : `${crash}, though its output was right`;
  return { verdict: "RE", message };
}

function whyStopped(exceeded: Excess, run: Run, limits: Limits): string {
  const what = describeExcess(exceeded, limits);
  if (exceeded in VERDICTS) return what;
  if (!run.talk) {
    if (!wasIdle(run, limits)) return what;
    return `${what}, with only ${run.cpuSeconds} s of CPU: it waits, or the machine is busy`;
  }
  const { transcript, isCutOff } = run.talk;
  const { seconds } = limits;
  if (exceeded === "talk") {
    return `${what} and ${plural(transcript.counts.exchanges, "exchange")}`;
  }
  const after = isCutOff ? "" : ", though the interactor accepts it";
  if (exceeded === "time") return `used over ${seconds} s of CPU time${after}`;
  if (!isCutOff) return `did not end${after}`;
  const [theirs, ours] = (["interactor", "program"] as const).map((side) => {
    const line = transcript.lastFrom(side);
    return line === undefined ? "wrote nothing" : `last wrote ${quote(line)}`;
  });
  return `both sides wait: the interactor ${theirs}, and the program ${ours}`;
}

/** What to add to a failure's message, if the run shows that it uses files. */
export function fileAdvice(run: Run, cause = "", files?: FileNames): string {
  const isSilent = run.stdout.every((byte) => byte <= 0x20);
  const file = run.filesWritten.find((name) => !/log|err|debug/i.test(name));
  const misuse = isSilent && file && !run.outputFile
    ? `printed nothing and wrote ${quote(shownName(file))}`
    : run.crash && FAILED_TO_OPEN.test(cause) && "failed to open a file";
  if (!misuse || run.exceeded === "files") return "";
  if (files?.output && !run.crash) {
    return `. It ${misuse}, not ${quote(files.output)}`;
  }
  return files
    ? `. It ${misuse}. If it should use files, name them with --input-file and --output-file`
    : `. It ${misuse}, but these problems use stdin and stdout`;
}

/** Such as ["3 AC", "1 WA"], in the order that the verdicts first came. */
export function countVerdicts(
  results: readonly Pick<Ruling, "verdict">[],
): string[] {
  const groups = Map.groupBy(results, ({ verdict }) => verdict);
  return [...groups].map(([verdict, { length }]) => `${length} ${verdict}`);
}
