import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { ProcessLister } from "../../../cli/programs/run/process_lister.ts";
import { ropeway } from "../../problems.ts";
import {
  cli,
  exec,
  largestInput,
  NO_PS,
  NO_PYTHON,
  NO_TIME,
  NOT_LINUX,
  succeed,
  systemTest,
} from "../../support.ts";
import { judge, sh } from "./support.ts";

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
      [
        sh("echo 5 4; exit 3"),
        "RE",
        "exit code 3, though its output was right",
      ],
      [sh("echo 1; kill -SEGV $$"), "RE", "killed by SIGSEGV"],
      [["--time-limit", "0.3", ...sh("echo 1; sleep 60")], "TLE", "0.3 s"],
      [sh("yes | head -c 50000000"), "OLE", "32 MB"],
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
      assertEquals(/was right/.test(row.message), /was right/.test(message));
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
        { cwd, env: { NO_COLOR: "" } },
      );
      assertMatch(stdout, /^large +WA /m);
      assert(!stdout.includes("\x1b") && !stdout.includes("\r"));
    }
  },
);

systemTest("Judging gives up after five timeouts", async (cwd) => {
  const { code, stdout } = await exec(
    cli("judge", "dawn", "--time-limit", "0.1", "--", "sleep", "60"),
    { cwd },
  );
  assertEquals(code, 1);
  assertMatch(
    stdout,
    /Regenerate its input: upsolve gen dawn sample-1\n.*\nNot accepted: 5 TLE, \d+ not run.*\n$/,
  );
});

systemTest(
  "/proc and ps give the same account of a process",
  async () => {
    const [fromProc, fromPs] = await Promise.all(
      (["proc", "ps"] as const).map(async (source) => {
        const lister = new ProcessLister(source);
        const all = await lister.list();
        await lister.close();
        return all.find(({ pid }) => pid === Deno.pid)!;
      }),
    );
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
    assertStringIncludes(
      first.stdout,
      "Expected:\n  2\nActual:\n  1\nBest plan:\n  Case 1: 2 of 2",
    );
    assert(!first.stdout.includes("deterministic"));

    const repeat = first.stdout.match(/^Repeat: upsolve (.*)$/m)![1];
    const again = await exec(["sh", "-c", `"$@" ${repeat}`, "sh", ...cli()], {
      cwd,
    });
    assertEquals(
      again.stdout,
      first.stdout.replace("Saved the input to", "The input is already in"),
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
