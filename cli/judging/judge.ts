import { join } from "@std/path";
import type { Problem } from "../../lib/kit/problem.ts";
import { Checker } from "./checker.ts";
import type { Call } from "../usage/command.ts";
import { Refusal } from "../usage/refusal.ts";
import { integerFlag, secondsFlag } from "../usage/values.ts";
import { progress } from "../io/terminal.ts";
import { prepare } from "../programs/program.ts";
import { MAX_OUTPUT_MB } from "../programs/pipes.ts";
import { type Limits, type Run, Runner } from "../programs/runner.ts";

export const LIMIT_FLAGS: Record<string, string> = {
  "time-limit S": "wall time for each input (default: the statement's)",
  "memory-limit MB": "resident memory (default: the statement's)",
};

export interface Result
  extends Pick<Run, "seconds" | "memoryMb" | "stdout" | "stderr"> {
  readonly verdict: "AC" | "WA" | "TLE" | "MLE" | "RE" | "OLE";
  /** Why it is not AC, or "". */
  readonly message: string;
}

export interface Judge {
  readonly limits: Limits;
  test(input: unknown): Promise<Result>;
}

/** The exit code for each signal that asks us to stop. */
const STOP_SIGNALS = [["SIGHUP", 129], ["SIGINT", 130], ["SIGQUIT", 131], [
  "SIGTERM",
  143,
]] as const;

/** Builds the call's PROGRAM for `use`, and cleans up however that ends. */
export async function withJudge<T>(
  problem: Problem,
  call: Call,
  use: (judge: Judge) => Promise<T>,
): Promise<T> {
  if (Deno.build.os === "windows") {
    throw new Refusal(
      "Running a program needs Linux or macOS. On Windows, use WSL",
    );
  }
  const limits: Limits = {
    seconds: secondsFlag(call, "time-limit") ?? problem.timeLimitSeconds,
    memoryMb: integerFlag(call, "memory-limit", 1, 1_000_000) ??
      problem.memoryLimitMb,
  };
  const folder = await Deno.makeTempDir({ prefix: "upsolve-" });
  const runner = new Runner(folder);
  const cleanUp = (): void => {
    progress("");
    Deno.removeSync(folder, { recursive: true });
  };
  // The program has its own process group, so Ctrl-C does not reach it.
  const listeners = STOP_SIGNALS.map(([signal, code]) => {
    const listener = async (): Promise<void> => {
      await runner.stop();
      cleanUp();
      Deno.exit(code);
    };
    Deno.addSignalListener(signal, listener);
    return () => Deno.removeSignalListener(signal, listener);
  });
  try {
    const command = await prepare(call, folder, limits);
    const inputPath = join(folder, "input");
    return await use({
      limits,
      async test(input): Promise<Result> {
        const checker = new Checker(problem, input);
        await Deno.writeFile(inputPath, checker.inputBytes);
        const run = await runner.run(command, inputPath, limits);
        const { seconds, memoryMb, stdout, stderr } = run;
        const [verdict, message] = verdictOf(run, limits, checker);
        return { verdict, message, seconds, memoryMb, stdout, stderr };
      },
    });
  } finally {
    for (const remove of listeners) remove();
    cleanUp();
  }
}

function verdictOf(
  run: Run,
  limits: Limits,
  checker: Checker,
): [Result["verdict"], string] {
  if (run.exceeded === "output") {
    return ["OLE", `printed over ${MAX_OUTPUT_MB} MB`];
  }
  if (run.exceeded === "memory") {
    return ["MLE", `used over ${limits.memoryMb} MB`];
  }
  if (run.exceeded === "time") {
    return ["TLE", `ran for over ${limits.seconds} s`];
  }
  if (run.crash) return ["RE", run.crash];
  const fault = checker.findFault(run.stdout);
  return fault ? ["WA", fault.message] : ["AC", ""];
}
