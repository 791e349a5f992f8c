// What a run that has ended left behind.
import { dirname, resolve } from "@std/path";
import { missingIn } from "../place/file_names.ts";
import { requireRoom } from "./disk.ts";
import type { Ending } from "./launcher.ts";
import { type Excess, fileMbOf, folderMbOf, type Limits } from "./limits.ts";
import { readMeter, signalOf } from "./meter.ts";
import type { ProcessTree } from "./process_tree.ts";
import type { Program, Run } from "./run.ts";
import type { Scratch } from "./scratch.ts";

/** Some languages ignore the signal, and get an error. */
const TOO_LARGE = /SIGXFSZ|File too large|EFBIG/;

/** Enough to tell whether a contest's output was right before the crash. */
const CRASH_OUTPUT_MB = 16;

export interface Ended extends Pick<Ending, "code" | "stderr"> {
  readonly seconds: number;
  /** The limit at which we stopped it. */
  readonly stoppedAt?: Excess;
}

export function excessOf(
  scratch: Scratch,
  peakMb: number,
  limits: Limits,
): Excess | undefined {
  if (scratch.outputMb() > limits.outputMb) return "output";
  if (scratch.folder?.holdsOver(folderMbOf(limits))) return "files";
  if (peakMb > limits.memoryMb) return "memory";
}

export function readRun(
  program: Program,
  scratch: Scratch,
  tree: ProcessTree,
  limits: Limits,
  { code, stderr, seconds, stoppedAt }: Ended,
): Run {
  const report = program.isUnmetered ? "" : scratch.takeReport();
  const usage = readMeter(report, tree);
  let exceeded = stoppedAt ?? excessOf(scratch, usage.memoryMb ?? 0, limits);
  if (seconds > limits.seconds) exceeded ??= "time";
  // Such a run has failed whatever became of its output.
  if (!exceeded) requireRoom(dirname(scratch.output));
  const signal = signalOf(report, code);
  const ending = signal ? `killed by ${signal}` : `exit code ${code}`;
  const fileMb = fileMbOf(limits, program);
  const hasFilledFile = code !== 0 &&
    TOO_LARGE.test(`${signal} ${stderr.slice(-1000)}`);
  const why = hasFilledFile ? `, as a file may have only ${fileMb} MB` : "";
  const filesWritten = scratch.filesWritten();
  const outputFile = scratch.outputFile(filesWritten);
  // What is over a limit is only shown, and what a crash left decides nothing.
  const keptMb = exceeded ? 1 : code === 0 ? Infinity : CRASH_OUTPUT_MB;
  const mostBytes = Math.min(keptMb, limits.outputMb) * 2 ** 20;
  return {
    seconds,
    ...usage,
    exceeded,
    crash: code === 0 ? undefined : ending + why,
    hasFilledFile,
    exitCode: code,
    stdout: scratch.readOutput(mostBytes, outputFile),
    outputFile,
    printed: outputFile && scratch.isContested(outputFile)
      ? scratch.readOutput(mostBytes)
      : undefined,
    stderr,
    filesWritten,
    missingFiles: missingIn(stderr).map((file) =>
      program.folder?.nameOf(file) ?? resolve(file)
    ),
  };
}
