// Races each script against the floor, the C++ baselines and, if asked, the
// script of another checkout. docs/performance.md has the method.
import { parseArgs } from "@std/cli/parse-args";
import { basename, join } from "@std/path";
import { SMALL_SIZE } from "../../cli/tasks/kit/suite.ts";
import { SolvedInput } from "../../cli/tasks/kit/solved.ts";
import { MAX_SCALE } from "../../lib/input/tokens.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import { Random } from "../../lib/kit/random.ts";
import { registry } from "../../problems/registry.ts";
import { run, withScratch } from "../run.ts";
import { type Entrant, peakMb, race } from "./race.ts";
import { benchReader } from "./reader/main.ts";
import { printRow, printSummary, type Row } from "./report.ts";

const USAGE = "Usage: deno task bench [ID...] [reader] [--against CHECKOUT] " +
  "[--runs N] [--seed N] [--no-growth]";
const GROWTH_RUNS = 3;

interface Options {
  readonly _: string[];
  readonly against?: string;
  readonly runs: string;
  readonly seed: string;
  readonly growth: boolean;
}

function refuse(message: string): never {
  console.error(`${message}\n${USAGE}`);
  Deno.exit(2);
}

const { _: ids, against, runs, seed, growth } = parseArgs(Deno.args, {
  string: ["_", "against", "runs", "seed"],
  boolean: ["growth"],
  negatable: ["growth"],
  default: { runs: "9", seed: "1", growth: true },
  unknown: (arg: string) => !arg.startsWith("-") || refuse(`Unknown ${arg}`),
}) as Options;

const script = (root: string, id: string): string[] => [
  Deno.execPath(),
  "run",
  join(root, "problems", id, "main.ts"),
];

/** Builds <id>.cpp and every <id>_*.cpp. */
async function buildBaselines(id: string, folder: string): Promise<string[]> {
  const programs: string[] = [];
  for (const { name } of Deno.readDirSync("tools/baselines")) {
    if (name.split(/[_.]/)[0] !== id) continue;
    const program = join(folder, `${name}.bin`);
    const source = join("tools/baselines", name);
    await run("g++", "-O2", "-std=c++20", "-o", program, source);
    programs.push(program);
  }
  return programs;
}

async function bench<Input>(
  problem: Problem<Input>,
  folder: string,
): Promise<void> {
  const { id, size, small, shapes } = problem;
  const baselines = await buildBaselines(id, folder);
  const rows: Row[] = [];
  console.log(`\n### ${id}\n`);
  for (const [name, shape] of Object.entries({ ...shapes, small })) {
    const isLargest = shape !== small;
    const oursAt = async (scale: number): Promise<Entrant> => {
      const count = isLargest ? size.max * scale : SMALL_SIZE;
      const input = shape.make(new Random(Number(seed)), count, scale);
      const checker = new SolvedInput(problem, input);
      const inputPath = join(folder, `input-${scale}`);
      await Deno.writeFile(inputPath, checker.inputBytes);
      const findFault = checker.findFault.bind(checker);
      return { command: script(".", id), inputPath, findFault };
    };
    const us = await oursAt(1);
    const drain = [Deno.execPath(), "run", "tools/bench/drain.ts"];
    const others = against ? [{ ...us, command: script(against, id) }] : [];
    const [ours, floor, ...rest] = await race(
      [
        us,
        { command: drain, inputPath: us.inputPath },
        ...baselines.map((program) => ({ ...us, command: [program] })),
        ...others,
      ],
      Number(runs),
      folder,
    );
    rows.push({
      shape: name,
      isLargest,
      ours,
      floor,
      cpp: baselines[0]
        ? Math.min(...rest.slice(0, baselines.length))
        : undefined,
      baselines: Object.fromEntries(
        baselines.map((program, i) => [basename(program, ".bin"), rest[i]]),
      ),
      oursMb: await peakMb(us),
      other: others[0] && { ms: rest.at(-1)!, mb: await peakMb(others[0]) },
      tenfold: growth && isLargest
        ? await measureGrowth(us, await oursAt(MAX_SCALE), folder)
        : undefined,
    });
    printRow(rows);
  }
  printSummary(rows);
}

async function measureGrowth(
  once: Entrant,
  tenfold: Entrant,
  folder: string,
): Promise<Row["tenfold"]> {
  const [onceMs, tenfoldMs] = await race([once, tenfold], GROWTH_RUNS, folder);
  return { growth: tenfoldMs / onceMs, mb: await peakMb(tenfold) };
}

if (!/^[1-9]\d*$/.test(runs)) refuse("--runs takes an integer above 0");
if (!/^-?\d+$/.test(seed)) refuse("--seed takes an integer");
const names = ids.length > 0 ? ids : [...Object.keys(registry), "reader"];
const chosen = names.filter((name) => name !== "reader");
for (const id of chosen) {
  if (!Object.hasOwn(registry, id)) refuse(`Unknown problem ${id}`);
  if (against === undefined) continue;
  const path = script(against, id).at(-1)!;
  await Deno.stat(path).catch(() => refuse(`There is no ${path}`));
}
for (const id of chosen) {
  const { problem } = await registry[id].kit();
  await withScratch((folder) => bench(problem, folder));
}
if (names.includes("reader")) {
  await withScratch((folder) => benchReader(Number(runs), folder));
}
