// The benchmark's two tables, and its targets.
import type { Shrunk } from "./measure.ts";

export interface Target {
  readonly tokens: number;
  readonly seconds: number;
}

/** A few long words are no tiny input, however few tokens they are. */
const MOST_BYTES = 300;

function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(): void {
  printRow(
    "Problem",
    "Tokens before",
    "After",
    "Bytes",
    "Runs",
    "Seconds",
    "Target",
    "Input",
  );
  printRow("---", "--:", "--:", "--:", "--:", "--:", "---", "---");
}

/** Returns whether the target is met. */
export function printResult(
  name: string,
  result: Shrunk,
  target: Target,
): boolean {
  const { before, text, tokens, seconds, reducers, isValidFailure } = result;
  const isMet = isValidFailure && tokens <= target.tokens &&
    text.length <= MOST_BYTES && seconds <= target.seconds;
  const miss = isValidFailure ? "missed" : "no valid failure";
  const runs = reducers.reduce((sum, [, { runs }]) => sum + runs, 0);
  const input = text.trim().slice(0, 120).replaceAll("\n", " / ");
  printRow(
    name,
    before,
    tokens,
    text.length,
    runs,
    seconds.toFixed(1),
    isMet ? "met" : miss,
    input,
  );
  return isMet;
}

export function printReducers(results: readonly Shrunk[]): void {
  printRow("Reducer", "Runs", "Successes");
  printRow("---", "--:", "--:");
  const all = results.flatMap(({ reducers }) => reducers);
  for (const [name, entries] of Map.groupBy(all, ([name]) => name)) {
    const total = (figure: "runs" | "successes"): number =>
      entries.reduce((sum, [, figures]) => sum + figures[figure], 0);
    printRow(name, total("runs"), total("successes"));
  }
}
