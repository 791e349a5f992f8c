// Each doubt leaves a verdict undecided only if the verdict rests on it.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { cli, exec, NO_PYTHON, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";
import { listing, writeFiles } from "./support.ts";

const SAMPLE = { "1.in": "1\n", "1.out": "2\n" };
const DOUBLES = "read n; echo $((2 * n))";
const TRIPLES = "read n; echo $((3 * n))";
const SLIPS = "read n; echo $((2 * n + (n > 4)))";

/** The kinds of doubt that keep `judge` undecided. */
async function doubtsOf(run: ReturnType<typeof workIn>, ...args: string[]) {
  const { code, stdout, stderr } = await exec(cli("judge", ...args, "--json"), {
    cwd: run.cwd,
  });
  assertEquals(code, 2, stdout + stderr);
  assertMatch(stderr, /^Undecided: .*--trust\.\n$/m);
  return JSON.parse(stdout).doubts.map(({ kind }: { kind: string }) => kind);
}

systemTest(
  "Among several problems, a test needs a name to fail a program",
  async (cwd) => {
    const run = workIn(cwd, {
      a: DOUBLES,
      b: TRIPLES,
      c: `# upsolve: --trust\n${TRIPLES}`,
    }, SAMPLE);
    await run("judge a", 0);
    assertMatch(
      await run("judge b", 2),
      /^Found .*\nIn doubt: 1.in has no [^]*\nFirst failure: 1, WA[^]*\nUndecided: .*b-1.in.*--trust\.\n$/,
    );
    assert(!(await run("judge b --trust", 1)).includes("doubt"));
    await run("judge c", 1);
    writeFiles(cwd, { "b_2.in": "2", "b_2.out": "6", "9.in": "x" });
    assertEquals(await doubtsOf(run, "b"), ["unnamed test"]);
    writeFiles(cwd, { "b_2.out": "7" });
    assertMatch(await run("judge b", 1), /Left out 9.in[^]*First failure: b_2/);
  },
);

systemTest(
  "Among several problems, a sample must confirm a nameless helper",
  async (cwd) => {
    const run = workIn(cwd, {
      d: DOUBLES,
      e: "read n; echo $((3 * n - (n > 4)))",
      brute: TRIPLES,
    });
    const stress = (program: string, code: number) =>
      run(`stress ${program} --seed 5`, code, 1);
    assertMatch(
      await stress("d", 2),
      /\nWA: [^]*d-undecided.txt[^]*\nUndecided: no sample .* reference brute /,
    );
    assertMatch(await run("judge d", 2), /^Found no test/);
    assertMatch(await run("judge d --tests .", 2), /has no .in file/);
    // The other problem's sample confirms its brute force only for that problem.
    writeFiles(cwd, { "1.in": "1", "1.out": "3" });
    assertMatch(
      await stress("d", 2),
      /\nUndecided: 1.in has no program's name/,
    );
    await stress("e", 1);
    // A failure that is sure is looked for past one that is not.
    workIn(cwd, { d: SLIPS, d_brute: DOUBLES, d_gen: "echo $1" });
    writeFiles(cwd, { "d_1.in": "1", "d_1.out": "2" });
    assertMatch(await stress("d", 1), /Saved the input to d-failure.in/);
  },
);

systemTest("A reference only casts doubt on a stored answer", async (cwd) => {
  const run = workIn(cwd, { other: TRIPLES }, { "1.in": "5", "1.out": "10" });
  for (const program of ["right", "wrong"]) {
    const doubts = await doubtsOf(run, program, "--reference", "wrong");
    assertEquals(doubts, ["contradicted answer"]);
  }
  await run("stress wrong --from 1.in --reference wrong", 2);
  await run("judge wrong --reference wrong --trust", 1);
  // Whichever of the two is right, this output is wrong.
  await run("judge other --reference wrong", 1);
  // One that was only found is asked only about a failure.
  workIn(cwd, { brute: SLIPS });
  await run("judge right", 0);
  assertEquals(await doubtsOf(run, "wrong"), ["contradicted answer"]);
});

systemTest(
  "A generator is in doubt with the reference that was found beside it",
  async (cwd) => {
    const run = workIn(cwd, {
      brute: TRIPLES,
      small: "read n; test $n -lt 9 && echo $((2 * n))",
    }, SAMPLE);
    assertMatch(
      await run("stress small --seed 50", 2, 1),
      /\nRE: [^]*\nUndecided: /,
    );
    await run("stress small --seed 50 --gen gen", 1, 1);
  },
);

systemTest("A program's own old output is no answer", async (cwd) => {
  const run = workIn(cwd, {}, {
    "hill.py":
      'open("hill.out", "w").write(str(3 * int(open("hill.in").read())))',
    "hill.in": "5",
    "hill.out": "15",
  });
  assertEquals(await doubtsOf(run, "hill.py"), ["own output"]);
  await run("judge hill.py --tests hill.in", 0);
  workIn(cwd, { brute: TRIPLES });
  await run("judge hill.py", 0);
  workIn(cwd, { brute: DOUBLES });
  await run("stress hill.py --seed 1", 1, 1);
}, NO_PYTHON);

systemTest(
  "An empty answer is in doubt only if the program prints",
  async (cwd) => {
    const run = workIn(cwd, { quiet: "" }, { "1.in": "1", "1.out": "\n" });
    assertEquals(await doubtsOf(run, "right"), ["empty answer"]);
    await run("judge quiet", 0);
    workIn(cwd, { brute: DOUBLES });
    await run("stress wrong --seed 5", 1, 1);
  },
);

systemTest("A checker that fails its trial decides nothing", async (cwd) => {
  const run = workIn(cwd, { any: "" }, SAMPLE);
  assertEquals(await doubtsOf(run, "right", "--checker", "any"), [
    "failed trial",
  ]);
  await run("judge right --checker any --trust", 0);
  await run("judge crash --checker any", 1);
});

systemTest("The last problem's failure fails no program", async (parent) => {
  const picky = "read n; test $n -lt 9 && echo $((2 * n))";
  const answers = [{ "failure.out": "7" }, {}];
  for (const [i, answer] of answers.entries()) {
    const files = { ...SAMPLE, ...answer, "failure.in": "50" };
    const run = workIn(join(parent, `${i}`), { main: picky }, files);
    await run("judge main", 1);
    workIn(run.cwd, { brute: picky });
    assertEquals(await doubtsOf(run, "main"), ["crash on saved failure"]);
  }
});

systemTest(
  "An unchecked edit does not fail a fixed program for ever",
  async (cwd) => {
    const run = workIn(cwd, {
      brute: "read a b; echo $((a > b ? a : b))",
      main: "echo 0",
      valid2: 'read a b; test "$a" -gt 0',
    }, {
      "gen.py":
        "import random\nprint(random.randint(1, 10**9), random.randint(1, 10**9))",
    });
    Deno.removeSync(join(cwd, "gen"));
    const before = listing(cwd);
    await run("stress main --seed 1 --validator none", 1);
    assertEquals(Deno.readTextFileSync(join(cwd, "failure.in")), "1 1\n");
    assertEquals(listing(cwd).filter((name) => !before.includes(name)), [
      "failure.about",
      "failure.in",
      "failure.out",
    ]);
    assertMatch(
      Deno.readTextFileSync(join(cwd, "failure.about")),
      /^upsolve failure 2\n[^]*\nunedited-input "\d+ \d+\\n"\nunedited-answer "\d+\\n"\n$/,
    );
    await run("judge main", 1);
    workIn(cwd, { main: "read a b; test $a != $b && echo $((a > b ? a : b))" });
    Deno.removeSync(join(cwd, "gen"));
    assertEquals(await doubtsOf(run, "main"), ["unchecked edit"]);
    await run("judge main --validator valid2", 1);
    workIn(cwd, { valid2: 'read a b; test "$a" != "$b"' });
    Deno.removeSync(join(cwd, "gen"));
    assertMatch(
      await run("stress main --seed 1 --seconds 1", 2),
      /^The validator valid2 rejects failure.in/,
    );
  },
  NO_PYTHON,
);

systemTest("Both versions of a failure's record are read", async (cwd) => {
  const fields =
    "program wrong\nsamples\norigin gen\nedits unchecked\noriginal\n";
  const run = workIn(cwd, {}, {
    "failure.in": "5\n",
    "failure.out": "10\n",
    "failure.about": `upsolve failure 1\n${fields}`,
  });
  await run("judge wrong", 1);
  const record = (n: number) => ({
    "failure.about":
      `upsolve failure 2\n${fields}unedited-input "${n}\\n"\nunedited-answer "${
        2 * n
      }\\n"\n`
        .replaceAll("\n", "\r\n"),
  });
  writeFiles(cwd, record(9));
  await run("judge wrong", 1);
  writeFiles(cwd, record(3));
  assertEquals(await doubtsOf(run, "wrong"), ["unchecked edit"]);
});

systemTest(
  "A broken helper hides no result that did not need it",
  async (parent) => {
    const broken = [
      { "brute.py": "def (" },
      { "brute.py": "raise NotImplementedError" },
      { "right_gen.py": "def (", "wrong_gen.py": "def (" },
      { "valid.py": "def (" },
    ];
    for (const [i, helper] of broken.entries()) {
      const cwd = join(parent, `${i}`);
      const run = workIn(cwd, {}, { ...helper, "1.in": "5", "1.out": "10" });
      await run("judge right", 0);
      await run("stress wrong", 1, 1);
      const { code, stdout } = await exec(cli("stress", "right"), { cwd });
      assertEquals(code, 2);
      assertMatch(stdout, /The program passes \d stored test/);
      if (!("brute.py" in helper)) continue;
      writeFiles(cwd, { "0.in": "3" });
      const judged = await exec(cli("judge", "right"), { cwd });
      assertEquals(judged.code, 2);
      assertMatch(judged.stdout, /Results: \d AC, 1 not run/);
      assertMatch(judged.stderr, /brute.py/);
      await run("judge wrong", 1);
    }
  },
  NO_PYTHON,
);
