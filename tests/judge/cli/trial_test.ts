// A helper's own fault is never the program's, on whichever test it shows.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { nearMisses } from "../../../cli/helpers/bad_outputs.ts";
import { NO_GXX, NO_PYTHON, NOT_LINUX, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { listing } from "./support.ts";

const TESTS = {
  "t/1.in": "1\n",
  "t/1.ans": "2\n",
  "t/2.in": "5\n",
  "t/2.ans": "10\n",
};
const ASKS = `read n <"$1"; echo "$n"; read x`;

systemTest("A checker must work on the test that fails", async (cwd) => {
  const run = workIn(cwd, {
    padded: "read n; echo 0$((2 * n))",
    late: 'test $(cat "$1") = 1 && test $(cat "$2") -eq 2',
    early: 'test $(cat "$2") -eq 10 && test $(cat "$1") = 5',
    says:
      'cmp -s "$2" "$3" && echo "points: 0 inside" >&2 && echo points 0 outside',
    slack: 'cmp -s "$2" "$3" || { test $(cat "$1") = 5 && echo WRONG; }',
    // An answer holds only the optimum, and an output shows its work.
    shown: 'read x work <"$2"; test "$work" && test "$x" = $(cat "$3")',
    worked: "read n; echo $((2 * n + (n > 4))) n+n",
    wordy:
      'test $(cat "$2") -gt 0 || exit 1; cmp -s "$2" "$3" && echo OK || echo WRONG',
  }, {
    ...TESTS,
    "deep.py": `import sys
n, x, y = (int(open(path).read()) for path in sys.argv[1:])
def walk(depth): return depth and walk(depth - 1)
walk(300 * n)
sys.exit(x != y)`,
  });
  const judge = (program: string, checker: string, code: number) =>
    run(`judge ${program} --tests t --checker ${checker}`, code);
  assertMatch(await judge("padded", "deep.py", 2), /2.in[^]*RecursionError/);
  assertMatch(await judge("padded", "late", 2), /even the answer, on t\/2/);
  assertMatch(await judge("padded", "early", 2), /even the answer, on t\/1/);
  assertMatch(await judge("wrong", "wordy", 2), /verdict in words/);
  assertMatch(await judge("wrong", "slack", 2), /verdict in words/);
  await judge("right", "says", 0);
  assertMatch(await judge("worked", "shown", 1), /1 AC, 1 WA/);
}, NO_PYTHON);

systemTest(
  "An interactor's crash must be the program's doing",
  async (cwd) => {
    const run = workIn(cwd, {
      each: "while read n; do echo $((2 * n)); done",
      word: "read n; echo two",
      early: "read n",
    }, {
      "t/1.in": "1\n",
      "t/2.in": "\n5\n",
      "u/1.in": "1\n",
      "u/2.in": "5\n\n6\n",
      "talk.py": `import sys
for line in open(sys.argv[1]):
    n = int(line)
    print(n)
    if int(input()) != 2 * n: sys.exit(1)`,
    });
    const judge = (program: string, tests: string, code: number) =>
      run(`judge ${program} --tests ${tests} --interactor talk.py`, code);
    assertMatch(await judge("each", "t", 2), /failed on t\/2.in[^]*ValueError/);
    assertMatch(await judge("each", "u", 2), /failed on u\/2.in[^]*ValueError/);
    assertMatch(await judge("word", "u/1.in", 1), /WA: ValueError.*two/);
    assertMatch(await judge("early", "u/1.in", 1), /WA: EOFError/);
  },
  NO_PYTHON,
  NOT_LINUX,
);

systemTest(
  "An interactor that forgets to flush is at fault",
  async (cwd) => {
    const source = (flush: string) =>
      `#include <stdio.h>
int main() { int x; puts("5"); ${flush}; if (scanf("%d", &x) < 1) puts("-1"); return x != 10; }`;
    const run = workIn(cwd, { waits: "read n; read more" }, {
      ...TESTS,
      "lazy.c": source(""),
      "honest.c": source("fflush(stdout)"),
    });
    const judge = "--tests t/2.in --interactor";
    assertMatch(await run(`judge right ${judge} lazy.c`, 2), /must flush/);
    assertMatch(await run("stress right --interactor lazy.c", 2), /must flush/);
    assertMatch(await run(`judge waits ${judge} honest.c`, 1), /TLE: both/);
  },
  NO_GXX,
  NOT_LINUX,
);

systemTest("An interactor that never replies is at fault", async (cwd) => {
  const run = workIn(cwd, {
    // Its replies never leave it, as with a writer in Java that is not flushed.
    hoards: `echo 5; while read x; do echo no >/dev/null; done; exit 1`,
    pairs: `echo 5; read x; read y; echo no; read z; exit 1`,
    asks: "read n; echo 1; read reply",
  }, TESTS);
  const judge = "judge asks --tests t/2.in --interactor";
  assertMatch(await run(`${judge} hoards`, 2), /never replied[^]*must flush/);
  assertMatch(await run(`${judge} pairs`, 1), /TLE: both sides wait/);
}, NOT_LINUX);

systemTest(
  "An interactor that opens one test must open the others",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "t/1.in": "1\n",
      "t/2.in": "\n",
      "u/1.in": "\n",
      "u/2.in": "1\n",
      "talk.py": `import sys
for n in open(sys.argv[1]).read().split(): print(n)
sys.exit(input() != "2")`,
    });
    for (const tests of ["t", "u"]) {
      assertMatch(
        await run(`judge right --tests ${tests} --interactor talk.py`, 2),
        /says nothing on (t.2|u.1).in, though it speaks first on another/,
      );
    }
  },
  NO_PYTHON,
  NOT_LINUX,
);

systemTest(
  "An interactor that hangs up may still be listening",
  async (cwd) => {
    const run = workIn(cwd, {
      crashes: "cat >/dev/null; exit 3",
      slow: "exec sleep 5",
      // It gives the whole input at once, as for a problem that is not interactive.
      gives: 'read n <"$1"; echo $n; exec >&-; read x && test $x = $((2 * n))',
    }, TESTS);
    const judge = (program: string, code: number) =>
      run(
        `judge ${program} --tests t/2.in --interactor gives --time-limit .5`,
        code,
      );
    await judge("right", 0);
    assertMatch(await judge("crashes", 1), /RE: exit code 3/);
    assertMatch(await judge("slow", 1), /TLE: /);
    assertMatch(await judge("wrong", 1), /WA: /);
  },
  NOT_LINUX,
);

systemTest(
  "A checker that has its exit codes the wrong way round is at fault",
  async (cwd) => {
    const run = workIn(cwd, {
      padded: "read n; echo 0$((2 * n))",
      contrary: 'test "$(cat "$2")" -ne "$(cat "$3")"',
    }, TESTS);
    assertMatch(
      await run("judge padded --tests t --checker contrary", 2),
      /rejects even the answer, on t.1.in, and accepts nonsense/,
    );
  },
);

systemTest("A program that has not answered does not pass", async (cwd) => {
  const run = workIn(cwd, {
    ends: `read n <"$1"; echo "$n"
      while read x; do test "$x" = $((2 * n)); exit; done`,
    loops: `read n <"$1"; echo "$n"
      while read x; do test "$x" = $((2 * n)) || exit 1; done`,
    quits: "read n; test $n = 5 || echo 2",
  }, TESTS);
  for (const name of ["ends", "loops"]) {
    const flags = `--tests t --interactor ${name}`;
    assertMatch(await run(`judge quits ${flags}`, 2), /has not answered/);
    await run(`judge right ${flags}`, 0);
  }
}, NOT_LINUX);

systemTest(
  "One that rejects by its exit code may say anything",
  async (cwd) => {
    const tests = Array.from(
      { length: 12 },
      (_, i) => [`t/${i}.in`, `${i + 1}`],
    );
    const run = workIn(cwd, {
      near: `${ASKS}; test "\${x%.*}" = $((2 * n)) && echo "error 0.000" >&2`,
      fraction: "read n; echo $((2 * n)).0001",
      varied:
        `${ASKS}; test "$x" = $((2 * n)) && echo "0 wrong, $n" | tr 1-9 a-i >&2`,
    }, Object.fromEntries(tests));
    await run("judge fraction --tests t/1.in --interactor near", 0);
    await run("judge right --tests t --interactor varied", 0);
  },
);

systemTest(
  "A validator confirms an edit only by its exit code",
  async (cwd) => {
    const run = workIn(cwd, {
      wordy: 'read n; test "$n" -ge 500 && echo OK || echo INVALID',
      crashy:
        'read n; test "$n" -ge 0 || exit 1; test "$n" -ge 500 || echo BAD',
      idle: "",
    }, { "1.in": "9000\n" });
    for (const name of ["wordy", "crashy", "idle"]) {
      const flags = `--validator ${name} --out ${name}.saved`;
      const report = await run(
        `stress wrong --from 1.in --reference right ${flags}`,
        1,
      );
      assertMatch(report, /was not used to shrink/);
      assertEquals(Deno.readTextFileSync(join(cwd, `${name}.saved`)), "9000\n");
    }
  },
);

systemTest("A seed that is taken for a size gives no verdict", async (cwd) => {
  const run = workIn(cwd, {
    sized: 'echo "$1"; seq "$1"',
    bounded: "n=$((1 + $1 * 7919 % 997 * $1 / 997)); echo $n; seq $n",
    // It only makes its first tests small.
    staged: "n=$(($1 > 10 ? 200 + $1 % 7 : $1)); echo $n; seq $n",
    small: 'read n; test "$n" -le 100 && echo $((2 * n))',
  });
  const stress = "stress small --reference right --seed 500 --gen";
  assertMatch(
    await run(`${stress} sized`, 2),
    /^Undecided: .* its seed, 500, for a size.*--gen 'sized 10'/m,
  );
  assertMatch(await run(`${stress} bounded`, 2), /for a size/);
  assert(!listing(cwd).includes("failure.in"));
  await run(`${stress} "sized {seed}"`, 1, 1);
  await run(`${stress} staged`, 1, 1);
});

systemTest("A reference that is the program is named", async (cwd) => {
  const run = workIn(cwd, { copy: "read n; echo $((2 * n))" }, { "1.in": "3" });
  const judge = (name: string) =>
    run(`judge right --tests 1.in --reference ${name}`, 0);
  assertMatch(await judge("./right"), /is the program itself/);
  assertMatch(await judge("copy"), /is the program itself/);
  assert(!(await judge("wrong")).includes("itself"));
});

systemTest(
  "An unchecked edit keeps its verdict, and its doubt",
  async (cwd) => {
    const rows = "read n; for i in $(seq $n); do read x";
    const run = workIn(cwd, {
      // Each row is at most n, so a cut to fewer rows may be invalid.
      rows: "echo 4; echo 2; echo 2; echo 4; echo 1 #$1",
      echoes: `${rows}; echo $x; done`,
      slips: `${rows}; test $x -le $n || exit 9; echo $((x + (i == 3))); done`,
    }, {});
    const flags = "--reference echoes --gen rows --seed 1";
    assertMatch(await run(`stress slips ${flags}`, 1), /^WA: /m);
    assertMatch(
      await run("stress wrong --gen gen --reference right --seed 7", 1),
      /^WA/m,
    );
    Deno.writeTextFileSync(join(cwd, "own.in"), "9\n");
    Deno.writeTextFileSync(
      join(cwd, "own.about"),
      "upsolve failure 1\nedits unchecked\noriginal upsolve stress x\n",
    );
    assertMatch(
      await run("judge wrong --tests own.in --reference right", 1),
      /may break the problem's constraints.*\n.*again: upsolve stress x/,
    );
  },
);

Deno.test("A near miss looks as right as the text that it comes from", () => {
  const texts = ["! YES\n", "No", "yes", "! 10\n", "3.25", "!"];
  assertEquals(texts.map(nearMisses), [
    ["! NO\n"],
    ["Yes"],
    ["no"],
    ["! 11\n"],
    ["2.25", "4.25"],
    [],
  ]);
});
