// What a program finds around it when it runs, and what it cannot harm.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { wasIdle } from "../../../cli/judging/verdict.ts";
import type { Limits } from "../../../cli/programs/run/limits.ts";
import type { Run } from "../../../cli/programs/run/run.ts";
import {
  cli,
  exec,
  NO_GXX,
  NO_PYTHON,
  NO_TIME,
  NOT_LINUX,
  succeed,
  systemTest,
} from "../../support.ts";
import {
  assertAccepted,
  judge,
  judgeSource,
  listing,
  onSample,
  SAMPLE,
  sh,
  writeFiles,
} from "./support.ts";

const ADVICE = "these problems use stdin and stdout";

systemTest(
  "A program that uses files harms none, and is told why it fails",
  async (cwd) => {
    const mine = { "a.out": "mine", "a.in": "mine", "output.txt": "mine" };
    writeFiles(cwd, mine);
    const programs = {
      "write.cpp":
        '#include <cstdio>\nint main() { freopen("a.out", "w", stdout); puts("5 4"); }',
      "write.py": 'print(5, 4, file=open("output.txt", "w"))',
      "read.py": 'open("a.in")',
      "read.js": 'require("fs").readFileSync("a.in")',
      "read.ts": 'Deno.readFileSync("a.in")',
    };
    for (const [name, source] of Object.entries(programs)) {
      assertStringIncludes(
        (await judgeSource(cwd, name, source)).message,
        ADVICE,
        name,
      );
    }
    for (const name in mine) {
      assertEquals(
        Deno.readTextFileSync(join(cwd, name)),
        "mine",
      );
    }
    const innocent = {
      "guarded.c": `#include <stdio.h>
        int main() {
        #ifndef ONLINE_JUDGE
          freopen("a.in", "r", stdin);
        #endif
        }`,
      "logs.py": 'open("debug.txt", "w").write("start"); 1 // 0',
      "falls_back.py":
        'import sys\ntry: open("a.in")\nexcept OSError as e: print(repr(e), file=sys.stderr)\n1 // 0',
    };
    for (const [name, source] of Object.entries(innocent)) {
      const { verdict, message } = await judgeSource(cwd, name, source);
      assert(verdict !== "AC" && !message.includes(ADVICE), message);
    }
  },
  NO_GXX,
  NO_PYTHON,
);

systemTest(
  "Each test gets an empty folder, but a command keeps the user's",
  async (cwd) => {
    writeFiles(cwd, {
      "tests/1.in": SAMPLE,
      "tests/2.in": SAMPLE,
      "input.txt": "5 4",
      "src/helper.py": "ANSWER = '5 4'",
      "src/a.py":
        "import os, helper\nprint(os.listdir() or helper.ANSWER)\nos.makedirs('left/over')",
    });
    await succeed(
      cli(
        "judge",
        "gambling",
        "src/a.py",
        "--tests",
        "tests",
        "--time-limit",
        "20",
      ),
      { cwd },
    );
    assertEquals(listing(join(cwd, "src")), ["a.py", "helper.py"]);
    await assertAccepted(judge(cwd, "--", "cat", "input.txt"));
  },
  NO_PYTHON,
);

systemTest(
  "Output is whole after process.exit, and a runaway is stopped",
  async (cwd) => {
    const big = 'console.log("5" + " ".repeat(5e6) + "4"); process.exit(0);';
    await assertAccepted(judgeSource(cwd, "big.js", big));
    const runaways = {
      "stubborn.js":
        'for (const end = Date.now() + 3e4; Date.now() < end;) try { require("fs").writeSync(1, "5 ".repeat(1e5)); } catch {}',
      "once.js": 'console.log("5 4" + " ".repeat(33 * 2 ** 20));',
    };
    const fills = "head -c 70000000 /dev/zero >file 2>&- || echo 5 4";
    writeFiles(cwd, { fills: `#!/bin/sh\n${fills}` });
    Deno.chmodSync(join(cwd, "fills"), 0o755);
    await assertAccepted(judge(cwd, "fills"));
    for (const [name, source] of Object.entries(runaways)) {
      assertEquals((await judgeSource(cwd, name, source)).verdict, "OLE", name);
    }
  },
);

systemTest("The user's colour settings do not reach a program", async (cwd) => {
  for (const name of ["a.js", "a.ts"]) {
    writeFiles(cwd, { [name]: "console.log(5); console.log(4);" });
    await succeed(onSample(cwd, name), {
      cwd,
      env: { FORCE_COLOR: "1", NO_COLOR: "" },
    });
  }
});

systemTest("A program may raise its own limits", async (cwd) => {
  const source = `from resource import *
setrlimit(RLIMIT_STACK, (2**29, getrlimit(RLIMIT_STACK)[1]))
print(5, 4 if getrlimit(RLIMIT_STACK)[1] == int(__import__("os").environ["HARD"]) else 0)`;
  writeFiles(cwd, { "a.py": source });
  const hard =
    "import resource; print(resource.getrlimit(resource.RLIMIT_STACK)[1])";
  const HARD = (await succeed(["python3", "-c", hard])).stdout;
  await succeed(onSample(cwd, "a.py", "--memory-limit", "256"), {
    cwd,
    env: { HARD },
  });
}, NO_PYTHON);

systemTest(
  "A crash has the one core limit that stops a piped dump",
  async (cwd) => {
    const limit = "grep -q '^Max core file size  *1 ' /proc/self/limits";
    await assertAccepted(judge(cwd, ...sh(`${limit} && echo 5 4`)));
  },
  NOT_LINUX,
);

systemTest(
  "A program that kills its whole group fails only that test",
  async (cwd) => {
    writeFiles(cwd, { "1.in": SAMPLE, "2.in": SAMPLE });
    const once = sh("[ -e ran ] && echo 5 4 || { touch ran; kill -KILL 0; }");
    const { stdout } = await exec(
      cli("judge", "gambling", "--tests", ".", ...once),
      { cwd },
    );
    assertMatch(stdout, /RE: killed by SIGKILL[^]*1 RE, 1 AC/);
  },
);

systemTest("Under a capped stack, V8 stays inside it", async (cwd) => {
  writeFiles(cwd, {
    "a.js":
      "const down = () => 1 + down(); try { down(); } catch { console.log(5, 4); }",
  });
  const capped = ["sh", "-c", 'ulimit -s 65520; exec "$@"', "sh"];
  await succeed([...capped, ...onSample(cwd, "a.js")], { cwd });
});

systemTest("A timeout with little CPU gets one more run", async (cwd) => {
  const slowOnce =
    "echo >>runs; [ $(wc -l <runs) -gt 1 ] || sleep 60; echo 5 4";
  const excused = onSample(cwd, "--time-limit", "2", ...sh(slowOnce));
  assertMatch((await succeed(excused, { cwd })).stdout, /hangs now and then/);
  const row = await judge(
    cwd,
    "--time-limit",
    "0.5",
    ...sh("echo >>waits; sleep 60"),
  );
  assertMatch(row.message, /over 0.5 s, with only [\d.]+ s of CPU/);
  assertEquals(Deno.readTextFileSync(join(cwd, "waits")), "\n\n");
}, NO_TIME);

Deno.test("A timeout that had the CPU is not tried again", () => {
  const isRetried = (cpuSeconds: number | null) =>
    wasIdle({ cpuSeconds } as Run, { seconds: 1 } as Limits);
  assertEquals([0.5, 0.97, 1, null].map(isRetried), [
    true,
    false,
    false,
    false,
  ]);
});

systemTest(
  "The CPU time of a killed program's child counts",
  async (cwd) => {
    const busy = sh(
      "(i=0; while test $i -lt 9999999; do i=$((i + 1)); done) & exec sleep 60",
    );
    const { cpuSeconds } = await judge(cwd, "--time-limit", "0.5", ...busy);
    assert(cpuSeconds > 0.03, `${cpuSeconds}`);
  },
  NO_TIME,
  NOT_LINUX,
);

systemTest(
  "CPU time is the program's own",
  async (cwd) => {
    const source =
      "import time\nwhile time.process_time() < 0.3: pass\ntime.sleep(1)\nprint(5, 4)";
    const { cpuSeconds, seconds } = await judgeSource(cwd, "a.py", source);
    assert(cpuSeconds >= 0.28 && cpuSeconds <= seconds - 0.9, `${cpuSeconds}`);
  },
  NO_PYTHON,
  NO_TIME,
);

systemTest("Integers are written as testlib wants them", async (cwd) => {
  const { code, stdout } = await exec(onSample(cwd, "--", "echo", "005 04"), {
    cwd,
  });
  assertEquals(code, 1);
  assertStringIncludes(stdout, 'found "005": leading zeros are not allowed');
});
