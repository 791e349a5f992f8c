import { output, shell } from "./shell.ts";

const OUTPUT_MB = 32;

export interface Limits {
  readonly seconds: number;
  readonly memoryMb: number;
  /** The stack that a program really gets. */
  readonly stackKb: number;
  readonly outputMb: number;
}

/** Far above what any real build takes. */
export const BUILD_LIMITS: Limits = {
  seconds: 60,
  memoryMb: 4096,
  stackKb: 8192,
  outputMb: OUTPUT_MB,
};

/** A number of KB, about 65,000 on macOS, or "unlimited". */
let mostStack: Promise<{ stdout: string }> | undefined;

/** The stack may fill the memory, as on contest judges, if the system allows. */
export async function limitsOf(
  seconds: number,
  memoryMb: number,
  stackMb: number = memoryMb,
): Promise<Limits> {
  const { stdout } = await (mostStack ??= output(shell("ulimit -H -s")));
  const stackKb = Math.min(stackMb * 1024, Number(stdout) || Infinity);
  return { seconds, memoryMb, stackKb, outputMb: OUTPUT_MB };
}

/** For a run that looks for a cause, which must not harm the machine. */
export function forDiagnosis(
  { memoryMb }: Limits,
  seconds: number,
  stackMb: number,
): Promise<Limits> {
  // Memory is only sampled, so a fast leak gets some way past this.
  return limitsOf(seconds, memoryMb + 256, Math.min(memoryMb, stackMb));
}

/** Room for the sanitizers' checks, shadow memory and larger frames. */
export function relaxed({ seconds, memoryMb }: Limits): Promise<Limits> {
  const longer = Math.ceil(10 * seconds);
  return limitsOf(longer + 1, 4 * memoryMb + 512, 2 * memoryMb);
}

/** A right output may be longer than `answer`, with CRs or more digits. */
export function withRoomFor(answer: Uint8Array, limits: Limits): Limits {
  const outputMb = Math.ceil(3 * answer.length / 2 ** 20);
  return { ...limits, outputMb: Math.max(limits.outputMb, outputMb) };
}
