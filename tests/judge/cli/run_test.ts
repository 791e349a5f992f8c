import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import {
  cli,
  decode,
  encode,
  exec,
  NO_GXX,
  NO_PYTHON,
  NO_TIME,
  systemTest,
} from "../../support.ts";
import { listing, pause, waitFor, writeFiles } from "./support.ts";

const FIGURES = /(^|\n)Time \d+\.\d{3} s, memory [\d.]+ MB\n$/;
const HALVES = `import sys
print("reading", end="", file=sys.stderr)
print(100 // int(input()))
`;

// The program has the real stdout, so each call needs a process of its own.
const run = (cwd: string, input: string, ...args: string[]) =>
  exec(cli("run", ...args), { cwd, input });

function start(cwd: string, ...args: string[]) {
  const [deno, ...words] = cli("run", ...args);
  return new Deno.Command(deno, {
    args: words,
    cwd,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

systemTest(
  "run leaves stdout to the program, and ends stderr with its figures",
  async (cwd) => {
    writeFiles(cwd, { "a.py": HALVES, "1.in": "4\n" });
    const piped = await run(cwd, "5\n", "a.py");
    assertEquals([piped.code, piped.stdout], [0, "20\n"]);
    assertMatch(piped.stderr, /^reading\nTime/);
    assertMatch(piped.stderr, FIGURES);
    assertEquals((await run(cwd, "5\n", "a.py", "1.in")).stdout, "25\n");
    assertEquals(listing(cwd), ["1.in", "a.py"]);
  },
  NO_PYTHON,
  NO_TIME,
);

systemTest(
  "run names the line of a crash, and exits 2 only for our refusals",
  async (cwd) => {
    writeFiles(cwd, {
      "a.c":
        `#include <stdio.h>\nint main() {\n  int n;\n  scanf("%d", &n);\n  printf("%d", 100 / n);\n}\n`,
      "b.c": "int main( {}",
    });
    const crash = await run(cwd, "0\n", "a.c");
    assertEquals([crash.code, crash.stdout], [1, ""]);
    assertMatch(crash.stderr, /^RE: .*\nLikely cause: a.c:5: division by zero/);
    assertMatch(crash.stderr, FIGURES);
    for (const args of [["b.c"], ["a.c", "missing.in"], []]) {
      const { code, stdout } = await exec(cli("run", ...args), { cwd });
      assertEquals([code, stdout], [2, ""]);
    }
  },
  NO_GXX,
  NO_TIME,
);

systemTest(
  "run answers while stdin is still open, and a slow typist uses up no time",
  async (cwd) => {
    const mark = join(cwd, "started");
    writeFiles(cwd, { "a.py": `open("${mark}", "w")\n${HALVES}` });
    const child = start(cwd, "a.py", "--time-limit", "1");
    await waitFor(() => listing(cwd).includes("started"));
    await pause(1200);
    const typist = child.stdin.getWriter();
    await typist.write(encode("10\n"));
    const { code, stdout } = await child.output();
    await typist.close().catch(() => {});
    assertEquals([code, decode(stdout)], [0, "10\n"]);
  },
  NO_PYTHON,
);

systemTest(
  "run has only roomy limits, unless others are given",
  async (cwd) => {
    writeFiles(cwd, {
      "a.py": `import time\na = b"x" * (300 << 20)\ntime.sleep(2.1)\nprint(1)`,
    });
    const [free, late, large] = await Promise.all([
      run(cwd, "", "a.py"),
      run(cwd, "", "a.py", "--time-limit", "0.3"),
      run(cwd, "", "a.py", "--memory-limit", "100"),
    ]);
    assertEquals([free.code, free.stdout], [0, "1\n"]);
    assertEquals([late.code, late.stdout, large.code], [1, "", 1]);
    assertMatch(late.stderr, /^TLE: ran for over 0.3 s/m);
    assertMatch(large.stderr, /^MLE: used over 100 MB/m);
  },
  NO_PYTHON,
);

systemTest(
  "run gives the input to a program that uses files, and not an old one",
  async (cwd) => {
    writeFiles(cwd, {
      "a.py":
        `print(2 * int(open("input.txt").read()), file=open("output.txt", "w"))`,
      "input.txt": "1\n",
    });
    assertEquals((await run(cwd, "21\n", "a.py")).stdout, "42\n");
    assertEquals(listing(cwd), ["a.py", "input.txt"]);
  },
  NO_PYTHON,
);

systemTest("run takes its program with it when it is stopped", async (cwd) => {
  const mark = join(cwd, "started");
  writeFiles(cwd, {
    "a.py": `import time
open("${mark}", "w")
time.sleep(20)
print("still here")`,
  });
  const child = start(cwd, "a.py");
  await child.stdin.close();
  await waitFor(() => listing(cwd).includes("started"));
  child.kill("SIGTERM");
  const { code, stdout } = await child.output();
  assertEquals([code, decode(stdout)], [143, ""]);
}, NO_PYTHON);

systemTest("run too tries again with a file that was left out", async (cwd) => {
  writeFiles(cwd, {
    "a.py": 'print(int(input()) * int(open(chr(46) + "factor").read()))',
    ".factor": "2",
  });
  const { code, stdout } = await run(cwd, "21\n", "a.py");
  assertEquals([code, stdout], [0, "42\n"]);
}, NO_PYTHON);
