// Generators whose random draws we supply.
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotEquals,
} from "@std/assert";
import { flagProgram } from "../../../cli/helpers/build.ts";
import { Generator } from "../../../cli/helpers/generators/generator.ts";
import { Builds } from "../../../cli/programs/build/builds.ts";
import { BUILD_LIMITS } from "../../../cli/programs/run/limits.ts";
import { withRunner } from "../../../cli/programs/run/session.ts";
import { join } from "@std/path";
import {
  cli,
  exec,
  NO_CLANG,
  NO_GXX,
  NO_PYTHON,
  succeed,
  systemTest,
} from "../../support.ts";
import { firstInput, workIn } from "./doubling.ts";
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
      const { stdout } = await succeed([...byHand, "41"], { cwd });
      assertEquals(await firstInput(run, name, 41), stdout);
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
      const first = await firstInput(run, name, 5);
      const other = await firstInput(run, name, 6);
      const again = await firstInput(run, name, 5);
      assertEquals(first, again, name);
      assertNotEquals(first, other, name);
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
    /tokens to 3\.[^]*No validator checked[^]*Repeat: /,
    stderr,
  );
}, NO_CLANG);

systemTest(
  "A generator reads the user's files, and writes none",
  async (cwd) => {
    const run = workIn(cwd, {
      ...PROGRAMS,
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
if n == 2: __import__("time").sleep(60)
with open("data.in", "w") as file: print(*random.sample(range(10**9), n), file=file)
print("done")`,
    });
    const before = listing(cwd);
    for (const gen of ["gen.c", "gen.py"]) {
      const report = await run(
        `stress capped --gen ${gen} --reference count --seed 1 --out ${gen}.in`,
        1,
      );
      assertMatch(report, /tokens to 3\./);
      for (const end of ["in", "out", "about"]) {
        Deno.removeSync(join(cwd, `${gen}.${end}`));
      }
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

systemTest("A reference may fail on edited draws", async (folder) => {
  const first = join(folder, "first");
  const run = workIn(join(folder, "w"), {
    picky: `read n; test -s '${first}' || echo $n >'${first}'
      test $n = $(cat '${first}') && echo 0`,
  }, {
    "gen.c": `int printf(const char *, ...), rand(void);
int main() { printf("%d", 1 + rand() % 1000000); }`,
  });
  const report = await run(
    "stress right --gen gen.c --reference picky --seed 1",
    1,
  );
  assertMatch(report, /was not made smaller/);
  assert(!report.includes("Note"), report);
}, NO_GXX);

systemTest(
  "Of a generator that we cannot seed, nothing false is said",
  async (cwd) => {
    const run = workIn(cwd, {
      // As if by a clock whose second ends after its 40th run.
      clock: "echo >>runs; echo $(($(wc -l <runs) / 40))",
      noisy: "echo $$",
      valid: "",
    });
    const clock = await run("stress right --gen clock --reference right", 2);
    const noisy = "--gen noisy --reference right";
    const failure = await run(`stress wrong ${noisy} --validator valid`, 1);
    const pass = await run(`stress right ${noisy} --seconds .3`, 0);
    assertMatch(clock, /same input[^]*Seed it from its last argument/);
    assert(!failure.includes("Repeat:"), failure);
    await run(failure.match(/Try the input again: upsolve (.*)/)![1], 1);
    assertMatch(pass, /inputs? \(the generator ignores its seed\)/);
  },
);

/** Each prints lists that must be equal, a line each. */
const TWINS = {
  "twins.cpp": `#include <cstdio>
#include <cstdlib>
#include <random>
int open, close, read, write, mmap, getpid, dlsym;
int main() {
  unsigned seed = std::random_device{}();
  int n = 1 + rand() % 200;
  std::mt19937 a(seed), b, c = a;
  b.seed(seed);
  for (std::mt19937 *engine : {&a, &b, &c}) {
    srand(seed);
    for (int i = 0; i < n; i++) printf("%d,%d ", int((*engine)() % 999), rand() % 999);
    puts("");
  }
}`,
  "twins.py": `import copy, random
n, seed = random.randint(1, 200), random.random()
a, b = random.Random(seed), random.Random(seed)
a.random(), b.random()
for engine in a, b, copy.copy(a):
    print(*(engine.randint(1, 999) for _ in range(n)))`,
};

systemTest(
  "Streams that are equal by hand stay equal",
  async (folder) => {
    const seen = join(folder, "seen");
    const run = workIn(join(folder, "w"), {
      count: `tee -a '${seen}' | wc -w`,
      capped: "n=$(wc -w); echo $((n > 8 ? 8 : n))",
    }, TWINS);
    for (const name in TWINS) {
      Deno.writeTextFileSync(seen, "");
      const report = await run(
        `stress capped --gen ${name} --reference count --seed 1`,
        1,
      );
      assertMatch(report, /tokens to 9\.[^]*Repeat: /);
      const lines = Deno.readTextFileSync(seen).trimEnd().split("\n").map((
        it,
      ) => it.trim());
      assert(lines.length > 9);
      lines.forEach((line, i) => assertEquals(line, lines[i - i % 3], name));
    }
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "Forked workers draw apart, and their draws are not edited",
  async (cwd) => {
    const forks = {
      "fork.c": `#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
int main() {
  rand();
  for (int i = 0; i < 3; i++, wait(0)) if (!fork()) return srand(getpid()), !printf("%d\\n", rand());
}`,
      "fork.py": `import os, random
random.random()
for _ in range(3):
    if not os.fork():
        random.seed()
        print(random.getrandbits(40), flush=True)
        os._exit(0)
    os.wait()`,
    };
    const run = workIn(cwd, {
      ...PROGRAMS,
      apart: "sort -u | wc -l",
    }, forks);
    for (const name in forks) {
      assertEquals(
        new Set((await firstInput(run, name, 1)).trim().split("\n")).size,
        3,
      );
      const report = await run(
        `stress capped --gen ${name} --reference apart --seed 1`,
        1,
        0.5,
      );
      assertMatch(report, /It has 3 tokens, and was not made smaller/);
    }
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest("Our C uses no name that a program can take", async (cwd) => {
  const run = workIn(cwd, {}, {
    "1.in": "5\n",
    "gen.c": `int printf(const char *, ...), rand(void);
int open, getenv, lseek, close, mmap, dup;
void write(int n) { printf("%d\\n", n); }
int main() { write(7 + rand() % 1); }`,
    "hill.cpp": `#include <fstream>
std::ifstream read("hill.in");
std::ofstream write("hill.out");
int dup;
int main() { read >> dup; write << 2 * dup; }`,
  });
  assertEquals(await firstInput(run, "gen.c", 1), "7\n");
  await run("judge hill.cpp --tests 1.in --reference right", 0);
}, NO_GXX);

systemTest("A Python generator starts as it does by hand", async (cwd) => {
  const run = workIn(cwd, {
    "pypy3": 'MARK=set exec python3 "$@"',
  }, {
    "bisect.py": "MINE = 1\nbisect = None",
    "gen.py": `import bisect, os, sys
print(sorted(globals()), type(__builtins__), type(__loader__), sys.flags, sys.path[1:])
print(bisect.MINE, os.path.samefile(sys.path[0], "."), sys.argv[1:], os.environ["MARK"])`,
  });
  const { stdout } = await succeed(["./pypy3", "-B", "gen.py", "3"], {
    cwd,
    env: { PYTHONHASHSEED: "0" },
  });
  assertEquals(await firstInput(run, "./pypy3 gen.py", 3), stdout);
}, NO_PYTHON);

systemTest(
  "A generator is told how it was run, and may place its seed",
  async (cwd) => {
    const run = workIn(cwd, {
      refuses: "test $# = 0 && echo $$",
      placed: 'echo "$@"',
      endless: "yes | head -c 300000000",
      reads: "read n; echo $n",
    });
    assertEquals(
      await firstInput(run, "placed --seed={seed},{seed} '$x *'", 9),
      "--seed=9,9 $x *\n",
    );
    const stress = (gen: string, code: number) =>
      run(
        `stress right --reference right --seed 4 --seconds .1 --gen "${gen}"`,
        code,
      );
    assertMatch(
      await stress("refuses", 0),
      /fails with a seed .* ran without one/,
    );
    assertMatch(
      await stress("reads", 0),
      /^The generator reads stdin[^]*\(seed 4\)\n$/,
    );
    assertMatch(
      await stress("crash -n 5", 2),
      /ran as: crash -n 5 4, with nothing on stdin\. We add the seed/,
    );
    assertMatch(await stress("endless", 2), /should make one input and stop/);
  },
);

systemTest(
  "Edited draws bring in no 0 that the generator has not shown",
  async (cwd) => {
    const gen = (values: string) =>
      `#include <stdio.h>\n#include <stdlib.h>\nint main() { for (int n = rand() % 50 + 3; n--;) printf("%d ", ${values}); }`;
    const run = workIn(cwd, PROGRAMS, {
      "rare.c": gen("rand() % 1000000"),
      "often.c": gen("rand() % 2"),
    });
    const stress = (name: string) =>
      run(
        `stress capped --gen ${name} --reference count --seed 1 --out ${name}.in`,
        1,
        0.01,
      );
    assertMatch(await stress("rare.c"), /Input:\n {2}1 1 1\n/);
    assertMatch(await stress("often.c"), /Input:\n {2}0 0 0\n/);
  },
  NO_GXX,
);

systemTest(
  "A size that the generator fixes is said to be its doing",
  async (cwd) => {
    const run = workIn(cwd, PROGRAMS, {
      "gen.c":
        '#include <stdio.h>\n#include <stdlib.h>\nint main() { for (int n = 800; n--;) printf("%d ", rand()); }',
    });
    const report = await run(
      "stress capped --gen gen.c --reference count --seconds 1",
      1,
      0.2,
    );
    assertMatch(
      report,
      /800 tokens, and only its values were made simpler[^]*Lower the size there/,
    );
    assert(!report.includes("Go on"), report);
  },
  NO_GXX,
);

systemTest(
  "The draws of a seed that we force are those of its input",
  async (cwd) => {
    workIn(cwd, {}, {
      "gen.py": "import random\nrandom.seed()\nprint(random.getrandbits(60))",
    });
    await withRunner(async (runner) => {
      const judged = new Builds(
        { commandLine: [] },
        runner,
        () => BUILD_LIMITS,
      );
      const choice = { text: "gen.py", origin: "flag", start: cwd } as const;
      const generator = await Generator.build(flagProgram("gen", choice), {
        judged,
      });
      await generator.print(1);
      const input = await generator.print(7);
      const { draws, generate } = (await generator.record(7))!;
      const bytesOf = async (draws: BigUint64Array, stream: number) =>
        `${(await generate({ draws, stream, mostDraws: 9 }))!.bytes}`;
      assertEquals(await bytesOf(draws, 1), `${input}`);
      const none = draws.subarray(0, 0);
      assert(await bytesOf(none, 1) !== await bytesOf(none, 2));
    });
  },
  NO_PYTHON,
);
