import { quote } from "../../lib/input/error.ts";
import { type Limits, MAX_OUTPUT_MB } from "../programs/limits.ts";
import type { Program } from "../programs/program.ts";
import type { Run } from "../programs/runner.ts";
import type { Checker } from "../tasks/checker.ts";

export type Verdict = "AC" | "WA" | "TLE" | "MLE" | "RE" | "OLE";

export interface Ruling {
  readonly verdict: Verdict;
  /** Why it is not AC, or "". */
  readonly message: string;
}

/** Java's heap is sized to the limit, so the JVM notices before we do. */
const HEAP_IS_FULL = /java\.lang\.OutOfMemoryError: (Java heap|GC overhead)/;
/** How Python, Java, Node, Deno and Rust say that a file is missing. */
const FAILED_TO_OPEN =
  /FileNotFound|NoSuchFileException|ENOENT.*, open|NotFound: No such|kind: NotFound/;
/** Calls that may fail to open a file without a word. */
const OPENS_FILES =
  /\b(freopen|fopen)(64)?\b|fstream\s+\w|basic_filebuf|ifstream/;

export function rule(
  run: Run,
  program: Program,
  limits: Limits,
  checker: Checker,
): Ruling {
  const { verdict, message } = verdictOf(run, limits, checker);
  const misuse = verdict === "AC" ? undefined : fileMisuse(run, program);
  if (!misuse) return { verdict, message };
  const advice = `It ${misuse}, but these problems use stdin and stdout`;
  return { verdict, message: `${message}. ${advice}` };
}

function verdictOf(run: Run, limits: Limits, checker: Checker): Ruling {
  const { exceeded, crash, cpuSeconds } = run;
  const overMemory: Ruling = {
    verdict: "MLE",
    message: `used over ${limits.memoryMb} MB`,
  };
  if (exceeded === "output") {
    return { verdict: "OLE", message: `printed over ${MAX_OUTPUT_MB} MB` };
  }
  if (exceeded === "memory") return overMemory;
  if (exceeded === "time") {
    const idle = cpuSeconds !== null && cpuSeconds < 0.8 * limits.seconds
      ? `, with only ${cpuSeconds} s of CPU: it waits, or the machine is busy`
      : "";
    return {
      verdict: "TLE",
      message: `ran for over ${limits.seconds} s${idle}`,
    };
  }
  const message = crash ?? checker.findFault(run.stdout)?.message;
  if (message === undefined) return { verdict: "AC", message: "" };
  if (HEAP_IS_FULL.test(run.stderr)) return overMemory;
  return { verdict: crash ? "RE" : "WA", message };
}

/** How the program seems to have used files for its input or output. */
function fileMisuse(run: Run, { file }: Program): string | undefined {
  const isSilent = run.stdout.every((byte) => byte <= 0x20);
  if (isSilent && run.filesWritten.length > 0) {
    return `printed nothing and wrote ${quote(run.filesWritten[0])}`;
  }
  if (FAILED_TO_OPEN.test(run.stderr)) return "failed to open a file";
  const ignoredInput = run.wasInputRead === undefined
    ? isSilent
    : !run.wasInputRead;
  if (ignoredInput && OPENS_FILES.test(file?.text ?? "")) {
    return "seems to read from a file";
  }
}

/** Such as ["3 AC", "1 WA"], in the order that the verdicts first came. */
export function countVerdicts(
  results: readonly Pick<Ruling, "verdict">[],
): string[] {
  const groups = Map.groupBy(results, ({ verdict }) => verdict);
  return [...groups].map(([verdict, { length }]) => `${length} ${verdict}`);
}
