// Measures `stress` on problems that it does not know. docs/performance.md has
// the method.
import { parseArgs } from "@std/cli/parse-args";
import { withScratch } from "../run.ts";
import { buildProblems, shrink } from "./problems.ts";
import { raceShellLoop } from "./speed.ts";

const MOST_TOKENS = 40;
const MOST_SECONDS = 45;

const { _: chosen, size } = parseArgs(Deno.args, {
  string: ["_", "size"],
  default: { size: "200000" },
}) as { _: string[]; size: string };

await withScratch(async (folder) => {
  const { binary, names } = await buildProblems(folder);
  const unknown = chosen.find((name) => ![...names, "speed"].includes(name));
  if (unknown || !/^[1-9]\d{3,}$/.test(size)) {
    console.error(
      "Usage: deno task bench:stress [NAME...] [--size N, from 1000]",
    );
    console.error(`Names: ${names.join(", ")}, speed`);
    Deno.exitCode = 2;
    return;
  }
  const isChosen = (name: string): boolean =>
    chosen.length === 0 || chosen.includes(name);
  console.log("| Problem | Tokens before | After | Seconds | Target | Input |");
  console.log("| --- | --: | --: | --: | --- | --- |");
  for (const name of names.filter(isChosen)) {
    const { before, text, tokens, seconds, isValidFailure } = await shrink(
      binary,
      name,
      +size,
    );
    const isMet = isValidFailure && tokens <= MOST_TOKENS &&
      seconds <= MOST_SECONDS;
    if (!isMet) Deno.exitCode = 1;
    const input = text.trim().slice(0, 120).replaceAll("\n", " / ");
    const target = isMet
      ? "met"
      : isValidFailure
      ? "missed"
      : "no valid failure";
    const cells = [name, before, tokens, seconds.toFixed(1), target, input];
    console.log(`| ${cells.join(" | ")} |`);
  }
  if (isChosen("speed")) console.log(`\n${await raceShellLoop(folder)}`);
});
