import { output, shell } from "../shell.ts";

const OUTPUT_MB = 32;
/** The largest input or answer. */
export const MOST_MB = 256;

export interface Limits {
  readonly seconds: number;
  readonly memoryMb: number;
  /** The stack that a program really gets. */
  readonly stackKb: number;
  /** The most that the system allows. */
  readonly mostStackKb: number;
  readonly outputMb: number;
}

/** Far above what any real build takes. */
export const BUILD_LIMITS: Limits = {
  seconds: 60,
  memoryMb: 4096,
  stackKb: 8192,
  mostStackKb: 8192,
  outputMb: OUTPUT_MB,
};

/** The stack may fill the memory, as on contest judges, if the system allows. */
export async function limitsOf(
  seconds: number,
  memoryMb: number,
  outputMb: number = OUTPUT_MB,
): Promise<Limits> {
  // A number of KB, about 65,000 on macOS, or "unlimited".
  const { stdout } = await output(shell("ulimit -H -s"));
  const mostStackKb = Number(stdout) || Infinity;
  const stackKb = Math.min(memoryMb * 1024, mostStackKb);
  return { seconds, memoryMb, stackKb, mostStackKb, outputMb };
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
