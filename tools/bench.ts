// Races each script against its C++ baseline, and prints Markdown tables.
// Usage: deno task bench [ID...] [--runs N] [--seed N] [--no-growth]
import { parseArgs } from "@std/cli/parse-args";
import { join } from "@std/path";
import { Checker } from "../cli/judging/checker.ts";
import { Runner } from "../cli/programs/runner.ts";
import { output } from "../cli/programs/shell.ts";
import { SMALL_SIZE } from "../cli/inputs/suite.ts";
import type { Problem } from "../lib/kit/problem.ts";
import { Random } from "../lib/kit/random.ts";
import { MAX_SCALE } from "../lib/input/tokens.ts";
import { allProblems } from "../problems/mod.ts";
import { run, withScratch } from "./run.ts";

/** A faster baseline says more about start-up than about solving. */
const RANKED_ABOVE_MS = 50;
const GROWTH_RUNS = 3;
// A small shell holds the clock: forking this large process would be timed too.
const TIMED = 'TIMEFORMAT=%3R; in=$1 out=$2; shift 2; time "$@" <"$in" >"$out"';

const { _: ids, runs, seed, growth }: Record<string, unknown> & {
  _: unknown[];
} = parseArgs(Deno.args, {
  boolean: ["growth"],
  negatable: ["growth"],
  default: { runs: 9, seed: 1, growth: true },
});
const chosen = allProblems.filter(({ id }) =>
  ids.length === 0 || ids.includes(id)
);
if (
  chosen.length < ids.length || !(Number(runs) >= 1) || !Number.isInteger(seed)
) {
  console.error(
    "Usage: deno task bench [ID...] [--runs N] [--seed N] [--no-growth]",
  );
  Deno.exit(2);
}

interface Entrant {
  readonly command: string[];
  readonly inputPath: string;
  /** Absent for the floor, which prints nothing. */
  readonly checker?: Checker;
}

/** Median wall times in ms. The entrants take turns, after one untimed round. */
async function race(
  entrants: Entrant[],
  rounds: number,
  folder: string,
): Promise<number[]> {
  const times: number[][] = entrants.map(() => []),
    outputPath = join(folder, "output");
  for (let round = 0; round <= rounds; round++) {
    for (const [i, { command, inputPath, checker }] of entrants.entries()) {
      const { success, stderr } = await output([
        "bash",
        "-c",
        TIMED,
        "bash",
        inputPath,
        outputPath,
        ...command,
      ]);
      const fault = success
        ? checker?.findFault(await Deno.readFile(outputPath))?.message
        : stderr;
      if (fault !== undefined) {
        throw new Error(`${command.join(" ")}: ${fault}`);
      }
      if (round > 0) {
        times[i].push(
          1000 * parseFloat(stderr.split("\n").at(-1)!.replace(",", ".")),
        );
      }
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[all.length >> 1]);
}

async function peakMb(
  { command, inputPath }: Entrant,
  folder: string,
): Promise<string> {
  const { memoryMb } = await new Runner(folder).run(command, inputPath, {
    seconds: 600,
    memoryMb: 4096,
  });
  return memoryMb?.toFixed(0) ?? "unknown";
}

function row(...cells: (string | number)[]): void {
  console.log(
    `| ${
      cells.map((cell) => typeof cell === "number" ? cell.toFixed(0) : cell)
        .join(" | ")
    } |`,
  );
}

async function bench(problem: Problem, folder: string): Promise<void> {
  const { id, size, small, shapes } = problem, baseline = join(folder, id);
  await run(
    "g++",
    "-O2",
    "-std=c++20",
    "-o",
    baseline,
    `tools/baselines/${id}.cpp`,
  );
  const script = [Deno.execPath(), "run", `problems/${id}/main.ts`];
  async function ours(input: unknown, file: string): Promise<Entrant> {
    const checker = new Checker(problem, input), inputPath = join(folder, file);
    await Deno.writeFile(inputPath, checker.inputBytes);
    return { command: script, inputPath, checker };
  }

  console.log(`\n### ${id}\n`);
  const columns = [
    "Shape",
    "Ours ms",
    "C++ ms",
    "Ratio",
    "Floor ms",
    "Ours MB",
    "C++ MB",
  ];
  if (growth) columns.push("10x time", "10x MB");
  row(...columns);
  row(...columns.map((_, i) => i ? "--:" : "--"));
  const ranked: number[] = [];
  for (const [name, shape] of Object.entries({ ...shapes, small })) {
    const make = (count: number, scale: number): unknown =>
      shape.make(new Random(seed as number), count, scale);
    const us = await ours(
      make(name === "small" ? SMALL_SIZE : size.max, 1),
      "input",
    );
    const cpp = { ...us, command: [baseline] };
    const floor = {
      command: [Deno.execPath(), "run", "tools/drain.ts"],
      inputPath: us.inputPath,
    };
    const [usMs, cppMs, floorMs] = await race(
      [us, cpp, floor],
      Number(runs),
      folder,
    );
    if (cppMs > RANKED_ABOVE_MS) ranked.push(usMs / cppMs);
    const cells = [
      name,
      usMs,
      cppMs,
      (usMs / cppMs).toFixed(2),
      floorMs,
      await peakMb(us, folder),
      await peakMb(cpp, folder),
    ];
    if (growth && name !== "small") {
      const large = await ours(make(size.max * MAX_SCALE, MAX_SCALE), "large");
      const [onceMs, tenfoldMs] = await race([us, large], GROWTH_RUNS, folder);
      cells.push((tenfoldMs / onceMs).toFixed(1), await peakMb(large, folder));
    } else if (growth) cells.push("", "");
    row(...cells);
  }
  if (ranked.length === 0) return;
  const mean = Math.exp(
    ranked.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ranked.length,
  );
  console.log(
    `\nOver the ${ranked.length} inputs where C++ takes more than ${RANKED_ABOVE_MS} ms: ` +
      `geometric mean ${mean.toFixed(2)}, worst ${
        Math.max(...ranked).toFixed(2)
      }.`,
  );
}

for (const problem of chosen) {
  await withScratch((folder) => bench(problem, folder));
}
