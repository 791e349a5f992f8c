// Races `stress` against the shell loop that people write.
import { join } from "@std/path";
import { output } from "../../cli/programs/shell.ts";
import { Random } from "../../lib/kit/random.ts";
import { cli, run } from "../run.ts";

const SECONDS = 5;
const ROUNDS = 3;

const GENERATOR = `#include <iostream>
int main(int, char** seed) {
  srand(atoi(seed[1]));
  for (int n = 1 + rand() % 10; n--;) std::cout << rand() << " ";
}`;
const PROGRAM = `#include <iostream>
int main() {
  long long sum = 0;
  for (int value; std::cin >> value;) sum += value;
  std::cout << sum;
}`;
const LOOP = `cd "$1"; sleep "$2" & clock=$!
for ((i = 0; ; i++)); do
  kill -0 $clock 2>/dev/null || break
  ./gen $i >in; ./sum <in >x; ./sum <in >y; cmp x y
done
echo "in $i inputs"`;

export async function raceShellLoop(folder: string): Promise<string> {
  const [gen, sum] = ["gen", "sum"].map((name) => join(folder, name));
  for (const [binary, source] of [[gen, GENERATOR], [sum, PROGRAM]]) {
    await Deno.writeTextFile(`${binary}.cpp`, source);
    await run("g++", "-O2", "-o", binary, `${binary}.cpp`);
  }
  const commands = [
    cli(
      "stress",
      sum,
      "--gen",
      gen,
      "--reference",
      sum,
      `--seconds=${SECONDS}`,
    ),
    ["bash", "-c", LOOP, "bash", folder, `${SECONDS}`],
  ];
  const rates = [0, 0];
  const random = new Random(Date.now());
  for (let round = 0; round < ROUNDS; round++) {
    for (const i of random.shuffle([0, 1])) {
      // Our start-up counts against us.
      const start = performance.now();
      const { stdout } = await output(commands[i]);
      const seconds = (performance.now() - start) / 1000;
      rates[i] += Number(stdout.match(/in (\d+) inputs/)![1]) / seconds /
        ROUNDS;
    }
  }
  const [ours, loop] = rates.map(Math.round);
  const ratio = (rates[0] / rates[1]).toFixed(2);
  return `Inputs a second: stress ${ours}, the shell loop ${loop}; ratio ${ratio}`;
}
