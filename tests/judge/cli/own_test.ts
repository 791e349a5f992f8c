// judge and stress on a problem of the user's own: to double a number.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { cli, exec, NO_PYTHON, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { listing } from "./support.ts";

systemTest("The flags for one's own problem are checked", async (cwd) => {
  const run = workIn(cwd);
  for (
    const [line, message] of [
      ["stress dawn right --gen gen", "--gen is for a problem of your own"],
      ["judge dawn right --tolerance 1", "--tolerance is for a problem of"],
      ["stress dwan right --gen gen", 'Did you mean "dawn"?'],
      ["judge ropway", 'Did you mean "ropeway"?'],
      ["judge -- true", "Missing ID: choose from dawn, gambling, ropeway. A"],
      ["stress right --from gen", "--reference or --checker"],
      ["stress right --reference right --gen none", "--gen or --from"],
      ["judge right --tests . --tolerance nan", "--tolerance takes a number"],
      ["judge right --tests . --tolerance 1e6", "below 1, such as 1e-6"],
      ["judge right --tests . --tolerance 1", "below 1, such as 1e-6"],
      ["judge right --tests . --tolerance 1 --checker right", "give one"],
      ["stress right --gen no.py --reference right", "Cannot read no.py"],
    ]
  ) assertStringIncludes(await run(line, 2), message);
  assertMatch(await run("stress --help", 0), /--interactor FILE +with no ID/);
});

systemTest(
  "With no validator, the shortest generated failure is kept",
  async (cwd) => {
    const run = workIn(cwd, {
      gen:
        'test "$1" = "a b" && echo $(($2 < 5 ? $2 : $2 == 9 ? 77 : 1000 + $2))',
    }, { "failure.in": "mine" });
    const text = await run(
      `stress wrong --gen "gen 'a b'" --reference right --seed 2`,
      1,
    );
    assertStringIncludes(
      text,
      `Input 4 fails, and so does a shorter one (seed 9). It has 1 token.
WA: word 1 (line 1) is "155", expected "154"\nInput:\n  77\n`,
    );
    assertEquals(text.match(/--validator/g)!.length, 1);
    assertMatch(
      text,
      /Repeat: upsolve stress wrong --gen .* --reference right --seed 9/,
    );
    assertEquals(Deno.readTextFileSync(join(cwd, "failure.in")), "mine");
    assertEquals(Deno.readTextFileSync(join(cwd, "failure-2.in")), "77\n");
  },
);

systemTest(
  "A helper's fault is named, with the seed and its stderr",
  async (cwd) => {
    const run = workIn(cwd, {
      late:
        'read n; test "$n" != 3 || { echo why >&2; exit 1; }; echo $((2 * n))',
      silent: "",
      stuck: "echo 1",
      dull: "echo 1",
      filer: "echo 2 >out.txt",
    }, { "bad.py": "def", "big.in": "3" });
    const third = "the input of seed 3";
    for (
      const [flags, message] of [
        [
          "--gen crash",
          "The generator crash failed on seed 1: exit code 7\n  why",
        ],
        ["--gen silent", "The generator silent printed nothing for seed 1"],
        [
          "--gen dull --seconds .5",
          "The generator dull keeps giving the same",
        ],
        ["--gen stuck", "The generator stuck keeps giving the same input"],
        [
          "--reference late",
          `The reference late failed on ${third}: exit code 1\n  why`,
        ],
        [
          "--reference filer",
          "The reference filer wrote out.txt, and not stdout",
        ],
        ["--reference bad.py", "bad.py does not compile"],
        [
          "--checker crash",
          "The checker crash failed on the input of seed 1: exit code 7\n  why",
        ],
        [
          "--validator late",
          `The validator late rejects ${third} (exit code 1)\n  why`,
        ],
        ["--validator late --from big.in", "The validator late rejects big.in"],
      ]
    ) {
      const line = `stress right --gen gen --reference right --seed 1 ${flags}`;
      assertStringIncludes(await run(line, 2), message);
    }
    assert(!listing(cwd).includes("failure.in"));
  },
  NO_PYTHON,
);

systemTest(
  "Right programs pass, and few different inputs earn a note",
  async (cwd) => {
    const run = workIn(cwd, {
      coin: "echo $(($1 % 2))",
      kattis: "exit 42",
      sum: "read n; echo $((n + n))",
    });
    const flags = "--reference sum --validator kattis --seed 0 --seconds 1";
    assertMatch(
      await run(`stress right --gen gen ${flags}`, 0),
      /^No failure in \d+ inputs \(seed 0\)\n$/,
    );
    assertMatch(
      await run(`stress --gen coin ${flags} -- ./right`, 0),
      /only 2 different inputs/,
    );
  },
);

systemTest("A slow reference skips an input, which is no pass", async (cwd) => {
  const slow = 'read n; test "$n" = 1 || sleep 60; echo 2';
  const run = workIn(cwd, { slow }, { "t/1.in": "1", "t/2.in": "2" });
  const flags = "right --reference slow --time-limit 1";
  const [json, text, refusal, summary, crash] = await Promise.all([
    exec(cli(...`judge ${flags} --tests t --json`.split(" ")), { cwd }),
    run(`stress ${flags} --gen gen --seed 1 --seconds 4`, 0, 0),
    run(`stress ${flags} --from t/2.in`, 2),
    run(`judge ${flags} --tests t`, 0),
    run("judge crash --reference slow --time-limit 1 --tests t/2.in", 1),
  ]);
  const { tests, skipped, notRun } = JSON.parse(json.stdout);
  assertEquals([json.code, tests.length, skipped, notRun], [0, 1, 1, 0]);
  assertMatch(
    text,
    /1 input skipped: the reference was too slow\n.* in 1 input /,
  );
  assertStringIncludes(refusal, "Nothing could be judged");
  assertStringIncludes(summary, "Accepted: 1 AC, 1 not judged, of 2 tests");
  assertMatch(crash, /RE: exit code 7\n[^]*Expected: unknown/);
});

systemTest(
  "judge needs an answer to each test, and says which it took",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "t/1.in": "1\n",
      "t/2.in": "\ufeff5\r\n",
      "t/2.ans": "\ufeff10\r\n",
    });
    assertMatch(
      await run("judge right --tests t", 2),
      /^t\/1.in has no answer/,
    );
    assertMatch(await run("judge right --tests t/2.in", 0), /Accepted: 1 AC/);
    assertMatch(
      await run("judge wrong --tests t --reference right", 1),
      /Its input: t\/2.in\nIts answer: t\/2.ans\n[^]*1 AC, 1 WA.*\n$/,
    );
    const json = JSON.parse(
      await run(
        "judge wrong --tests t --reference right --tolerance .1 --json",
        0,
      ),
    );
    assertEquals([json.problem, json.timeLimitSeconds, json.memoryLimitMb], [
      null,
      2,
      256,
    ]);
    assertEquals(json.tests[1].answer, "t/2.ans");
  },
);

systemTest("A checker decides as testlib's do", async (cwd) => {
  const run = workIn(cwd, {
    lenient: 'test "$(cat "$@")" = "$(printf "5\\n11\\n10")"',
    strict: 'cmp -s "$2" "$3" || { echo wrong answer too big >&2; exit 2; }',
  }, {
    "a.in": "5\n",
    "a.out": "10\n",
    "broken.py": "print(nothing)",
    "brittle.py":
      "import sys\nassert open(sys.argv[2]).read() == '10\\n', 'not ten'",
  });
  const judge = (rest: string, code: number) =>
    run(`judge --tests a.in ${rest}`, code);
  await judge("wrong --checker lenient", 0);
  assertMatch(
    await judge("wrong --checker strict", 1),
    /WA: wrong answer too big\n/,
  );
  assertMatch(await judge("crash --checker crash", 1), /RE: exit code 7\n/);
  assertMatch(
    await judge("wrong --checker brittle.py", 1),
    /WA: AssertionError: not ten\n/,
  );
  assertMatch(
    await judge("right --checker broken.py", 2),
    /checker broken.py failed on a.in[^]*NameError/,
  );
}, NO_PYTHON);

systemTest("Large tests work, and larger ones are refused", async (cwd) => {
  const text = "abcdefghi\n".repeat(4e6);
  const run = workIn(cwd, {}, {
    "a.in": `${text}end\n`,
    "a.out": `${text}END\n`,
  });
  const line = "judge --tests a.in --time-limit 20 -- cat";
  const report = await run(line, 1);
  assertStringIncludes(report, 'word 4000001 (line 4000001) is "end"');
  assertStringIncludes(
    report,
    "more lines\nExpected, from word 4000000:\n  abcdefghi\n  END",
  );
  Deno.truncateSync(join(cwd, "a.in"), 257 * 2 ** 20);
  assertEquals(await run(line, 2), "Cannot read a.in: it is over 256 MB\n");
});
