// Races a long conversation through the judge against the same on bare pipes.
// docs/performance.md has the method.
import { join } from "@std/path";
import { median } from "../median.ts";
import { cli, run } from "../run.ts";

const ROUNDS = 5;
const EXCHANGES = 100_000;
/** For ten times the exchanges. A garbage collector's own swings are below this. */
const MOST_GROWTH = 1.25;

const SOURCES: Readonly<Record<string, string>> = {
  interactor: `#include <stdio.h>
int main(int count, char **args) {
  int n, reply;
  fscanf(fopen(args[1], "r"), "%d", &n);
  for (int i = 1; i <= n; i++) {
    printf("%d\\n", i);
    fflush(stdout);
    if (scanf("%d", &reply) < 1 || reply != 2 * i) return 1;
  }
  puts("0");
}`,
  program: `#include <stdio.h>
int main() {
  for (int x; scanf("%d", &x) == 1 && x; fflush(stdout)) printf("%d\\n", 2 * x);
}`,
};

const BARE = ["sh", "-c", "./program <back | ./interactor test.in >back"];
const JUDGE = cli(
  ...["judge", "program", "--interactor", "interactor"],
  ...["--tests", "test.in", "--time-limit", "100"],
);

/** Prints a table, and returns whether its memory stays flat. */
export async function racePipes(folder: string): Promise<boolean> {
  const cwd = join(folder, "talk");
  Deno.mkdirSync(cwd);
  await run("mkfifo", join(cwd, "back"));
  for (const [name, source] of Object.entries(SOURCES)) {
    const binary = join(cwd, name);
    Deno.writeTextFileSync(`${binary}.c`, source);
    await run("gcc", "-O2", "-w", `${binary}.c`, "-o", binary);
  }
  const ours: Figures[] = [];
  const bare: Figures[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await measure(JUDGE, cwd, EXCHANGES));
    bare.push(await measure(BARE, cwd, EXCHANGES));
  }
  const longer = await measure(JUDGE, cwd, 10 * EXCHANGES);
  console.log("| Conversation | Ours | Against | Ratio | Target |");
  console.log("| --- | --: | --: | --: | --- |");
  printRow(
    `Seconds for ${EXCHANGES} exchanges, against bare pipes`,
    median(ours.map(({ seconds }) => seconds)),
    median(bare.map(({ seconds }) => seconds)),
  );
  const isFlat = printRow(
    "Peak MB for ten times as many, against ours for those",
    longer.peakMb,
    median(ours.map(({ peakMb }) => peakMb)),
    MOST_GROWTH,
  );
  return isFlat;
}

interface Figures {
  readonly seconds: number;
  readonly peakMb: number;
}

async function measure(
  command: string[],
  cwd: string,
  exchanges: number,
): Promise<Figures> {
  Deno.writeTextFileSync(join(cwd, "test.in"), `${exchanges}\n`);
  const args = ["-f", "%e %M", ...command];
  const { success, stderr } = await new Deno.Command("time", { args, cwd })
    .output();
  const text = new TextDecoder().decode(stderr);
  if (!success) throw new Error(`${command.join(" ")} failed: ${text}`);
  const [seconds, peakKb] = text.trim().split(/\s+/).slice(-2).map(Number);
  return { seconds, peakMb: peakKb / 1024 };
}

function printRow(
  name: string,
  ours: number,
  other: number,
  target = Infinity,
): boolean {
  const isMet = ours / other <= target;
  const figures = [ours, other, ours / other].map((it) => it.toFixed(2));
  const outcome = isMet ? "met" : "missed";
  const verdict = target === Infinity ? "" : `${target}, ${outcome}`;
  console.log(`| ${[name, ...figures, verdict].join(" | ")} |`);
  return isMet;
}
