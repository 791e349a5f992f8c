import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { listFromProc, listFromPs } from "../../cli/programs/family.ts";
import { gambling, ropeway } from "../problems.ts";
import {
  cli,
  exec,
  largestInput,
  NO_GXX,
  NO_PS,
  NO_PYTHON,
  NO_TIME,
  NOT_LINUX,
  succeed,
  systemTest,
} from "../support.ts";

function addTest(folder: string, name = "a") {
  const { input, output } = gambling.fixtures.sample;
  Deno.writeTextFileSync(join(folder, `${name}.in`), input);
  Deno.writeTextFileSync(join(folder, `${name}.ans`), output);
}

/** Judges on the sample alone, whose answer is "5 4". */
async function judge(cwd: string, ...args: string[]) {
  addTest(cwd);
  const { code, stdout, stderr } = await exec(
    cli(
      "judge",
      "gambling",
      "--tests",
      ".",
      "--json",
      "--time-limit",
      "20",
      ...args,
    ),
    { cwd },
  );
  assertEquals(stderr, "");
  const [row] = JSON.parse(stdout).tests;
  assertEquals(code, row.verdict === "AC" ? 0 : 1);
  return row;
}

const sh = (script: string) => ["--", "sh", "-c", script];
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for every process named in the file `pids` to be dead. */
async function assertAllEnd(folder: string, count: number) {
  const pids = Deno.readTextFileSync(join(folder, "pids")).trim().split("\n");
  assertEquals(pids.length, count);
  for (let tries = 0;; tries++) {
    const { stdout } = await exec(["ps", "-o", "stat=", "-p", pids.join()]);
    if (!/^\s*[^Z\s]/m.test(stdout)) return;
    assert(tries < 50, "A process is still running");
    await pause(100);
  }
}

systemTest(
  "Each verdict is given for its own fault, and outranks WA",
  async (folder) => {
    const cases: [string[], string, string][] = [
      [
        sh(
          String
            .raw`printf '\357\273\2775 \r\n4\r\n'; head -c 9000000 /dev/zero >&2`,
        ),
        "AC",
        "",
      ],
      [sh("echo 5 5"), "WA", "case 2 is 5"],
      [sh("true"), "WA", "expected 2 integers, found 0"],
      [sh("echo 5 4; exit 3"), "RE", "exit code 3"],
      [sh("echo 1; kill -SEGV $$"), "RE", "killed by SIGSEGV"],
      [["--time-limit", "0.3", ...sh("echo 1; sleep 60")], "TLE", "0.3 s"],
      [["--", "yes"], "OLE", "32 MB"],
      [
        [
          "--memory-limit",
          "64",
          "--",
          "python3",
          "-c",
          "a = []\nwhile len(a) < 2000: a.append(b'x' * 2**20)\nimport time; time.sleep(60)",
        ],
        "MLE",
        "64 MB",
      ],
    ];
    for (const [args, verdict, message] of cases) {
      const row = await judge(folder, ...args);
      assertEquals(row.verdict, verdict, args.join(" "));
      assertStringIncludes(row.message, message);
    }
  },
  NO_PYTHON,
);

systemTest(
  "Peak memory is measured, or said to be unknown",
  async (folder) => {
    const { memoryMb } = await judge(
      folder,
      "--",
      "python3",
      "-c",
      "a = b'x' * 100 * 2**20; print(5, 4)",
    );
    assert(memoryMb > 100 && memoryMb < 150, `${memoryMb}`);
    const killed = await judge(
      folder,
      "--time-limit",
      "0.3",
      "--",
      "sleep",
      "60",
    );
    assert(killed.verdict === "TLE" && killed.memoryMb > 0);
    const { stdout } = await succeed(
      cli("judge", "gambling", "--tests", ".", "--", "/bin/echo", "5", "4"),
      { cwd: folder, env: { PATH: folder } },
    );
    assertMatch(stdout, /AC .* unknown\n[^]*peak memory was not measured/);
  },
  NO_PYTHON,
  NO_TIME,
);

systemTest(
  "Programs in each language recurse deeply, under awkward names",
  async (folder) => {
    const script =
      "const down = (n) => n ? 1 + down(n - 1) : 0; console.log(down(1e6) - 999995, 4);";
    const programs = {
      ".cpp": `#include <cstdio>
      int down(int n) { volatile char frame[200] = {1}; return n ? down(n - 1) + frame[0] : 0; }
      int main() { printf("%d 4", down(500000) - 499995); }`,
      ".py":
        "import sys\nsys.setrecursionlimit(10**6)\ndown = lambda n: n and 1 + down(n - 1)\nprint(down(10**5) - 99995, 4)",
      ".js": `require("fs"); ${script}`,
      " deno.js": `Deno.stdin; ${script}`,
      ".ts": script.replace("(n)", "(n: number): number"),
    };
    for (const [ending, source] of Object.entries(programs)) {
      const name = `./-it's "my" $(touch hacked) #1${ending}`;
      Deno.writeTextFileSync(join(folder, name), source);
      assertEquals((await judge(folder, name)).verdict, "AC", ending);
    }
    assert(
      ![...Deno.readDirSync(folder)].some(({ name }) => name === "hacked"),
    );
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "A compiler's errors are shown",
  async (cwd) => {
    for (const name of ["bad.cpp", "bad.py", "bad.js", "bad.ts"]) {
      Deno.writeTextFileSync(join(cwd, name), "int main( {\n");
      const { code, stdout, stderr } = await exec(cli("judge", "dawn", name), {
        cwd,
      });
      assertEquals([code, stdout], [2, ""]);
      assertMatch(stderr, /error[^]*does not compile\n$/i);
    }
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "Large input and output cannot deadlock, read or not",
  async (cwd) => {
    Deno.writeTextFileSync(
      join(cwd, "large.in"),
      ropeway.write(largestInput(ropeway, "wide")),
    );
    for (const command of ["cat", "true"]) {
      const { stdout } = await exec(
        cli(
          "judge",
          "ropeway",
          "--tests",
          ".",
          "--time-limit",
          "60",
          "--",
          command,
        ),
        { cwd },
      );
      assertMatch(stdout, /^large +WA /m);
      assert(!stdout.includes("\x1b") && !stdout.includes("\r"));
    }
  },
);

const SPAWNER = `sleep 600 & echo $! >>pids
  python3 -c 'import os, time; os.setsid(); time.sleep(600)' & echo $! >>pids
  echo $$ >>pids`;

systemTest(
  "No child outlives a time limit",
  async (folder) => {
    assertEquals(
      (await judge(folder, "--time-limit", "1.5", ...sh(`${SPAWNER}; wait`)))
        .verdict,
      "TLE",
    );
    await assertAllEnd(folder, 3);
  },
  NO_PYTHON,
  NO_PS,
);

systemTest(
  "No child outlives a program that ends by itself",
  async (folder) => {
    assertEquals(
      (await judge(folder, ...sh(`${SPAWNER}; sleep 1; echo 5 4`))).verdict,
      "AC",
    );
    await assertAllEnd(folder, 3);
  },
  NO_PYTHON,
  NO_PS,
);

systemTest(
  "Ctrl-C leaves no child and no temporary file",
  async (folder) => {
    const [command, ...args] = cli(
      "stress",
      "dawn",
      "--time-limit",
      "600",
      ...sh(`${SPAWNER}; touch ready; wait`),
    );
    const child = new Deno.Command(command, {
      args,
      cwd: folder,
      env: { TMPDIR: folder },
    }).spawn();
    const files = () =>
      [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
    for (let tries = 0; !files().includes("ready") && tries < 600; tries++) {
      await pause(100);
    }
    child.kill("SIGINT");
    assertEquals((await child.status).code, 130);
    await assertAllEnd(folder, 3);
    assertEquals(files(), ["pids", "ready"]);
  },
  NO_PYTHON,
  NO_PS,
);

systemTest("Judging gives up after five timeouts", async (cwd) => {
  const { code, stdout } = await exec(
    cli("judge", "dawn", "--time-limit", "0.1", "--", "sleep", "60"),
    { cwd },
  );
  assertEquals(code, 1);
  assertMatch(
    stdout,
    /Not accepted: 5 TLE, \d+ not run[^]*Regenerate its input: upsolve gen dawn sample-1\n$/,
  );
});

systemTest("A wrong answer file is blamed, not the program", async (cwd) => {
  addTest(cwd);
  Deno.writeTextFileSync(join(cwd, "a.ans"), "5 3");
  const { code, stderr } = await exec(
    cli("judge", "gambling", "--tests", ".", "--", "echo", "5", "4"),
    { cwd },
  );
  assertEquals(code, 2);
  assertStringIncludes(stderr, "a.ans is not a right answer to a.in");
});

systemTest(
  "/proc and ps give the same account of a process",
  async () => {
    const [fromProc, fromPs] =
      (await Promise.all([listFromProc(), listFromPs()]))
        .map((all) => all.find(({ pid }) => pid === Deno.pid)!);
    assertEquals([fromProc.parent, fromProc.group], [Deno.ppid, fromPs.group]);
    assert(Math.abs(Math.log(fromProc.residentKb / fromPs.residentKb)) < 0.5);
  },
  NOT_LINUX,
  NO_PS,
);

systemTest(
  "stress shrinks, saves, and gives a command that repeats it",
  async (cwd) => {
    const program = [
      "--",
      "awk",
      "NR == 1 { cases = $1 } END { while (cases--) print 1 }",
    ];
    const first = await exec(cli("stress", "gambling", ...program), { cwd });
    assertEquals(first.code, 1);
    const saved = Deno.readTextFileSync(join(cwd, "gambling-failure.in"));
    assertEquals(saved, "1\n2 1 1 1\n1 1\n1 1\n1 1\n");
    assertStringIncludes(first.stdout, "Expected:\n  2\nActual:\n  1\n");

    const repeat = first.stdout.match(/^Repeat: upsolve (.*)$/m)![1];
    const again = await exec(["sh", "-c", `"$@" ${repeat}`, "sh", ...cli()], {
      cwd,
    });
    assertEquals(
      again.stdout,
      first.stdout.replace("failure.in", "failure-2.in"),
    );
    assertEquals(
      (await exec(
        cli("stress", "gambling", "--out", "gambling-failure.in", ...program),
        { cwd },
      )).code,
      2,
    );
  },
);

systemTest("stress finds nothing in a right program", async (cwd) => {
  const { stdout } = await succeed(
    cli(
      "stress",
      "dawn",
      "--seconds",
      "1",
      "--time-limit",
      "60",
      "--",
      ...cli("solve", "dawn"),
    ),
    { cwd },
  );
  assertMatch(stdout, /^No failure in \d+ inputs? \(seed \d+\)\n$/);
  assertEquals([...Deno.readDirSync(cwd)], []);
});
