// Every bound on what a program or a helper may use. docs/limits.md has them as a table.
import { once } from "../../io/once.ts";
import { output, shell } from "../shell.ts";

const OUTPUT_MB = 32;
/** The largest input or answer, and the most that a side of a conversation may say. */
export const MOST_MB = 256;
/** All that a program writes in its private folder. */
const FOLDER_MB = 1024;
/** What is kept of a failing conversation. */
export const TRANSCRIPT_MB = 16;
const TALK_SECONDS = 60;
/** Under `run`, unless the machine is small or the user gives another limit. */
const RUN_MEMORY_MB = 4096;
const HELPER_SECONDS = 30;
const HELPER_MEMORY_MB = 2048;
/** Room for memory that is never touched: a large array, or the stacks of some threads. */
const UNTOUCHED_MB = 4096;
const THREADS = 12;

export interface Limits {
  readonly seconds: number;
  readonly memoryMb: number;
  /** The stack that a program really gets. */
  readonly stackKb: number;
  /** The most that the system allows. */
  readonly mostStackKb: number;
  readonly outputMb: number;
  /** For a whole conversation, unless ten times the time limit is more. */
  readonly talkSeconds: number;
  /** Memory that is never touched has no bound in this run. */
  readonly isUnbounded?: boolean;
}

/** Far above what any real build takes. */
export const BUILD_LIMITS: Limits = {
  seconds: 60,
  memoryMb: 4096,
  stackKb: 8192,
  mostStackKb: 8192,
  outputMb: OUTPUT_MB,
  talkSeconds: TALK_SECONDS,
};

/** A number of KB, about 65,000 on macOS, or "unlimited". */
const askForStack = once(() => output(shell("ulimit -H -s")));

/** The stack may fill the memory, as on contest judges, if the system allows. */
export async function limitsOf(
  seconds: number,
  memoryMb: number,
  outputMb: number = OUTPUT_MB,
): Promise<Limits> {
  const { stdout } = await askForStack();
  const mostStackKb = Number(stdout) || Infinity;
  const stackKb = Math.min(memoryMb * 1024, mostStackKb);
  return { ...BUILD_LIMITS, seconds, memoryMb, stackKb, mostStackKb, outputMb };
}

export async function memoryForRun(): Promise<number> {
  // A shell, since Deno tells the machine's memory only with --allow-sys.
  const { stdout } = await output(shell(
    "sysctl -n hw.memsize || echo $(($(getconf _PHYS_PAGES) * $(getconf PAGESIZE)))",
  ));
  const halfMb = Math.floor(Number(stdout) / 2 ** 21) || Infinity;
  return Math.min(RUN_MEMORY_MB, halfMb);
}

/** `seconds` is the helper's own time limit, if it has one. */
export function forHelper(
  judged: Limits,
  isReference: boolean,
  seconds?: number,
): Limits {
  const usual = isReference ? Math.max(5 * judged.seconds, 5) : HELPER_SECONDS;
  return {
    ...judged,
    seconds: seconds ?? usual,
    memoryMb: Math.max(judged.memoryMb, HELPER_MEMORY_MB),
    outputMb: MOST_MB,
  };
}

/** For any one file. A command may build something before it runs, so it gets more. */
export function fileMbOf(limits: Limits, { path }: { path?: string }): number {
  return Math.max(2 * limits.outputMb, path ? 0 : FOLDER_MB);
}

/** There is always room for an output, and for the input in two places. */
export function folderMbOf({ outputMb }: Limits): number {
  return Math.max(FOLDER_MB, 2 * outputMb + 2 * MOST_MB);
}

export function talkSecondsOf({ seconds, talkSeconds }: Limits): number {
  return Math.max(talkSeconds, 10 * seconds);
}

export function backstopMbOf({ memoryMb, stackKb }: Limits): number {
  return memoryMb + Math.max(UNTOUCHED_MB, THREADS * stackKb / 1024);
}

/** For a run that looks for a cause, which must not harm the machine. */
export function forDiagnosis(
  limits: Limits,
  seconds: number,
  stackMb: number,
): Limits {
  const stackKb = Math.min(limits.stackKb, stackMb * 1024);
  // Memory is only sampled, so a fast leak gets some way past this.
  return { ...limits, seconds, memoryMb: limits.memoryMb + 256, stackKb };
}

/** Room for the sanitizers' checks, shadow memory and larger frames. */
export function relaxed(limits: Limits): Limits {
  return {
    ...limits,
    seconds: Math.ceil(10 * limits.seconds) + 1,
    memoryMb: 4 * limits.memoryMb + 512,
    stackKb: Math.min(2 * limits.stackKb, limits.mostStackKb),
  };
}

/** A right output may be longer than `answer`, with CRs or more digits. */
export function withRoomFor(
  { answer, stage }: { answer: Uint8Array | string; stage?: unknown },
  limits: Limits,
): Limits {
  // With no answer, or in a conversation, nothing says how long one is.
  if (typeof answer === "string" || stage) {
    return { ...limits, outputMb: MOST_MB };
  }
  const outputMb = Math.ceil(3 * answer.length / 2 ** 20);
  return { ...limits, outputMb: Math.max(limits.outputMb, outputMb) };
}

/** Only against an interactor can a program be "idle", or "talk", for too long. */
export type Excess = "time" | "memory" | "output" | "files" | "idle" | "talk";

/** What a program did to meet a bound, which the words name. */
export function describeExcess(excess: Excess, limits: Limits): string {
  return {
    time: `ran for over ${limits.seconds} s`,
    memory: `used over ${limits.memoryMb} MB`,
    output: `printed over ${limits.outputMb} MB`,
    files: `wrote over ${folderMbOf(limits)} MB of files`,
    talk: `was still talking after ${talkSecondsOf(limits)} s`,
    idle: "and the interactor wait for each other",
  }[excess];
}
