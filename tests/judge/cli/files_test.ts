// Programs that use files in place of stdin and stdout.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { chooseOutput } from "../../../cli/programs/place/file_names.ts";
import { NO_CLANG, NO_GXX, NO_PYTHON, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { listing } from "./support.ts";

/** With stale files that no program may read or write. */
const FOLDER = {
  "t/1.in": "4\n",
  "t/2.in": "5\n",
  "hill.in": "99\n",
  "hill.out": "old\n",
};

const SOURCES = {
  "macro.c": `#include <stdio.h>
#define TASK "hill"
int main() {
  int n = 0;
  freopen("err.txt", "w", stderr);
  freopen(TASK ".in", "r", stdin);
  freopen(TASK ".out", "w", stdout);
  scanf("%d", &n);
  printf("%d", 2 * n);
}`,
  "streams.cpp": `#include <fstream>
#include <cstdio>
std::string task = "hill";
std::ifstream in(task + ".in");
int main() { int n = 0; in >> n; puts("debug"); std::ofstream(task + ".ans") << 2 * n; }`,
  "opens.py": `import threading
def main(): print(2 * int(open("data/hill.in").read()), file=open("data/hill.out", "w"))
threading.Thread(target=main).start()`,
  "either.c": `#include <stdio.h>
int main() {
  int n = 0;
  if (fopen("hill.in", "r")) freopen("hill.in", "r", stdin), freopen("hill.out", "w", stdout);
  scanf("%d", &n);
  printf("%d", 2 * n);
}`,
  "far.c": `#include <stdio.h>
int main() { freopen("/nowhere/in.txt", "r", stdin); freopen("out.txt", "w", stdout); puts("0"); }`,
  "slip.c": `#include <stdio.h>
int doubles[5] = {0, 2, 4, 6, 8};
int main() {
  int n;
  fscanf(fopen("hill.in", "r"), "%d", &n);
  fprintf(fopen("hill.out", "w"), "%d", doubles[n]);
}`,
};

systemTest(
  "C, C++ and Python may use files unasked",
  async (cwd) => {
    const run = workIn(cwd, {}, { ...FOLDER, ...SOURCES });
    const before = listing(cwd);
    const judge = (program: string, reference: string, code = 0) =>
      run(`judge ${program} --tests t --reference ${reference}`, code);
    assertMatch(
      await judge("macro.c", "right"),
      /read hill.in and wrote hill.out, so/,
    );
    assertMatch(
      await judge("opens.py", "streams.cpp"),
      /read data\/hill.in and/,
    );
    assert(!(await judge("either.c", "opens.py")).includes("hill"));
    assertMatch(await judge("wrong", "macro.c", 1), /is "11", expected "10"/);
    assertMatch(
      await judge("slip.c", "right", 1),
      /slip.c:6: index 5[^]*1 AC, 1 WA/,
    );
    assertMatch(
      await judge("far.c", "far.c", 2),
      /reference far.c does not read stdin, and wants \/nowhere/,
    );
    assertEquals(listing(cwd), before);
    assertEquals(Deno.readTextFileSync(join(cwd, "hill.out")), "old\n");
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest("Flags name the files of any other program", async (cwd) => {
  const run = workIn(cwd, {
    filer: "read n <hill.in; echo $((2 * n)) >hill.out",
  }, FOLDER);
  const flags = "--tests t --input-file hill.in --output-file hill.out";
  await run(`judge filer ${flags} --reference right`, 0);
  await run(`judge wrong ${flags} --reference filer`, 1);
  await run(`judge ${flags} --reference right -- sh filer`, 0);
  assertEquals(Deno.readTextFileSync(join(cwd, "hill.out")), "old\n");
  assertMatch(
    await run("judge filer --tests t --reference right", 0),
    /read hill.in/,
  );
  assertMatch(
    await run("judge filer --tests t --input-file ../x", 2),
    /takes a name/,
  );
});

Deno.test("A log is never taken for the output", () => {
  assertEquals(chooseOutput(["debug.out", "err.txt"], {}, true), undefined);
  assertEquals(chooseOutput(["berries.out"], {}, true), "berries.out");
  assertEquals(chooseOutput(["log.out"], { input: "log.in" }, true), "log.out");
  assertEquals(chooseOutput(["copy.out"], {}, false), undefined);
  assertEquals(
    chooseOutput(["errorf.in", "outputf.in"], {}, true),
    "outputf.in",
  );
});

systemTest(
  "A program or a helper may be a folder",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      ...FOLDER,
      "c/double.c": "int twice(int n) { return 2 * n; }",
      "c/start.c":
        '#include <stdio.h>\nint twice(int);\nint main() { int n; scanf("%d", &n); printf("%d", twice(n)); }',
      "py/a.py": "FACTOR = 2",
      "py/main.py": "from a import FACTOR\nprint(FACTOR * int(input()))",
      "made/build": "echo 'read n; echo $((2 * n + (n > 4)))' >run",
      "empty/notes.txt": "",
    });
    await run("judge c --tests t --reference py", 0);
    assertMatch(
      await run("judge made/ --tests t --reference c", 1),
      /1 AC, 1 WA/,
    );
    assertEquals([listing(join(cwd, "made")), listing(join(cwd, "py"))], [[
      "build",
    ], ["a.py", "main.py"]]);
    assertMatch(
      await run("judge empty --tests t --reference c", 2),
      /^empty has no run script/,
    );
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "A file that no spy sees is found by its name, or asked about",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      ...FOLDER,
      "waits.cpp": `#include <fstream>
#include <iostream>
int main() { int n = 0; std::ifstream("hill.in") >> n; std::cout << 2 * n; std::cin.get(); }`,
      "posix.c": `#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>
int main() { char n = '0'; read(open("hill.in", O_RDONLY), &n, 1); printf("%d", 2 * (n - '0')); getchar(); }`,
      "caught.py":
        'try: print(2 * int(open("hill.in").read()))\nexcept FileNotFoundError: print(0)',
      "unnamed.py":
        'import os\nname = "hill" + ".i" + "n"\nprint(2 * int(open(name).read()) if os.path.exists(name) else 0)',
      "notes.txt": "",
      "plain.py": '# open("hill.in")\nprint(3 * int(input()))',
    });
    const judge = (program: string, code: number) =>
      run(`judge ${program} --tests t --reference right`, code);
    for (const name of ["waits.cpp", "posix.c", "caught.py"]) {
      assertMatch(await judge(name, 0), /The program read hill.in/);
    }
    assertMatch(
      await judge("unnamed.py", 1),
      /seems not to read stdin.*--input-file/,
    );
    assert(!(await judge("plain.py", 1)).includes("--input-file"));
    await judge("unnamed.py --input-file hill.in", 0);
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "A table stays a table, and an old input is never read",
  async (cwd) => {
    const withTable = (name: string) =>
      `print(int(open("${name}").read()) * int(open("/dev/stdin").read()))`;
    const tables = {
      "device.py": withTable("k.dat"),
      "answers.py": withTable("answers.txt"),
      "primes.py": withTable("primes.in"),
      "answers.c": `#include <stdio.h>
int main() { int k = 0, n; FILE *f = fopen("answers.txt", "r");
  if (f) fscanf(f, "%d", &k); scanf("%d", &n); printf("%d", k * n); }`,
    };
    // Each is right on the old input, and wrong on the test.
    const stale = {
      "waits.cpp": `#include <fstream>
#include <iostream>
int main() { int n = 0; std::ifstream("data.txt") >> n; std::cout << n * n; std::cin.get(); }`,
      "waits.py": 'print(int(open("da" + "ta.txt").read()) ** 2); int(input())',
      "adds.py":
        'print(int(open("data.txt").read()) ** 2, file=open("result.txt", "a"))',
      "random.py":
        'import os\nprint(int(open("primes.in").read()) ** 2, " " * os.urandom(1)[0])',
      "waits.js": 'console.log(require("fs").readFileSync("data.txt") ** 2)',
    };
    const run = workIn(cwd, {}, {
      ...tables,
      ...stale,
      ...{
        "k.dat": "2",
        "answers.txt": "2",
        "primes.in": "2",
        "data.txt": "2",
        "result.txt": "4 ",
      },
      ...{ "t/1.in": "5", "t/1.ans": "10", "u/1.in": "3", "u/1.ans": "4" },
    });
    for (const name in tables) {
      const report = await run(`judge ${name} --tests t`, 0);
      assert(!report.includes("The program read"), report);
    }
    for (const name in stale) {
      assertMatch(
        await run(`judge ${name} --tests u`, 1),
        /is "9"[^]*read \S+/,
      );
    }
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "An output that varies by chance does not show that stdin is read",
  async (folder) => {
    // Its first few runs take turns, as those of a random program may.
    const cwd = join(folder, "work");
    const run = workIn(cwd, {}, {
      "a.py": `runs = open(${JSON.stringify(join(folder, "runs"))}, "a")
count = runs.tell()
runs.write(".")
print(int(open("primes.in").read()) ** 2, " " * (count % 2 if count < 6 else count))`,
      "primes.in": "2",
      "t/1.in": "3",
      "t/1.ans": "4",
    });
    assertMatch(await run("judge a.py --tests t", 1), /is "9"/);
  },
  NO_PYTHON,
);

systemTest(
  "A program with a few right outputs keeps its table",
  async (folder) => {
    const run = workIn(join(folder, "work"), {}, {
      "a.py": `runs = open(${JSON.stringify(join(folder, "runs"))}, "a")
count = runs.tell()
runs.write(".")
print(input() + open("primes.in").read(), " " * (count % 3))`,
      "primes.in": "2",
      "t/1.in": "3",
      "t/1.ans": "32",
    });
    await run("judge a.py --tests t", 0);
  },
  NO_PYTHON,
);

systemTest(
  "A stream is found even if the library opens it unseen",
  async (cwd) => {
    // As on a Mac, where libc++ is bound to the system's fopen.
    const run = workIn(cwd, {
      "mac++":
        `for word; do shift; case $word in *spy.c) ;; *) set -- "$@" "$word" ;; esac; done
      exec clang++ -stdlib=libc++ "$@"`,
    }, {
      ...FOLDER,
      "a.cpp": `#include <fstream>
int main() { int n = 0; std::ifstream("hill.in") >> n; std::ofstream("hill.out") << 2 * n; }`,
    });
    await run("judge a.cpp --tests t --reference right --compiler ./mac++", 0);
  },
  NO_CLANG,
);

systemTest(
  "A guess at files decides no verdict",
  async (cwd) => {
    const dumps = (printed: string, written: string) =>
      `n = int(open("hill.in").read())
print(${printed})
print(${written}, file=open("res.txt", "w"))`;
    const run = workIn(cwd, {}, {
      "primes.txt": "11 13\n",
      "t/1.in": "40\n",
      "t/1.ans": "no\n",
      "t/2.in": "13\n",
      "t/2.ans": "yes\n",
      "t/3.in": "14\n",
      "t/3.ans": "no\n",
      "u/1.in": "5\n",
      "u/1.ans": "10\n",
      "table.c": `#include <stdio.h>
int main() { int n = 0, p, is = 0; FILE *f = fopen("primes.txt", "r"); scanf("%d", &n);
  while (f && fscanf(f, "%d", &p) > 0) is |= p == n && n > 11; puts(is ? "yes" : "no"); }`,
      "dump.py": dumps("2 * n", "n"),
      "debug.py": dumps("n", "2 * n"),
      "neither.py": dumps("n", "n"),
      "typo.py": 'print(2 * int(input()), file=open("hil.out", "w"))',
    });
    await run("judge table.c --tests t", 0);
    assert(!(await run("judge dump.py --tests u", 0)).includes("res.txt"));
    await run("judge debug.py --tests u", 0);
    await run("judge neither.py --tests u", 1);
    assertMatch(
      await run("judge typo.py --tests u --output-file hill.out", 1),
      /wrote "hil.out", not "hill.out"/,
    );
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "A table is known even if every test has one answer",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "words.txt": "zebra lion",
      "t/1.in": "cat\n",
      "t/1.ans": "False\n",
      "a.py": 'print(input() in open("words.txt").read().split())',
    });
    await run("judge a.py --tests t", 0);
  },
  NO_PYTHON,
);

systemTest("A guess among several outputs gives no WA", async (cwd) => {
  const writes = (other: string) =>
    `n = int(input()); open("res.txt", "w").write("x"); ${other}`;
  const run = workIn(cwd, {}, {
    "t/1.in": "5\n",
    "t/1.ans": "10\n",
    "u/1.in": "5\n",
    "u/1.ans": "",
    "a.py": writes('open("mine.txt", "w").write(str(2 * n))'),
    "b.py": writes('open("mine.txt", "w").write(str(n))'),
  });
  assertMatch(await run("judge a.py --tests t", 2), /--output-file mine.txt/);
  await run("judge a.py --tests t --output-file mine.txt", 0);
  await run("judge b.py --tests t", 1);
  assertMatch(await run("judge b.py --tests u", 2), /--output-file none/);
  await run("judge b.py --tests u --output-file none", 0);
}, NO_PYTHON);

systemTest("A guess at a reference's output gives no answer", async (cwd) => {
  const run = workIn(cwd, {}, {
    "1.in": "5\n",
    "dump.py": `n = int(open("hill.in").read())
print(2 * n)
print(n, file=open("res.txt", "w"))`,
  });
  assertMatch(
    await run("judge right --tests 1.in --reference dump.py", 2),
    /wrote res.txt, and printed something else/,
  );
}, NO_PYTHON);
