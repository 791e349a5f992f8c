// The scripts, as real processes with no permission. tests/judge/suites/full_size.ts
// runs them on every shape at full size.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { allProblems, dawn, gambling, ropeway } from "../problems.ts";
import { assertAgreesWithBaseline } from "./agreement.ts";
import { compileBaseline } from "../cpp.ts";
import type { Problem } from "../../lib/kit/problem.ts";
import {
  exec,
  largestInput,
  NO_GXX,
  NO_PYTHON,
  NOT_LINUX,
  ROOT,
  script,
  succeed,
  systemTest,
} from "../support.ts";

for (const problem of allProblems) {
  systemTest(
    `${problem.id}'s script answers bad input with one line and no output`,
    async () => {
      const [{ input }] = Object.values(problem.fixtures);
      const { code, stdout, stderr } = await exec(script(problem.id), {
        input: `Input\n${input}9\n`,
      });
      assertEquals([code, stdout], [2, ""]);
      assertMatch(
        stderr,
        /^Bad input at line \d+, column 1: expected the end of the input, found "9".*\n$/,
      );
    },
  );
}

systemTest(
  "The scripts agree with C++ at ten times the contest's size",
  async () => {
    for (
      const [problem, shape] of [[dawn, "near-window"], [
        ropeway,
        "mixed-lengths",
      ], [gambling, "most-fit"]] as [Problem, string][]
    ) {
      const input = largestInput(problem, shape, 10);
      await assertAgreesWithBaseline(
        problem,
        input,
        problem.write(input),
        await compileBaseline(problem.id),
      );
    }
  },
  NO_GXX,
);

systemTest("A program that imports a script goes on after it", async () => {
  for (const { id, fixtures } of allProblems) {
    const [{ input }] = Object.values(fixtures);
    const source =
      `await import("./problems/${id}/main.ts"); console.log("on")`;
    const { stdout } = await succeed([Deno.execPath(), "eval", source], {
      input,
      cwd: ROOT,
    });
    assertMatch(stdout, /^\d[^]*\non\n$/);
  }
});

systemTest("A heading gets a note on stderr", async () => {
  const { input, output } = gambling.fixtures.sample;
  assertEquals(
    await exec(script("gambling"), { input: `Input\nCopy\n${input}` }),
    {
      code: 0,
      stdout: output,
      stderr: 'Note: skipped the heading "Input" on line 1 and 1 more\n',
    },
  );
});

const inShell = (line: string, id: string, input = "") =>
  exec(["bash", "-o", "pipefail", "-c", line, "bash", ...script(id)], {
    input,
  });

systemTest("A closed pipe ends quietly", async () => {
  const input = dawn.write(largestInput(dawn, "chain"));
  assertEquals(await inShell('"$@" | head -n 1', "dawn", input), {
    code: 0,
    stdout: "99999\n",
    stderr: "",
  });
});

systemTest("Slow pipes lose nothing", async () => {
  const line = '(sleep 0.5; cat) | "$@" | (sleep 1.5; wc -w)';
  const { code, stdout, stderr } = await inShell(
    line,
    "dawn",
    dawn.write(largestInput(dawn, "chain")),
  );
  assertEquals([code, stdout.trim(), stderr], [0, "100001", ""]);
});

systemTest("A full disk is an error, not a short answer", async () => {
  const { code, stderr } = await inShell(
    '"$@" >/dev/full',
    "dawn",
    "2 1 1 1 1",
  );
  assertEquals(code, 2);
  assertMatch(stderr, /^Cannot write the output: No space left.*\n$/);
}, NOT_LINUX);

systemTest("Endless input stops at the byte limit", async () => {
  const { code, stderr } = await inShell(
    '"$@" < <(yes "                               ")',
    "ropeway",
  );
  assertEquals(code, 2);
  assertMatch(
    stderr,
    /^Bad input at line \d+, column \d+: expected at most 512 MiB of input, found more\n$/,
  );
});

systemTest("A huge count is refused before the input ends", async () => {
  const { code, stderr } = await inShell(
    '"$@" < <(echo 1 999999999; while echo; do sleep 0.1; done 2>/dev/null)',
    "ropeway",
  );
  assertEquals(code, 2);
  assertMatch(
    stderr,
    /the number of positions n, an integer from 1 to 5000000, found "999999999"/,
  );
});

systemTest("A terminal is told what to type", async () => {
  const onTerminal = "import pty, sys; pty.spawn(sys.argv[1:])";
  const { stdout } = await succeed([
    "python3",
    "-c",
    onTerminal,
    ...script("gambling"),
  ], { input: "1 1 1 1 1 1 1 1\n\x04" });
  assertMatch(stdout, /Type T, .*Ctrl-D on a new line\.\r\n(.*\n)?1\r\n$/);
}, NO_PYTHON);

systemTest("--help gives the title, the format and the usage", async () => {
  for (const { id, title, hint } of allProblems) {
    const { stdout } = await succeed([...script(id), "--help"]);
    assertEquals(stdout.split("\n")[0], title);
    assertStringIncludes(stdout, hint);
    assertStringIncludes(stdout, "main.ts < FILE");
  }
});

systemTest("A file argument is read in place of stdin", async (cwd) => {
  const [deno, run, main] = script("gambling");
  const { input, output } = gambling.fixtures.sample;
  Deno.writeTextFileSync(`${cwd}/007`, input);
  const solve = (flag: string, file: string) =>
    exec([deno, run, flag, main, file], { cwd, input: "1 1 1 1 1 1 1 1" });
  assertEquals((await solve("-R", "007")).stdout, output);
  assertEquals((await solve("-q", "-")).stdout, "1\n");
  const refusals = [
    ["-q", "007", /^Cannot read 007: .* < .* -R /],
    ["-R", "lost.in", /^Cannot read lost.in: No such file or directory\n$/],
    ["-R", ".", /^Cannot read \.: it is a folder\n$/],
  ] as const;
  for (const [flag, file, message] of refusals) {
    const { code, stdout, stderr } = await solve(flag, file);
    assertEquals([code, stdout], [2, ""]);
    assertMatch(stderr, message);
  }
});

systemTest("Any other argument is refused", async () => {
  const calls = [["--json"], ["a", "b"], ["--help", "-x"], ["--help=no"], [""]];
  for (const args of calls) {
    const { code, stdout, stderr } = await exec(
      [...script("gambling"), ...args],
      { input: gambling.fixtures.sample.input },
    );
    assertEquals([code, stdout], [2, ""]);
    assertStringIncludes(stderr, "Usage:");
  }
});
