// Less than a full set of helpers.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { withAdvice } from "../../../cli/helpers/checkers/advice.ts";
import { encode, systemTest } from "../../support.ts";
import { workIn } from "./doubling.ts";

systemTest("A generator and a checker need no reference", async (cwd) => {
  const run = workIn(cwd, {
    gen: "echo $((100 + $1))",
    // It says the same whatever is wrong, even if the output is missing.
    even:
      'exec 2>&-; read x <"$2" && test $((x % 2)) = 0 -a $x -gt 0 || exit 1',
    valid: "read n; test $n -gt 0",
  });
  const stress = (program: string, code: number) =>
    run(
      `stress ${program} --gen gen --checker even --validator valid --seconds 1`,
      code,
    );
  const report = await stress("wrong", 1);
  assertMatch(report, /WA: .*\nInput:\n {2}\d\nActual:/);
  assertMatch(await stress("right", 0), /^No failure in \d+ inputs .*\n$/);
});

systemTest(
  "With no reference, a checker may not lean on the answer",
  async (cwd) => {
    const run = workIn(cwd, {
      exact: 'cmp -s "$2" "$3"',
      least: 'a=$(cat "$3"); test "$(cat "$2")" -ge "${a:-0}"',
      wordy: "echo WRONG",
    });
    const stress = (checker: string) =>
      run(`stress right --gen gen --checker ${checker}`, 2);
    for (const checker of ["exact", "least"]) {
      assertMatch(await stress(checker), /needs an answer.*--reference/);
    }
    assertMatch(await stress("wordy"), /accepts nonsense[^]*\nUndecided: /);
  },
);

systemTest(
  "A generator alone finds crashes, and the slowest run",
  async (cwd) => {
    const run = workIn(cwd, {
      slow: "read n; test $n != 3 || sleep 1",
      late: "read n; test $n != 3",
    });
    assertMatch(
      await run(
        "stress slow --gen gen --seed 1 --seconds .3 --time-limit 20",
        0,
      ),
      /Outputs were not checked.*\nThe slowest run took [1-9].* s of 20 s, on seed 3\./,
    );
    // By its name, it would be found as the reference.
    Deno.removeSync(`${cwd}/slow`);
    const report = await run("stress late --gen gen --seed 1", 1, 1);
    assertMatch(report, /\(seed 3\)[^]*RE: exit code 1\n/);
    assert(!report.includes("Expected"), report);
  },
);

systemTest("--ignore-case lets letter case pass", async (cwd) => {
  const run = workIn(cwd, { yes: "echo YES" }, { "1.in": "", "1.ans": "Yes" });
  assertMatch(await run("judge yes --tests 1.in", 1), /add --ignore-case\n/);
  await run("judge yes --tests 1.in --ignore-case", 0);
});

Deno.test("A flag is named only if it explains the whole difference", async () => {
  const cases = [
    ["0.333333333", "0.333333", "--tolerance 1e-6"],
    ["2", "2.000", "--tolerance 1e-9"],
    ["Yes 0.5", "YES 0.50001", "--ignore-case --tolerance 1e-4"],
    ["Yes No", "YES YES"],
    ["0.5", "0.6"],
    ["1000000007", "1000000008"],
    ["1000000007.0", "1000000008"],
    ["9007199254740993", "9007199254740992"],
    ["7", "007"],
  ];
  for (const [answer, output, flags] of cases) {
    const reason = await withAdvice({}).whyWrong({
      name: "",
      input: encode(""),
      answer: encode(answer),
      output: encode(output),
    });
    assertEquals(reason!.split(", add ")[1], flags, output);
  }
});
