// False verdicts and false advice that other people's machines and programs showed.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { timedSubmissions } from "../../../cli/packages/timed.ts";
import {
  cli,
  exec,
  hasPermissions,
  NO_GXX,
  NO_PYTHON,
  NOT_LINUX,
  systemTest,
} from "../../support.ts";
import { workIn } from "./doubling.ts";
import { writeFiles } from "./support.ts";

const SAMPLE = { "1.in": "5\n", "1.ans": "10\n" };

systemTest("A source in Python 2 is said to be", async (cwd) => {
  const run = workIn(cwd, {}, {
    ...SAMPLE,
    "asks.py": "pass\nprint(2 * int(raw_input()))",
    "prints.py": "n = 5\nprint 2 * n",
    "both.py":
      "try: input = raw_input\nexcept NameError: pass\nprint(2 * int(input()))",
  });
  for (const line of ["judge asks.py", "judge prints.py", "run asks.py 1.in"]) {
    assertMatch(await run(line, 2), /py:2: this is Python 2[^]*env python2\n/);
  }
  assertMatch(await run("stress right --reference asks.py", 2), /is Python 2/);
  await run("judge both.py", 0);
}, NO_PYTHON);

systemTest("Python's own errors get the advice that fits", async (cwd) => {
  const run = workIn(cwd, {}, {
    ...SAMPLE,
    "typo.py": "print(inptu())",
    "deep.py": "def f(n): return n and f(n - 1)\nf(5000)",
    "notes.txt": "1",
  });
  assert(!(await run("judge typo.py", 1)).includes("--input-file"));
  assertMatch(await run("judge deep.py", 1), /sys.setrecursionlimit\n/);
}, NO_PYTHON);

systemTest(".NET is told not to size its huge file", async (cwd) => {
  const starts =
    'test "$DOTNET_EnableWriteXorExecute" = 0 || truncate -s 2T code || exit';
  await workIn(cwd, { net: `${starts}; echo 10` }, SAMPLE)("judge net", 0);
});

const IN_PRIVATE = ["unshare", "-rm", "sh", "-c"];
const MOUNT = 'mount -t tmpfs -o size=2m none "$0"';
const NO_MOUNT = hasPermissions &&
  (await exec(["env", ...IN_PRIVATE, MOUNT, "/tmp"])).code !== 0 &&
  "needs to mount a small disk";

systemTest("A temporary disk that fills gives no verdict", async (cwd) => {
  const answer = "1\n".repeat(2e6);
  workIn(cwd, {
    quiet: "yes 1 | head -n 2000000; true",
    loud: "yes 1 | head -n 2000000",
  }, {
    "1.in": "5",
    "1.ans": answer,
  });
  const disk = Deno.makeTempDirSync();
  const script = `${MOUNT} && TMPDIR=$0 exec "$@"`;
  for (const program of ["quiet", "loud"]) {
    const judge = cli("judge", "--tests", "1.in", "--", `./${program}`);
    const { code, stderr } = await exec(
      [...IN_PRIVATE, script, disk, ...judge],
      { cwd },
    );
    assertEquals(code, 2);
    assert(stderr.startsWith(`The disk that holds ${disk} is full`), stderr);
  }
  Deno.removeSync(disk);
}, NO_MOUNT);

systemTest(
  "The bound on untouched memory is named",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      ...SAMPLE,
      "global.c":
        "int all[100000][100000];\nint main(int n) { return all[n][n]; }",
      "heap.c": `#include <stdlib.h>
int main() { volatile char *volatile all = malloc(5LL << 30); return all[0] = 0; }`,
    });
    assertMatch(
      await run("judge global.c", 1),
      /cause: its global arrays take 38147 MB.* 4352 MB/,
    );
    assertMatch(
      await run("judge heap.c", 1),
      /cause: it is refused memory.* 4352 MB/,
    );
  },
  NO_GXX,
  NOT_LINUX,
);

systemTest("Points that come with exit code 7 are judged", async (cwd) => {
  const run = workIn(cwd, {
    checker:
      'read x <"$2"; test "$x" = 10 && echo points 30 >&2 || echo points 12.5 half >&2; exit 7',
  }, SAMPLE);
  await run("judge right", 0);
  assertMatch(await run("judge wrong", 1), /WA: points 12.5 half/);
});

systemTest("run takes a command, as its advice says", async (cwd) => {
  const run = workIn(cwd, {}, { ...SAMPLE, "a.pl": "" });
  assertMatch(await run("run a.pl 1.in", 2), /-- COMMAND a.pl/);
  const read = await exec(cli("run", "1.in", "--", "sh", "right"), {
    cwd,
    input: "",
  });
  assertEquals(read.stdout, "10\n");
  const piped = await exec(cli("run", "--", "sh", "right"), {
    cwd,
    input: "4",
  });
  assertEquals(piped.stdout, "8\n");
});

systemTest(
  "2025-09 times every submission that may not time out",
  async (cwd) => {
    const kinds = [
      "accepted",
      "wrong_answer",
      "run_time_error",
      "time_limit_exceeded",
      "rejected",
      "brute_force",
    ];
    const timedWith = async (yaml: string, isLegacy = false) => {
      writeFiles(join(cwd, "submissions"), {
        ...Object.fromEntries(kinds.map((kind) => [`${kind}/a.py`, ""])),
        "submissions.yaml": yaml,
      });
      const all = await timedSubmissions(cwd, isLegacy);
      return all.filter(({ isTimedOn }) => isTimedOn("sample/1"))
        .map(({ path }) => path.split("/").at(-2)).join(" ");
    };
    assertEquals(await timedWith("{}"), "accepted run_time_error wrong_answer");
    assertEquals(await timedWith("{}", true), "accepted");
    assertEquals(
      await timedWith(
        "wrong_answer: {permitted: [AC, WA, TLE]}\nrejected: {sample: {permitted: [AC]}}",
      ),
      "accepted rejected run_time_error",
    );
  },
);
