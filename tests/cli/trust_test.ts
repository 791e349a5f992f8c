// A pass must mean something, and a WA must be the program's.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { NO_GXX, NO_PYTHON, systemTest } from "../support.ts";
import { workIn } from "./doubling.ts";
import { listing } from "./support.ts";

systemTest("An .ans is the answer, and not an old .out", async (cwd) => {
  const run = workIn(cwd, {}, { "1.in": "5", "1.ans": "10", "1.out": "11" });
  const note = /Note: 1.out differs from the answer, 1.ans\n/;
  assertMatch(await run("judge right --tests .", 0), note);
  assertMatch(await run("judge wrong --tests 1.in", 1), note);
});

systemTest(
  "However a helper is spelled, it runs as a file does",
  async (cwd) => {
    const run = workIn(cwd, {
      template: `test -f input.txt && exec <input.txt >output.txt
      read n; echo $(($(cat "\${1:-/dev/null}") * n))`,
    }, {
      "1.in": "5\n",
      "input.txt": "7\n",
      "data/factor": "2\n",
      "right.py": `import os, sys
if os.path.exists("input.txt"): sys.stdin, sys.stdout = open("input.txt"), open("output.txt", "w")
print(2 * int(input()))`,
    });
    const before = listing(cwd);
    const references = [
      "python3 -u right.py",
      "/usr/bin/env python3 right.py",
      "python3 -m right",
      "template data/factor",
      "/bin/sh template ./data/factor",
      "sh -c 'cat | ./right'",
      `sh ../${cwd.split("/").at(-1)}/right`,
    ];
    for (const reference of references) {
      await run(`judge right --tests 1.in --reference "${reference}"`, 0);
    }
    assertEquals(listing(cwd), before);
    assertMatch(
      await run(
        'judge right --tests 1.in --reference right --checker "python3 mistyped.py"',
        2,
      ),
      /^Cannot read mistyped.py/,
    );
  },
  NO_PYTHON,
);

systemTest("A helper finds testlib.h, or is told how to", async (cwd) => {
  const source = '#include "testlib.h"\nint main() { return VALID; }';
  const header = "#define VALID 0";
  const run = workIn(cwd, {}, {
    "1.in": "5",
    "1.ans": "10",
    "a/v.c": source,
    "a/files/testlib.h": header,
    "b/task/v.c": source,
    "b/common/testlib.h": header,
    "c/task/v.c": source,
    "c/testlib.h": header,
    "lost.cpp": '#include "../nowhere/bits/stdc++.h"',
  });
  const judge = "judge right --tests 1.in --validator";
  for (const folder of ["a", "b/task", "c/task"]) {
    await run(`${judge} ${folder}/v.c`, 0);
  }
  const refusal = await run(`${judge} lost.cpp`, 2);
  assertMatch(refusal, /--compiler is only for PROGRAM.*CPATH/);
  assert(!refusal.includes("This compiler has no"), refusal);
}, NO_GXX);
