// Where the system gives less stack than the memory limit, a right program can
// overflow it.
import type { Limits } from "../programs/run/limits.ts";
import type { Program, Run } from "../programs/run/run.ts";

/** Node and Rust say so themselves. Other programs just get a signal. */
const OVERFLOW = /Maximum call stack size|has overflowed its stack/;

export function isSegfault({ crash = "" }: Pick<Run, "crash">): boolean {
  return /SIGSEGV|SIGBUS/.test(crash);
}

export function mayBeOverflow(run: Run): boolean {
  return isSegfault(run) ||
    run.crash !== undefined && OVERFLOW.test(run.stderr);
}

/** The program's stack in MB, if the system keeps that under the memory limit. */
export function stackCapOf(
  program: Program,
  limits: Limits,
): number | undefined {
  const capMb = (program.stackKb ?? limits.mostStackKb) / 1024;
  return capMb < limits.memoryMb ? Math.round(capMb) : undefined;
}
