// A pass must mean something, and a WA must be the program's.
import { assertEquals, assertMatch } from "@std/assert";
import { NO_PYTHON, systemTest } from "../support.ts";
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
