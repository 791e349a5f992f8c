// What judge and stress show of a failure.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { stripAnsiCode } from "@std/fmt/colors";
import { suite } from "../../../cli/tasks/kit/suite.ts";
import { SolvedInput } from "../../../cli/tasks/kit/solved.ts";
import type { Result } from "../../../cli/judging/judge.ts";
import { describeRepeats } from "../../../cli/judging/repeats.ts";
import { ROOMY } from "../../../cli/report/excerpt.ts";
import { viewFailure } from "../../../cli/report/failure.ts";
import { fitScreen } from "../../../cli/report/screen.ts";
import { groupTable } from "../../../cli/report/tables.ts";
import { parse } from "../../../lib/input/tokens.ts";
import type { Problem } from "../../../lib/kit/problem.ts";
import { compileBaseline } from "../../cpp.ts";
import { allProblems, gambling, ropeway } from "../../problems.ts";
import {
  cli,
  encode,
  exec,
  NO_GXX,
  NO_PYTHON,
  systemTest,
} from "../../support.ts";
import { workIn } from "./doubling.ts";
import { onSample, sh, writeFiles } from "./support.ts";
import { atTerminal, finalScreen } from "./terminal.ts";

const result = (
  verdict: Result["verdict"],
  stdout = "",
  stderr = "",
): Result => ({
  verdict,
  message: "",
  seconds: 0.9,
  cpuSeconds: 0.9,
  memoryMb: 123,
  cause: {},
  exitCode: 0,
  filesWritten: [],
  missingFiles: [],
  stdout: encode(stdout),
  stderr,
});

function view(problem: Problem, input: string, actual: Result) {
  const checker = new SolvedInput(
    problem,
    parse((tokens) => problem.read(tokens, 1), input),
  );
  return viewFailure(checker, actual);
}

const rowsOf = (lines: string[]) =>
  lines.reduce((sum, { length }) => sum + Math.ceil(length / 80), 0);

const shown = (problem: Problem, input: string, actual: Result) =>
  view(problem, input, actual).lines(ROOMY).join("\n");

Deno.test("The plan is for the case and the change that went wrong", () => {
  // The statement's note gives these towers for the second change.
  assertStringIncludes(
    shown(
      ropeway,
      ropeway.fixtures.sample.input,
      result("WA", "206 215 1 100"),
    ),
    "Case 1: n = 10, k = 3\n    Position 6 costs 15: total 214\n      Towers at 1 4 5 8 9\n",
  );
  const crashed = shown(
    gambling,
    gambling.fixtures.sample.input,
    result("RE", "5\n"),
  );
  assertStringIncludes(
    crashed,
    "Best plan:\n  Case 2: 4 of 5 problems solved\n",
  );
  assert(!crashed.includes("Case 1"));
});

Deno.test("A long output is shown from its first wrong answer, with no plan", () => {
  const input = `50\n${"1 1 1 1 1 1 1\n".repeat(50)}`;
  const text = shown(
    gambling,
    input,
    result("WA", `${"1\n".repeat(48)}7\n1\n`),
  );
  assert(
    text.endsWith(
      "Expected, from integer 48:\n  1\n  1\n  1\nActual, from integer 48:\n  1\n  7\n  1",
    ),
    text,
  );
});

Deno.test("Every problem's table and failure fit 80 by 24", () => {
  for (const problem of allProblems) {
    const verdicts = ["AC", "WA", "RE"] as const;
    const rows = suite(problem).map((test, i) => ({
      ...test,
      ...result(verdicts[i % 3]),
      likelyCause: null,
    }));
    const [{ input }] = Object.values(problem.fixtures);
    const failure = view(
      problem,
      input,
      result("WA", "7\n".repeat(99), "debug\n".repeat(99) + "last"),
    );
    const lines: string[] = fitScreen(
      (room) => [
        ...groupTable(rows, room.rows + 2),
        "summary",
        "title",
        ...failure.lines(room),
        "command",
      ],
      [],
      { columns: 80, rows: 24 },
    ).map(stripAnsiCode);
    const text = lines.join("\n");
    assert(rowsOf(lines) < 24, text);
    const counts = [...text.matchAll(/(\d+) (AC|WA|RE)\b/g)];
    assertEquals(
      counts.reduce((sum, [, count]) => sum + +count, 0),
      rows.length,
    );
    for (
      const part of [
        "fixtures",
        "Input",
        "Expected",
        "Actual",
        "last",
      ]
    ) {
      assertStringIncludes(text, part);
    }
  }
});

Deno.test("Runs that disagree are told apart from a near timeout", () => {
  const say = (...results: Result[]) =>
    describeRepeats(results.map((it) => ({ ...it, hash: `${it.stdout}` })))[0];
  assertEquals(say(result("WA", "1"), result("WA", "1")), undefined);
  assertEquals(say(result("TLE", "1"), result("TLE", "12")), undefined);
  assertEquals(
    say(result("WA", "1"), result("WA", "2"), result("WA", "1")),
    "The program is not deterministic: 3 runs gave 3 WA, with 2 different outputs.",
  );
  assertEquals(
    say(result("RE"), result("WA")),
    "The program is not deterministic: 2 runs gave 1 RE, 1 WA.",
  );
  assertEquals(
    say(result("TLE"), result("AC", "1")),
    "This input is close to the limit: 2 runs gave 1 TLE, 1 AC; the fastest took 0.9 s.",
  );
});

systemTest("stress says so when a fault comes and goes", async (cwd) => {
  const wrongOnce = sh(
    "if [ -e ran ]; then echo 1; else touch ran; echo 0; fi",
  );
  Deno.writeTextFileSync(`${cwd}/tiny`, "1 1 1 1 1 1 1 1");
  const { code, stdout } = await exec(
    cli("stress", "gambling", "--from", "tiny", ...wrongOnce),
    { cwd },
  );
  assertEquals(code, 1);
  assertMatch(
    stdout,
    /not deterministic: \d+ runs gave 1 WA, \d+ AC.*\nThe usual causes/,
  );
});

systemTest("The end of stderr is shown for a wrong answer", async (cwd) => {
  const { stdout } = await exec(onSample(cwd, ...sh("seq 100 >&2; echo 5 5")), {
    cwd,
  });
  assertMatch(stdout, /End of its stderr:\n {2}\d+\n[^]* {2}100\nIts input/);
});

systemTest(
  "On a terminal, judge fits the screen and gives a command that shrinks",
  async (cwd) => {
    // The baseline, until it meets a case of 200 problems. Then it is silent.
    const [baseline] = await compileBaseline("gambling");
    const program = sh(
      `[ -e met ] && exit; tee in | grep -q '^200 500' && touch met || ${baseline} <in`,
    );
    const judge = ["judge", "gambling", "--time-limit", "20", ...program];
    const stdout = await atTerminal(cwd, judge);
    assertMatch(stdout, /Test 100 of \d+, 99 AC/);
    const report = stdout.slice(stdout.indexOf("Group")).trimEnd().split(
      "\r\n",
    );
    assert(rowsOf(report) < 24, report.join("\n"));
    assertMatch(report[1], /^all-fit +1 AC \d WA +[\d.]+ s +(\d+ MB|unknown)/);
    assertMatch(report.at(-1)!, /^Not accepted: /);

    const shrink = report.join("\n").match(
      /^Shrink it: upsolve (.*--from all-fit-max-seed1 .*)/m,
    )![1];
    const again = await exec(["sh", "-c", `"$@" ${shrink}`, "sh", ...cli()], {
      cwd,
    });
    assertStringIncludes(
      again.stdout,
      "Input 1 fails. Shrunk from 605 tokens to 8.",
    );
  },
  NO_PYTHON,
  NO_GXX,
);

systemTest(
  "A report has at most 30 lines, and shows the case and the word that differ",
  async (cwd) => {
    const cases = Array.from({ length: 200 }, (_, i) => 1000 + i);
    const answer = cases.map((value) => `${value}\n`).join("");
    for (const index of [0, 3, 5, 7, 11, 150, 199]) {
      writeFiles(cwd, {
        "1.in": `200\n${cases.map((value) => `1\n-${value}\n`).join("")}`,
        "1.out": answer,
        "printed": answer.replace(`${cases[index]}`, "wrong"),
      });
      const program = sh("cat printed; seq 99 >&2");
      const { stdout } = await exec(
        cli("judge", "--tests", "1.in", ...program),
        { cwd },
      );
      const lines = stdout.trimEnd().split("\n").slice(2);
      assert(lines.length <= 30, stdout);
      for (const word of [`-${cases[index]}`, `${cases[index]}`, "wrong"]) {
        assert(lines.includes(`  ${word}`), `${word} in ${stdout}`);
      }
    }
  },
);

systemTest(
  "A pass on one sample takes three lines, and the verdict is last",
  async (cwd) => {
    const run = workIn(cwd, { a: "# upsolve: --ignore-case\necho 2" }, {
      "a-1.in": "1",
      "a-1.ans": "2",
    });
    const onScreen = finalScreen(await atTerminal(cwd, ["judge", "a"]));
    for (
      const lines of [onScreen, (await run("judge a", 0)).trimEnd().split("\n")]
    ) {
      assertEquals(lines.slice(2), ["Accepted: 1 AC, of 1 test"]);
    }
  },
  NO_PYTHON,
);
