// A pass must mean something, and a WA must be the program's.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { NO_GXX, NO_PYTHON, systemTest } from "../../support.ts";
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
    "lost.c": "#include <bits/stdc++.h>",
  });
  const judge = "judge right --tests 1.in --validator";
  for (const folder of ["a", "b/task", "c/task"]) {
    await run(`${judge} ${folder}/v.c`, 0);
  }
  const refusal = await run(`${judge} lost.c`, 2);
  assertMatch(refusal, /For a helper, put the header beside it.*CPATH/);
}, NO_GXX);

const ONE_TEST = { "1.in": "5\n", "1.ans": "10\n" };

systemTest("A checker's verdict must be in its exit code", async (cwd) => {
  const run = workIn(cwd, {
    wordy: 'cmp -s "$2" "$3" && echo OK || echo WRONG',
    terse: 'cmp -s "$2" "$3" || echo 0.0 >&2',
    idle: "",
    exact: 'cmp -s "$2" "$3"',
  }, {
    ...ONE_TEST,
    "score.py": "import sys\nprint(float(int(open(sys.argv[2]).read()) == 10))",
  });
  const judge = (checker: string, code: number, program = "wrong") =>
    run(`judge ${program} --tests 1.in --checker ${checker}`, code);
  assertMatch(
    await judge("wordy", 2),
    /answer it says "OK"\n.*nonsense it says "WRONG"\nA checker exits 0 to/,
  );
  assertMatch(await judge("terse", 2), /accepts nonsense.*\n {2}0.0/);
  assertMatch(await judge("score.py", 2), /accepts nonsense.*\n {2}0.0/);
  assertMatch(await judge("idle", 2), /accepts nonsense[^]*\nUndecided: /);
  assert(!(await judge("exact", 0, "right")).includes("checker"));
}, NO_PYTHON);

systemTest("A checker that rejects the answer is not believed", async (cwd) => {
  const run = workIn(cwd, {
    never: "exit 1",
    exact: 'cmp -s "$2" "$3"',
    spaced: 'echo " 10"',
    // The answer holds only the optimum, and an output must show its work.
    shown: 'test "$(cat "$2")" = "10 5+5"',
    worked: "echo 10 5+5",
  }, ONE_TEST);
  const judge = (program: string, checker: string, code: number) =>
    run(`judge ${program} --tests 1.in --checker ${checker}`, code);
  assertMatch(
    await judge("right", "never", 2),
    /rejects an output that equals/,
  );
  assertMatch(await judge("wrong", "shown", 2), /has accepted nothing so far/);
  assert(!(await judge("spaced", "exact", 1)).includes("accepted nothing"));
  assert(!(await judge("worked", "shown", 0)).includes("checker"));
});

systemTest(
  "A helper's fault shows its reason, and our exit codes",
  async (cwd) => {
    const run = workIn(cwd, {
      minus: "echo totals differ; exit 255",
      points: "exit 7",
      kattis: "exit 43",
    }, ONE_TEST);
    for (
      const [flag, message] of [
        [
          "--checker minus",
          /255\n {2}totals differ\nA checker exits 0 .* 1 or 2/,
        ],
        ["--checker points", /7 is testlib's for points/],
        ["--checker kattis", /42 and 43 are those of a Kattis/],
        ["--validator minus", /\n {2}totals differ\nA validator exits 0 or 42/],
      ] as const
    ) assertMatch(await run(`judge right --tests 1.in ${flag}`, 2), message);
  },
);

systemTest("A reference must print something for some input", async (cwd) => {
  const run = workIn(cwd, {
    silent: "",
    shy: 'read n; test "$n" -lt 3 || echo yes',
    fixed: "echo 0",
  }, { "1.in": "1\n" });
  const stress = (program: string, reference: string, code: number) =>
    run(
      `stress ${program} --reference ${reference} --gen gen --seed 1 --seconds 1`,
      code,
    );
  const shy = await run(
    "stress right --reference shy --gen gen --seed 1 --validator silent",
    1,
  );
  const fixed = await stress("fixed", "fixed", 0);
  const refusals = [
    await stress("silent", "silent", 2),
    await stress("right", "silent", 2),
    await run("judge silent --reference silent --tests 1.in", 2),
  ];
  assertMatch(shy, /expected the end/);
  assertMatch(
    fixed,
    /All (\d+) different inputs have the same answer[^]*in \1 inputs/,
  );
  for (const text of refusals) assertMatch(text, /nothing for every input/);
});

systemTest("A Python helper finds what it would find by hand", async (cwd) => {
  const run = workIn(cwd, {}, {
    "1.in": "5\n",
    "lib/factor.py": "TWO = 2",
    "lib/right.py": `import sys, threading
from factor import TWO
try: import not_installed
except ImportError: pass
assert any("-packages" in path for path in sys.path) and sys.argv[1:] == ["x"]
if __name__ == "__main__": threading.Thread(target=lambda: print(TWO * int(input()))).start()
assert __file__.endswith("right.py") and exit`,
  });
  await run('judge right --tests 1.in --reference "lib/right.py x"', 0);
}, NO_PYTHON);

systemTest(
  "Part of the points is no pass, and an echo is no verdict",
  async (cwd) => {
    const run = workIn(cwd, {
      partial: 'cmp -s "$2" "$3" || echo "partially correct (0) half" >&2',
      points: 'cmp -s "$2" "$3" && echo points 1 >&2 || echo points 0.42 >&2',
      // Any positive number but the input is right.
      other:
        'x=$(cat "$2"); test "$x" -gt 0 && test $x != $(cat "$1") && echo "fine, x=$x" >&2',
      quoting: 'cmp -s "$2" "$3" && echo "fine 10" || echo "bad $(cat "$2")"',
    }, ONE_TEST);
    const judge = (checker: string, code: number) =>
      run(`judge wrong --tests 1.in --checker ${checker}`, code);
    assertMatch(await judge("partial", 1), /WA: partially correct/);
    assertMatch(await judge("points", 1), /WA: points 0.42/);
    await run("judge right --tests 1.in --checker points", 0);
    await judge("other", 0);
    assertMatch(await judge("quoting", 2), /gives its verdict in words/);
  },
);

systemTest(
  "A reference's own fault is not laid on the program",
  async (cwd) => {
    const run = workIn(cwd, { square: "read n; echo $((n * n))" }, {
      "1.in": "70000\n",
      "thread.py":
        "import threading\nthreading.Thread(target=lambda: print(1) or 1 // 0).start()",
      "narrow.c":
        '#include <stdio.h>\nint main() { int n; scanf("%d", &n);\nprintf("%d", n * n); }',
    });
    assertMatch(
      await run("judge square --tests 1.in --reference thread.py", 2),
      /thread.py failed on 1.in: a thread died[^]*ZeroDivisionError/,
    );
    const named = /reference has a fault.*narrow.c:3: signed integer overflow/;
    assertMatch(
      await run("stress square --from 1.in --reference narrow.c", 1),
      named,
    );
    assertMatch(
      await run("judge square --tests 1.in --reference narrow.c", 1),
      named,
    );
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "A checker that we may have called wrongly gives no verdict",
  async (cwd) => {
    const run = workIn(cwd, {
      names: 'read i o a; cmp -s "$o" "$a" || { echo WA; exit 1; }',
      swapped: 'test "$(cat "$3")" = $((2 * $(cat "$1")))',
    }, ONE_TEST);
    for (const checker of ["names", "swapped"]) {
      assertMatch(
        await run(`judge wrong --tests 1.in --checker ${checker}`, 2),
        /called it wrongly[^]*It ran as: \w+ INPUT OUTPUT ANSWER/,
      );
    }
  },
);
