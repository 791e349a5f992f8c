// Measures `stress` on problems that it does not know. docs/performance.md has
// the method.
import { parseArgs } from "@std/cli/parse-args";
import { resolve } from "@std/path";
import { moveCacheTo, withScratch } from "../run.ts";
import type { Shrunk } from "./measure.ts";
import { buildProblems, shrink } from "./problems.ts";
import { SETUPS, shrinkSetup } from "./setups.ts";
import { raceScript } from "./speed.ts";
import {
  printHeader,
  printReducers,
  printResult,
  type Target,
} from "./table.ts";
import { racePipes } from "./talk.ts";

const TARGET: Target = { tokens: 40, seconds: 45 };
/** As long as `stress` goes on by default, while it is getting somewhere. */
const SLOW_TARGET: Target = { tokens: 40, seconds: 120 };
const SETUP_TARGET: Target = { tokens: 20, seconds: 20 };

const { _: chosen, size, against } = parseArgs(Deno.args, {
  string: ["_", "size", "against"],
  default: { size: "200000" },
}) as { _: string[]; size: string; against?: string };

await withScratch(async (folder) => {
  moveCacheTo(folder);
  const { binary, names } = await buildProblems(folder);
  const setups = Object.keys(SETUPS);
  const all = [...names, ...setups, "talk", "speed"];
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown || !/^[1-9]\d{3,}$/.test(size)) {
    console.error(
      "Usage: deno task bench:stress [NAME...] [--size N, from 1000] [--against CHECKOUT]",
    );
    console.error(`Names: ${all.join(", ")}`);
    Deno.exitCode = 2;
    return;
  }
  const isChosen = (name: string): boolean =>
    chosen.length === 0 || chosen.includes(name);
  const results: Shrunk[] = [];
  printHeader();
  for (const name of names.filter(isChosen)) {
    const result = await shrink(binary, name, +size);
    const target = name === "slow-helpers" ? SLOW_TARGET : TARGET;
    if (!printResult(name, result, target)) Deno.exitCode = 1;
    results.push(result);
  }
  for (const name of setups.filter(isChosen)) {
    const result = await shrinkSetup(binary, name);
    if (!printResult(name, result, SETUP_TARGET)) Deno.exitCode = 1;
    results.push(result);
  }
  console.log();
  printReducers(results);
  if (isChosen("talk") && !await racePipes(folder)) Deno.exitCode = 1;
  if (!isChosen("speed")) return;
  console.log();
  if (!await raceScript(folder, against && resolve(against))) Deno.exitCode = 1;
});
