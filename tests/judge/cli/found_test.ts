// The tests and helpers that lie beside a program.
import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { isFile } from "../../../cli/io/walk.ts";
import { NO_PYTHON, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { writeFiles } from "./support.ts";

systemTest("judge and stress need only the program", async (cwd) => {
  const run = workIn(cwd, { brute: "read n; echo $((2 * n))" });
  assertMatch(await run("judge wrong", 2), /^Found no test [^]*--tests/);
  writeFiles(cwd, { "1.in": "1", "1.out": "2" });
  assertMatch(
    await run("judge wrong", 0),
    /Found beside wrong: 1 test \(1\)\n/,
  );
  assertMatch(
    await run("stress wrong --seed 1", 1, 1),
    /^Found beside wrong: --gen gen, --reference brute\n/,
  );
  assertMatch(await run("judge wrong", 1), /First failure: failure, WA/);
  // A typed generator does not switch the reference off.
  assertMatch(await run("stress wrong --gen gen", 1, 1), /--reference brute\n/);
  Deno.removeSync(join(cwd, "brute"));
  Deno.removeSync(join(cwd, "gen"));
  writeFiles(cwd, { "2.in": "2" });
  assertMatch(await run("judge right", 0), /2 AC, 1 not judged, of 3/);
  assertMatch(await run("stress right", 2), /^Found no generator [^]*--gen/);
});

systemTest("cph's file gives tests and limits", async (cwd) => {
  const tests = [{ input: "5\r\n", output: "10" }, { input: "1", output: "" }, {
    input: "",
    output: "",
  }];
  const run = workIn(cwd, {}, {
    ".cph/.wrong_0a1b.prob": JSON.stringify({
      tests,
      timeLimit: 3500,
      memoryLimit: 99,
    }),
    ".cph/.right_0a1b.prob": "{",
  });
  const json = JSON.parse(await run("judge wrong --json --memory-limit 77", 1));
  assertEquals(
    [json.verdict, json.skipped, json.timeLimitSeconds, json.memoryLimitMb],
    ["WA", 1, 3.5, 77],
  );
  assertMatch(await run("judge right", 2), /right_0a1b.prob is not JSON/);
  workIn(cwd, { wrong_2: "echo 10", wronger: "echo 10" });
  assertMatch(await run("judge wrong_2", 0), /with cph's file: 2 tests/);
  assertMatch(await run("judge wronger", 2), /^Found no test/);
});

const SAMPLE = { "1.in": "1\n", "1.ans": "2\n" };
const DOUBLES = "read n; echo $((2 * n))";
const TRIPLES = "read n; echo $((3 * n))";

systemTest("A found reference must pass the small samples", async (parent) => {
  let count = 0;
  const stress = (brute: string, files: object, code: number, flags = "") =>
    workIn(join(parent, `${count++}`), { brute }, files)(
      `stress right --seed 1 --seconds 3 --time-limit .5 ${flags}`,
      code,
      1,
    );
  assertMatch(
    await stress(TRIPLES, SAMPLE, 2),
    /In doubt: the reference brute contradicts 1.ans[^]*\nWA: [^]*\nUndecided: /,
  );
  const picky = "read n; test $n != 1 && echo $((3 * n))";
  assertMatch(
    await stress(picky, SAMPLE, 2, "--seed 2"),
    /\nUndecided: the reference brute crashes on every sample/,
  );
  const large = { "2.in": "1000000", "2.ans": "2000000" };
  for (const end of ["exit 1", "exec sleep 9", "echo 0; exit"]) {
    const brute = `read n; test $n -gt 99 && { ${end}; }; echo $((2 * n))`;
    await stress(brute, { ...SAMPLE, ...large }, 0);
  }
  assertMatch(
    await stress(TRIPLES, {}, 1),
    /No sample is small enough to try the reference brute/,
  );
  assertMatch(
    await stress(TRIPLES, SAMPLE, 2, "--reference brute --gen gen"),
    /\nUndecided: the reference brute contradicts 1.ans/,
  );
});

systemTest("Another problem's helper gives no verdict", async (parent) => {
  const cases = [
    [
      { check: "" },
      "judge wrong",
      2,
      /check accepts nonsense[^]*found by its name.*\nUndecided: /,
    ],
    [{ check: "exit 1" }, "judge wrong", 2, /found by its name/],
    [
      { check: 'test "$(cat "$2")" -gt 0' },
      "judge wrong",
      0,
      /accepted 1 output other than/,
    ],
    [
      { valid: "exit 1" },
      "stress right",
      2,
      /^The validator valid rejects the sample(?![^]*seed)/,
    ],
  ] as const;
  for (const [i, [scripts, line, code, message]] of cases.entries()) {
    const run = workIn(join(parent, `${i}`), scripts, {
      ...SAMPLE,
      "5.in": "5",
      "5.ans": "10",
    });
    assertMatch(await run(line, code, 1), message);
  }
});

systemTest(
  "stress runs the known tests first, and finds what it lacks",
  async (cwd) => {
    const run = workIn(cwd, { brute: DOUBLES, gen: "echo $((1 + $1 % 4))" }, {
      ...SAMPLE,
      "tests/n_max.in": "9",
      "tests/n_max.ans": "18",
    });
    const report = await run(
      "stress wrong --reference right --seconds .1",
      1,
      1,
    );
    assertMatch(report, /--gen gen\nInput \d fails \(test tests\/n_max\)/);
    assertMatch(await run("judge wrong --reference right", 1), /2 WA/);
    writeFiles(cwd, { "t/1.in": "7" });
    assertMatch(await run("judge wrong --tests t", 1), /--reference brute\n/);
  },
);

systemTest(
  "A saved answer stands, unless the reference disputes it",
  async (cwd) => {
    const saved = { "failure.in": "5\n", "failure.out": "11\n" };
    const run = workIn(cwd, { brute: DOUBLES }, { ...SAMPLE, ...saved });
    await run("judge wrong", 0);
    assertMatch(
      await run("judge right", 2),
      /failure.out has:\n {2}11\nbrute gives:\n {2}10\n/,
    );
    await run("judge right --reference brute", 0);
    assertMatch(
      await run("stress wrong", 1, 1),
      /Saved the input to failure-2.in/,
    );
    assertEquals(
      Deno.readTextFileSync(join(cwd, "failure-2.about")),
      "upsolve failure 1\nprogram wrong\nsamples e0fce7b0\norigin test failure\nedits none\n" +
        "original upsolve stress wrong --from failure.in\n",
    );
    // A brute force for the next problem has no say, and is not waited for.
    Deno.removeSync(join(cwd, "failure.in"));
    workIn(cwd, { brute: `: >'${cwd}.ran'; ${TRIPLES}` });
    await run("judge right", 0);
    assertEquals(isFile(`${cwd}.ran`), false);
    assertMatch(await run("judge wrong", 1), /Its answer: failure-2.out/);
    Deno.removeSync(`${cwd}.ran`);
  },
);

systemTest("A comment gives a source's flags", async (cwd) => {
  const half = (comment: string) => `${comment}\nread n; echo $((2 * n)).00001`;
  const run = workIn(cwd);
  workIn(join(cwd, "sub"), {
    a: half(
      "# upsolve: --tolerance 1e-4 --gen 'make 3' --seconds 1 --checker none",
    ),
    b: half("# upsolve: --tolerence 1"),
    c: half("# upsolve: --tolerance x"),
    d: half("# upsolve: --gen lost.py"),
    e: half("# upsolve: solved after the round"),
    make: "echo $(($(cat factor) * $1 + $2))",
    brute: DOUBLES,
    check: "exit 9",
  }, { ...SAMPLE, factor: "2" });
  assertMatch(
    await run("judge sub/a", 0),
    /From sub\/a:2: --checker none --tolerance 1e-4\. Found /,
  );
  assertMatch(
    await run("stress sub/a", 0),
    /--gen 'make 3'.*--reference sub\/brute\n/,
  );
  await run("judge sub/a --tolerance 1e-9 --trust", 1);
  await run("judge sub/a --tests sub/1.in", 1);
  await run("judge sub/e --checker none --trust", 1);
  assertMatch(
    await run("judge sub/b", 2),
    /^sub\/b:2: Unknown flag .*"--tolerance"/,
  );
  assertMatch(await run("run sub/c", 2), /^sub\/c:2: --tolerance takes/);
  assertMatch(
    await run("stress sub/d", 2),
    /^sub\/d:2: There is no sub\/lost.py/,
  );
});

systemTest(
  "Tests in data/ are found, and others are pointed to",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "old/x/1.in": "9",
      "old/x/1.out": "18",
      "src/1": "",
    });
    assertMatch(
      await run("judge wrong", 2),
      /\nold holds tests.* --tests old\n/,
    );
    Deno.renameSync(join(cwd, "old"), join(cwd, "data"));
    assertMatch(await run("judge wrong", 1), /data.x.1, WA/);
  },
);

systemTest("Only the program and its helpers are run", async (cwd) => {
  const run = workIn(
    cwd,
    { a: `: >'${cwd}/ran'; echo 2`, b: "echo 3" },
    SAMPLE,
  );
  await run("judge b", 2);
  assertEquals(isFile(join(cwd, "ran")), false);
});

systemTest("Tests may lie in input/ and output/", async (cwd) => {
  const run = workIn(cwd, {}, { "input/1.txt": "9", "output/1.txt": "18" });
  assertMatch(await run("judge wrong", 1), /WA/);
});

systemTest(
  "A found helper that does not build is said to be found",
  async (cwd) => {
    const run = workIn(cwd, {}, { ...SAMPLE, "checker.py": "def (" });
    assertMatch(
      await run("judge right", 2),
      /checker.py does not compile\n.*found by its name/,
    );
  },
  NO_PYTHON,
);
