// Generators whose random draws we supply.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import {
  cli,
  exec,
  NO_CLANG,
  NO_GXX,
  NO_PYTHON,
  succeed,
  systemTest,
} from "../support.ts";
import { workIn } from "./doubling.ts";
import { listing } from "./support.ts";

/** The count of numbers. It is wrong from three up. */
const PROGRAMS = {
  count: "set -- $(cat); echo $#",
  capped: "set -- $(cat); echo $(($# > 2 ? 2 : $#))",
};

const cpp = (seed: string) =>
  `#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <random>
int main(int, char** argv) {
  std::mt19937 first(${seed});
  std::mt19937 a = first;
  std::mt19937_64 b(a());
  std::default_random_engine c(a());
  srand(a());
  int values[900];
  int n = std::uniform_int_distribution<>(100, 900)(b) - 99;
  for (int i = 0; i < n; i++) values[i] = rand() % 50 + c() % 50;
  std::shuffle(values, values + n, a);
  for (int i = 0; i < n; i++) printf("%d ", values[i]);
}`;

const python = (seed: string) =>
  `import random, sys, time
random.seed(${seed})
other = random.Random(random.getrandbits(70))
values = [other.randint(1, 99) + int(9 * random.random()) for _ in range(random.randint(1, 900))]
random.shuffle(values)
print(*values)`;

const read = (cwd: string, name: string) =>
  Deno.readTextFileSync(join(cwd, name));

systemTest(
  "A seeded generator gives the bytes that it gives by hand",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "gen.cpp": cpp("atoi(argv[1])"),
      "gen.py": python("int(sys.argv[1])"),
    });
    await succeed(["g++", "gen.cpp", "-o", "plain"], { cwd });
    for (
      const [name, ...byHand] of [["gen.cpp", "./plain"], [
        "gen.py",
        "python3",
        "gen.py",
      ]]
    ) {
      // The reference's fault saves the input as it is.
      await run(
        `stress right --gen ${name} --reference crash --seed 41 --out ${name}.in`,
        2,
      );
      const { stdout } = await succeed([...byHand, "41"], { cwd });
      assertEquals(read(cwd, `${name}.in`), stdout);
    }
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "Any other seeding is replaced, so that a search repeats",
  async (cwd) => {
    const generators = {
      "clock.cpp": cpp("time(0) + atoi(argv[1])"),
      "none.py": python(""),
      "fixed.py": python("1"),
      "stdin.py": python("int(input())"),
      "clock.py": python("int(time.time()) + int(sys.argv[1])"),
    };
    const run = workIn(cwd, {}, generators);
    for (const name in generators) {
      const inputs: string[] = [];
      for (const seed of name.endsWith("cpp") ? [5, 5] : [5, 6, 5]) {
        const out = `${name}${inputs.length}`;
        await run(
          `stress right --gen ${name} --reference crash --seed ${seed} --out ${out}`,
          2,
        );
        inputs.push(read(cwd, out));
      }
      assertEquals(inputs[0], inputs.at(-1), name);
      assertEquals(new Set(inputs).size, inputs.length - 1, name);
    }
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest("Draws are edited with libc++ too", async (cwd) => {
  workIn(cwd, { ...PROGRAMS, "g++": 'exec clang++ -stdlib=libc++ "$@"' }, {
    "gen.cpp": cpp("std::random_device{}()").replace(
      "(100, 900)(b) - 99",
      "(1, 900)(b)",
    ).replace("std::mt19937_64 b(a());", "std::mt19937_64 b;"),
  });
  const args = "stress capped --gen gen.cpp --reference count --seed 1";
  const env = { PATH: `${cwd}:${Deno.env.get("PATH")}` };
  const { stdout, stderr } = await exec(cli(...args.split(" ")), { cwd, env });
  assertMatch(
    stdout,
    /tokens to 3\.[^]*from edited random draws[^]*Repeat: /,
    stderr,
  );
}, NO_CLANG);

systemTest(
  "A generator reads the user's files, and writes none",
  async (cwd) => {
    const run = workIn(cwd, {
      ...PROGRAMS,
      // It fails on equal values, which only edited draws bring.
      strict: 'set -- $(cat); test "$1" != "$2" && echo $#',
      filer: "seq $(($1 + 3)) >data.in",
    }, {
      "most": "500",
      "data.in": "mine",
      "gen.c": `#include <stdio.h>
#include <stdlib.h>
int main() {
  int most;
  fscanf(fopen("most", "r+"), "%d", &most);
  freopen("data.in", "w", stdout);
  for (int n = rand() % most; n >= 0; n--) printf("%d ", rand());
}`,
      "gen.py": `import random
n = random.randint(1, int(open("most").read()))
while n == 2: pass
with open("data.in", "w") as file: print(*random.sample(range(10**9), n), file=file)
print("done")`,
    });
    const before = listing(cwd);
    for (const gen of ["gen.c", "gen.py"]) {
      const report = await run(
        `stress capped --gen ${gen} --reference strict --seed 1 --out ${gen}.in`,
        1,
      );
      assertMatch(report, /tokens to 3\./);
      assert(!report.includes("Note"), report);
      Deno.removeSync(join(cwd, `${gen}.in`));
    }
    await run(
      "stress count --gen filer --reference count --input-file data.in --seed 1 --seconds .2",
      0,
    );
    assertEquals([listing(cwd), read(cwd, "data.in")], [before, "mine"]);
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "Of a generator that we cannot seed, nothing false is said",
  async (cwd) => {
    const run = workIn(cwd, { clock: "date +%s", noisy: "echo $$", valid: "" });
    const [clock, failure, pass] = await Promise.all([
      run("stress right --gen clock --reference right", 2),
      run("stress wrong --gen noisy --reference right --validator valid", 1),
      run("stress right --gen noisy --reference right --seconds .3", 0),
    ]);
    assertMatch(clock, /seeded by the clock.*srand\(atoi/);
    assert(!failure.includes("Repeat:"), failure);
    await run(failure.match(/Try the input again: upsolve (.*)/)![1], 1);
    assertMatch(pass, /inputs \(the generator ignores its seed\)/);
  },
);
