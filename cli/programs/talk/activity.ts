// What a silent program is doing. Only Linux tells what a thread waits for.
import { output, shell } from "../shell.ts";
import { system } from "../system.ts";

/**
 * One that "reads" can do nothing until more input comes. One that "listens" has
 * other threads too, which may wake.
 */
export type Activity = "runs" | "sleeps" | "reads" | "listens" | "unknown";

/** A line for each thread: its state, and the kernel function that it waits in. */
const THREADS = `for pid; do for thread in /proc/$pid/task/*; do
      read -r stat <"$thread/stat" || continue
      stat=\${stat##*) } place=
      read -r place <"$thread/wchan"
      echo "\${stat%% *} $place"
    done; done`;
/** Without /proc, there is only the state of each process. */
const STATES = 'for pid; do command -p ps -o stat= -p "$pid"; done';

const READS = /pipe_(read|wait)/;
const WAITS_FOR_CHILD = /do_wait/;

/** It will go on by itself. */
export function isBusy(activity?: Activity): boolean {
  return activity === "runs" || activity === "sleeps";
}

export async function activityOf(pids: readonly number[]): Promise<Activity> {
  const script = system().hasProc ? THREADS : STATES;
  const { stdout } = await output(shell(script, ...pids.map(String)));
  const threads = stdout.split("\n").filter((line) => !line.startsWith("Z"));
  // With no process, it is just starting or ending.
  if (stdout === "" || threads.some((line) => /^[RDU]/.test(line))) {
    return "runs";
  }
  const others = threads.filter((line) => !READS.test(line));
  if (others.length < threads.length) {
    return others.every((it) => WAITS_FOR_CHILD.test(it)) ? "reads" : "listens";
  }
  return threads.some((line) => /nanosleep/.test(line)) ? "sleeps" : "unknown";
}
