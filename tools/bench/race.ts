// Times whole processes against each other, and checks what they print.
import { join } from "@std/path";
import { output } from "../../cli/programs/shell.ts";
import { Random } from "../../lib/kit/random.ts";
import { median } from "../median.ts";

// A small shell holds the clock: forking this large process would be timed too.
const TIMED = 'TIMEFORMAT=%3R; in=$1 out=$2; shift 2; time "$@" <"$in" >"$out"';
const METERED = 'in=$1; shift; command time -f %M "$@" <"$in" >/dev/null';

export interface Entrant {
  readonly command: readonly string[];
  readonly inputPath: string;
  /** Absent for the floor, which prints nothing. */
  readonly findFault?: (output: Uint8Array) => { message: string } | undefined;
}

/** Median wall times in ms, after one untimed round. */
export async function race(
  entrants: readonly Entrant[],
  rounds: number,
  folder: string,
): Promise<number[]> {
  const times: number[][] = entrants.map(() => []);
  const random = new Random(Date.now());
  for (let round = 0; round <= rounds; round++) {
    // In a fixed order, two copies of one program can differ by 14%.
    for (const i of random.shuffle([...entrants.keys()])) {
      const ms = await timeOnce(entrants[i], join(folder, "output"));
      if (round > 0) times[i].push(ms);
    }
  }
  return times.map(median);
}

async function timeOnce(
  { command, inputPath, findFault }: Entrant,
  outputPath: string,
): Promise<number> {
  const { success, stderr } = await output(
    ["bash", "-c", TIMED, "bash", inputPath, outputPath, ...command],
  );
  const fault = success
    ? findFault?.(await Deno.readFile(outputPath))?.message
    : stderr;
  if (fault !== undefined) throw new Error(`${command.join(" ")}: ${fault}`);
  return 1000 * parseFloat(stderr.split("\n").at(-1)!.replace(",", "."));
}

/** Peak resident memory, or NaN without GNU time. */
export async function peakMb({ command, inputPath }: Entrant): Promise<number> {
  const { stderr } = await output(
    ["bash", "-c", METERED, "bash", inputPath, ...command],
  );
  return parseInt(stderr) / 1024;
}
