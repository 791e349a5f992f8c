// Packages in the Kattis format. The problem is the sum of a list.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { walk } from "../../../cli/io/walk.ts";
import {
  cli,
  exec,
  NO_GXX,
  NO_PYTHON,
  NO_TIME,
  systemTest,
} from "../../support.ts";
import { workIn } from "./doubling.ts";

const SUM = "read n; read row; echo $(($(echo $row | tr ' ' +)))";
const PROGRAMS = {
  sum: SUM,
  // Wrong from the third value on.
  two: "read n; read a b rest; echo $((a + ${b:-0}))",
};

const list = (length: number) =>
  `${length}\n${Array(length).fill(7).join(" ")}\n`;

function packageOf(files: Record<string, string>) {
  const all = {
    "problem.yaml": "name: Sum\n",
    "data/sample/1.in": list(1),
    "data/sample/1.ans": "7\n",
    "data/secret/g/1.in": list(90),
    "data/secret/g/1.ans": "630\n",
    "data/secret/g/2.in": list(40),
    "data/secret/g/2.ans": "280\n",
    "data/bad/1.in": "junk",
    "data/invalid_input/1.in": "junk",
    "submissions/accepted/sum/run": SUM,
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all).map(([path, text]) => [`p/${path}`, text]),
  );
}

/** Its first argument is the least n. */
const VALIDATOR =
  'read n; read row; test "$n" -ge "${1:-1}" && set -- $row && test $# = "$n" && exit 42; exit 0';

systemTest(
  "judge takes a package's tests and limits, and no more",
  async (cwd) => {
    const run = workIn(
      cwd,
      PROGRAMS,
      packageOf({
        "problem.yaml":
          "\ufefftype: scoring\r\nlimits:\r\n  memory: 99\r\n  time_limit: 3.5\r\nlimits2:\r\n",
        "input_validators/broken.cpp": "not built",
      }),
    );
    const report = await run("judge two --package p", 1);
    assertMatch(
      report,
      /From p: 3 tests, 3.5 s, 99 MB, the default output validator\./,
    );
    assertMatch(report, /scored, but is judged here as pass or fail/);
    assertMatch(
      report,
      /Its input: p\/data\/secret\/g\/1.in[^]*1 AC, 2 WA, of 3/,
    );
    const json = JSON.parse(
      await run("judge sum --package p --time-limit 9 --json", 0),
    );
    assertEquals([
      json.timeLimitSeconds,
      json.memoryLimitMb,
      json.tests[2].name,
    ], [9, 99, "secret/g/2"]);
    assertMatch(
      await run("judge sum --tests p/data/secret", 0),
      /With --package p,/,
    );
    assertMatch(await run("judge sum --tests p/data", 2), /With --package p,/);
    Deno.writeTextFileSync(join(cwd, "p/problem.yaml"), "");
    assertMatch(
      await run("judge sum --package p", 0),
      /no time limit, so 2 s is used/,
    );
    Deno.renameSync(join(cwd, "p/data/secret"), join(cwd, "secret"));
    assertMatch(await run("judge two --package p", 0), /no secret tests/);
    Deno.writeTextFileSync(
      join(cwd, "p/domjudge-problem.ini"),
      "timelimit='4'\n",
    );
    assertMatch(await run("judge sum --package p", 0), /1 test, 4 s,/);
  },
);

systemTest(
  "The default validator's flags are inherited by group",
  async (cwd) => {
    const run = workIn(cwd, { near: "echo yES 1000.4" }, {
      "p/problem.yaml": "validator_flags: float_absolute_tolerance 1e-3",
      "p/data/secret/testdata.yaml":
        "output_validator_flags: float_relative_tolerance 1e-3",
      "p/data/secret/b/test_group.yaml":
        "output_validator_args: [case_sensitive, float_relative_tolerance, 1e-3]",
      "p/data/secret/a/testdata.yaml": "on_reject: break",
      ...Object.fromEntries(
        ["sample", "secret/a", "secret/b"].flatMap((group) => [
          [`p/data/${group}/1.in`, "1"],
          [`p/data/${group}/1.ans`, "Yes 1000"],
        ]),
      ),
    });
    const verdicts = async (flags: string) =>
      JSON.parse(await run(`judge near --package p --json ${flags}`, 1)).tests
        .map((it: { verdict: string }) => it.verdict);
    assertEquals(await verdicts(""), ["WA", "AC", "WA"]);
    assertEquals(await verdicts("--tolerance .01"), ["AC", "AC", "WA"]);
  },
);

systemTest(
  "An output validator decides, and its message is shown",
  async (cwd) => {
    const run = workIn(
      cwd,
      { ...PROGRAMS, any: "" },
      packageOf({
        "problem.yaml":
          "problem_format_version: 2025-09\nconstants:\n  wrong: {value: 43}",
        "data/secret/test_group.yaml": "output_validator_args: ['{{wrong}}']",
        "data/secret/g/2.yaml": "output_validator_args: [5]",
        "output_validator/check.c": `#include <stdio.h>
#include <stdlib.h>
int main(int count, char **args) {
  int wanted, found;
  char path[999];
  fscanf(fopen(args[2], "r"), "%d", &wanted);
  if (scanf("%d", &found) == 1 && found == wanted) return {{wrong}} - 1;
  sprintf(path, "%sjudgemessage.txt", args[3]);
  fprintf(fopen(path, "w"), "off by\\n%d", wanted - found);
  return atoi(args[4]);
}`,
      }),
    );
    await run("judge sum --package p", 0);
    assertMatch(
      await run("judge two --package p", 1),
      /secret\/g\/1, WA: off by 616\n[^]*exit code 5\n.*off by 266\n/,
    );
    await run("judge two --package p --checker any --trust", 0);
  },
  NO_GXX,
);

systemTest(
  "stress shrinks the smallest failing test under its group's arguments",
  async (cwd) => {
    const run = workIn(cwd, {
      ...PROGRAMS,
      lists: "echo 9; echo 1 2 3 4 5 6 7 8 $1",
    }, {
      ...packageOf({
        "data/testdata.yaml": "input_validator_flags: 1",
        "data/secret/testdata.yaml":
          "input_validator_flags:\n  name: least\n  flags: 5",
        "input_format_validators/least/build": `cp valid.sh run`,
        "input_format_validators/least/valid.sh": VALIDATOR,
        "input_format_validators/sevens.py":
          "import sys\ninput()\nsys.exit(43 if '0' in input().split() else 42)",
        "input_format_validators/README.md": "",
        "input_format_validators/slow.ctd.disabled": "EOF",
        "submissions/accepted/a.c": "does not build",
        "submissions/accepted/b.py": "print(raw_input())",
      }),
      "mine.in": list(4),
      "bad.in": "3\n1\n",
    });
    const files = [...walk(join(cwd, "p"), 9)];
    const stress = "stress two --package p";
    const whole = await run(`${stress} --out 1`, 1);
    const named = await run(`${stress} --out 2 --from secret/g/1`, 1);
    const mine = await run(`${stress} --out 3 --from mine.in`, 1);
    const generated = await run(`${stress} --out 4 --gen lists`, 1);
    const bad = await run(`${stress} --from bad.in`, 2);
    assertMatch(whole, /\(test secret\/g\/2\)\. Shrunk from 41 tokens to 6\./);
    assertEquals(Deno.readTextFileSync(join(cwd, "1")), "5\n1 1 1 1 1\n");
    assertMatch(named, /Shrunk from 91 tokens to 6\./);
    // Only the samples' arguments allow so short a list.
    assertMatch(mine, /Shrunk from 5 tokens to 4\./);
    assertMatch(generated, /Shrunk from 10 tokens to 6\./);
    assertMatch(bad, /rejects bad.in/);
    assertMatch(
      await run("stress sum --package p", 0),
      /No failure in 3 inputs\n/,
    );
    assertEquals([...walk(join(cwd, "p"), 9)], files);
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "Without a validator or a submission that runs, nothing is edited",
  async (cwd) => {
    const cases: [Record<string, string>, RegExp][] = [
      [
        {
          "input_validators/v/run": VALIDATOR,
          "input_validators/w.viva": "EOF",
        },
        /w.viva is in a language that we cannot run/,
      ],
      [
        { "input_validators/v/run": "exit 0" },
        /rejects \S+1.in \(exit code 0\)/,
      ],
      [{}, /has no input validator/],
      [{
        "input_validators/v/run": VALIDATOR,
        "submissions/accepted/sum/run": "echo 1",
      }, /no accepted submission that works here/],
    ];
    for (const [i, [files, reason]] of cases.entries()) {
      const run = workIn(join(cwd, `${i}`), PROGRAMS, packageOf(files));
      const report = await run("stress two --package p", 1);
      assertMatch(report, /has 41 tokens[^]*No edits were made/);
      assertMatch(report, reason);
    }
  },
);

systemTest(
  "A package that we cannot judge is refused, with the place",
  async (cwd) => {
    const cases: [Record<string, string>, RegExp][] = [
      [
        { "problem.yaml": "type: [interactive, multi-pass]" },
        /type is "multi-pass"/,
      ],
      [
        { "problem.yaml": "type: [pass-fail, multi-pass]" },
        /type is "multi-pass"/,
      ],
      [
        { "problem.yaml": "name: a\nlimits: [1\nb: 2" },
        /^p\/problem.yaml .*line 3, column/,
      ],
      [{ "problem.yaml": "- a" }, /^p\/problem.yaml must hold keys/],
      [
        { "problem.yaml": "limits: {memory: lots}" },
        /limits: memory must be a number/,
      ],
      [
        { "problem.yaml": "validation: custom" },
        /output_validators has no program/,
      ],
      [
        { "problem.yaml": "validator_flags: float_tolerance" },
        /needs a number/,
      ],
      [
        { "data/secret/g/1.yaml": "args: [x]" },
        /g\/1.yaml: .*arguments for the program/,
      ],
    ];
    for (const [i, [files, message]] of cases.entries()) {
      const run = workIn(join(cwd, `${i}`), PROGRAMS, packageOf(files));
      const refusal = await run("judge sum --package p", 2);
      assertMatch(refusal, message);
      assert(!refusal.includes("fault in upsolve"), refusal);
    }
    const run = workIn(cwd);
    await run("judge 5/sum --package 5/p --tolerance 1e-6", 0);
    assertMatch(await run("judge right --package 0", 2), /such as 0\/p\n/);
    assertMatch(
      await run("judge right --package no", 2),
      /^Cannot read no\/problem.yaml/,
    );
  },
);

systemTest("Less than the jury's answer earns is no pass", async (cwd) => {
  const judge = (
    name: string,
    yaml: string,
    script: string,
    program: string,
    code: number,
  ) =>
    workIn(
      join(cwd, name),
      { ...PROGRAMS, more: "echo 999" },
      packageOf({
        "problem.yaml": `validation: custom score\n${yaml}`,
        "output_validators/v/run":
          `read x; test "$x" -ge 0 || exit 43; ${script}; exit 42`,
      }),
    )(`judge ${program} --package p`, code);
  const scores = 'echo "$x" >"$3/score.txt"; echo so-so >"$3/judgemessage.txt"';
  const lower = "grading: {objective: min}";
  assertMatch(
    await judge("a", "", scores, "two", 1),
    /WA: it scores 14, and the jury's answer scores 630: so-so\n/,
  );
  await judge("b", "", scores, "more", 0);
  await judge("c", lower, scores, "two", 0);
  await judge("d", lower, scores, "more", 1);
  const halves = 'test "$x" = 999 && echo 0.5 >"$3/score_multiplier.txt"';
  assertMatch(
    await judge("e", "", halves, "more", 1),
    /0.5, and a full score is 1/,
  );
});

systemTest(
  "An output validator must earn trust as a checker does",
  async (cwd) => {
    const judge = (
      name: string,
      files: Record<string, string>,
      program: string,
      code: number,
    ) =>
      workIn(
        join(cwd, name),
        PROGRAMS,
        packageOf({ "problem.yaml": "validation: custom", ...files }),
      )(`judge ${program} --package p`, code);
    assertMatch(
      await judge("a", { "output_validators/v/run": "exit 43" }, "sum", 2),
      /rejects an output that equals the answer/,
    );
    assertMatch(
      await judge("b", { "output_validators/v/run": "exit 42" }, "two", 2),
      /accepts nonsense[^]*\nUndecided: /,
    );
    const beside = {
      "output_validators/v/accept.txt": "42",
      "output_validators/v/v.c": `#include <stdio.h>
#include <string.h>
int main(int count, char **args) {
  int wanted, found = 0, code = 43;
  char path[999];
  strcpy(strrchr(strcpy(path, args[0]), '/'), "/accept.txt");
  fscanf(fopen(path, "r"), "%d", &code);
  fscanf(fopen(args[2], "r"), "%d", &wanted);
  scanf("%d", &found);
  if (found == wanted) return code;
  fputs("not the sum", stderr);
  return 43;
}`,
    };
    assertMatch(
      await judge("c", beside, "two", 1),
      /WA: not the sum\n[^]*1 AC, 2 WA/,
    );
  },
  NO_GXX,
);

systemTest(
  "Every test is run, and whatever is passed over gets a line",
  async (cwd) => {
    const run = workIn(
      cwd,
      { capped: "read n; echo $((n > 90 ? 0 : 7 * n))" },
      packageOf({
        "problem.yaml": "limits: {code: 1}",
        "data/secret/group 2/n=100.in": list(100),
        "data/secret/group 2/n=100.ans": "700",
        "data/secret/lost.ans": "",
        "data/secret/testdata.yaml": "grader_flags: accept_if_any_accepted",
        "data/extra/1.in": "",
        "static_validator/run": "exit 43",
        "output_validators/v/run": "exit 43",
      }),
    );
    const report = await run("judge capped --package p", 1);
    assertMatch(report, /First failure: secret\/group 2\/n=100, WA/);
    const things = [
      "static_validator/",
      "output_validators/",
      "1 input outside",
      "1 answer with no",
      "the grader's flag",
      "the limit on code",
    ];
    for (const thing of things) {
      assert(
        report.includes(`Not used: ${thing}`),
        thing,
      );
    }
  },
);

systemTest(
  "A time limit that we made up gives way to the format's",
  async (cwd) => {
    const busyFor = (seconds: number) =>
      `import time\nn = input()\nwhile n == "2" and time.process_time() < ${seconds}: pass\nprint(n)`;
    const files = {
      "p/problem.yaml": `problem_format_version: 2025-09
limits: {time_multipliers: {ac_to_time_limit: 200}}`,
      "p/data/secret/1.in": "1",
      "p/data/secret/1.ans": "1",
      "p/data/secret/2.in": "2",
      "p/data/secret/2.ans": "2",
      // It is slow only on the test that the program is quick on.
      "p/submissions/accepted/busy.py": busyFor(0.2),
      "p/submissions/accepted/idle/run": "sleep 0.7; cat",
      "p/submissions/accepted/unused.py": busyFor(9),
      "p/submissions/submissions.yaml":
        "accepted/{un,mis}used.*: {secret: {use_for_time_limit: false}}",
    };
    const run = workIn(cwd, {
      slow: "read n; test $n = 1 && sleep 2.2; echo $n",
      quick: "cat",
    }, files);
    const [slow, quick, given] = await Promise.all([
      run("judge slow --package p", 0),
      run("judge quick --package p", 0),
      run("judge slow --package p --time-limit .2", 1),
    ]);
    const [, seconds, limit] = slow.match(
      /busy.py, took (\S+) s of CPU time on secret\/2.*limit of (\d+) s/,
    )!;
    assertEquals(+limit, Math.round(200 * +seconds));
    for (const report of [quick, given]) {
      assert(
        !report.includes("slowest submission"),
        report,
      );
    }
  },
  NO_PYTHON,
  NO_TIME,
);

systemTest(
  "In 2025-09, no score is the full one, and samples have none",
  async (cwd) => {
    // Its first word is the sum, and its second the score, if it is to get one.
    const files = packageOf({
      "problem.yaml": "problem_format_version: 2025-09\ntype: scoring",
      "data/secret/g/test_group.yaml": "max_score: 100\nscore_aggregation: sum",
      "output_validator/run":
        `read sum score; test "$sum" = $(cat "$2") || exit 43
      test -z "$score" || echo $score >"$3/score.txt"; exit 42`,
    });
    const run = workIn(cwd, {
      full: "read n; echo $((7 * n)) $((n > 1 ? 50 : 0))",
      short: "read n; echo $((7 * n)) 49",
    }, files);
    await run("judge full --package p", 0);
    assertMatch(
      await run("judge short --package p", 1),
      /it scores 49, and a full score is 50[^]*1 AC, 2 WA/,
    );
  },
);

systemTest("A package's programs may be built in unusual ways", async (cwd) => {
  const run = workIn(
    cwd,
    PROGRAMS,
    packageOf({
      "problem.yaml": "constants: {most: 1_000_000}",
      "input_validators/v/build":
        "sed 's/MOST/{{most}}/' source >made; chmod +x made",
      "input_validators/v/source":
        `#!/bin/sh\ntest MOST -gt 0 || exit 43; ${VALIDATOR}`,
    }),
  );
  Deno.symlinkSync("made", join(cwd, "p/input_validators/v/run"));
  assertMatch(await run("stress two --package p", 1), /tokens to 4\./);
});

systemTest(
  "A grammar and Python 2 are run by their own tools, or ask for them",
  async (cwd) => {
    const run = workIn(
      cwd,
      { ...PROGRAMS, lists: "echo 1; echo $1" },
      packageOf({
        "input_validators/sum.ctd": "INT(1,90)",
        "old.py": "#!/usr/bin/python2\nprint 7",
      }),
    );
    const withTools = (tools: Record<string, string>, line: string) => {
      workIn(join(cwd, "bin"), tools);
      return exec(cli(...line.split(" ")), {
        cwd,
        env: { PATH: `${cwd}/bin:/usr/bin:/bin` },
      });
    };
    const stress = "stress two --package p";
    assertMatch(
      (await withTools({}, stress)).stdout,
      /pip install checktestdata.*--validator/,
    );
    assertMatch(
      await run("stress sum --package p --gen lists --seconds .1", 0),
      /No input of yours was validated/,
    );
    const pyctd = `grep -q INT "$1" && read n && test $(wc -w) = "$n"`;
    assertMatch((await withTools({ pyctd }, stress)).stdout, /tokens to 4\./);
    const old = "judge p/old.py --package p --tests p/data/sample";
    const none = {
      python2: "exit 1",
      "python2.7": "exit 1",
      pypy2: "exit 1",
      pypy: "exit 1",
    };
    assertMatch((await withTools(none, old)).stderr, /needs Python 2/);
    assertEquals((await withTools({ python2: "echo 7" }, old)).code, 0);
  },
);

systemTest(
  "stress looks past an MLE for a failure that it can shrink",
  async (cwd) => {
    const run = workIn(cwd, {
      // An MLE, since a short time limit could be passed by a right run too.
      mixed: `read n; read a b rest
        test $n = 40 && { head -c 99000000 /dev/zero; sleep 60; } | tail
        echo $((a + \${b:-0}))`,
      picky: 'test "$(head -n 1 "$1")" = 2 && exit 9; cmp -s "$2" "$3"',
    }, packageOf({ "input_validators/v/run": VALIDATOR }));
    const report = await run(
      "stress mixed --package p --time-limit 20 --memory-limit 30 --checker picky",
      1,
    );
    assertMatch(
      report,
      /Input 3 fails \(test secret\/g\/1\)\. Shrunk from 91 tokens to 4\.\nWA/,
    );
    // No seed is used, and a fault on an edit that was dropped is of no interest.
    assert(!/seed|Note/.test(report), report);
  },
);

systemTest(
  "A submission whose output can seldom be an .ans file still serves where it can",
  async (cwd) => {
    const stress = (name: string, needsMark: string) =>
      workIn(
        join(cwd, name),
        PROGRAMS,
        packageOf({
          "data/sample/1.ans": "7 jury\n",
          "data/secret/g/1.ans": "630 jury\n",
          "data/secret/g/2.ans": "280 jury\n",
          "input_validators/v/run": VALIDATOR,
          "problem.yaml": "validation: custom",
          "output_validators/v/run":
            `read n <"$1"; read sum mark <"$2"; read got
            ${needsMark} && test -z "$mark" && exit 1
            test "$got" = "$sum" && exit 42; exit 43`,
        }),
      )("stress two --package p", 1);
    assertMatch(await stress("some", "test $n = 1"), /41 tokens to 4\./);
    assertMatch(
      await stress("all", "true"),
      /not made smaller[^]*does not take its output for an .ans file/,
    );
  },
);
