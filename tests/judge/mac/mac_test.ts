// An imitation of a Mac: BSD's time, clang with libc++, no /proc, no prlimit, and
// a stack of 64 MB at most. No real Mac has run these.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { Silence } from "../../../cli/programs/talk/silence.ts";
import { PERMISSIONS } from "../../../tools/run.ts";
import {
  exec,
  NO_CLANG,
  NO_PYTHON,
  NOT_LINUX,
  ROOT,
  succeed,
  systemTest,
} from "../../support.ts";
import { writeFiles } from "../cli/support.ts";
import { writeScript } from "../cli/talking.ts";

const HERE = join(ROOT, "tests/judge/mac");

/** Returns what runs a command there. `compiler` is the script for g++. */
async function macIn(
  cwd: string,
  compiler = 'exec clang++ -stdlib=libc++ "$@"',
) {
  const bin = join(cwd, ".bin");
  for (const name of ["prlimit", "gtime"]) writeScript(bin, name, "exit 127");
  writeScript(bin, "g++", compiler);
  await succeed(["clang", join(HERE, "time.c"), "-o", join(bin, "time")]);
  const start = 'ulimit -s 65520; PATH=$0:$PATH; exec "$@"';
  const main = [Deno.execPath(), "run", ...PERMISSIONS, join(HERE, "main.ts")];
  return async (line: string, expected: number) => {
    const { code, stdout, stderr } = await exec(
      ["bash", "-c", start, bin, ...main, ...line.split(" ")],
      { cwd },
    );
    assertEquals(code, expected, stdout + stderr);
    return stdout + stderr;
  };
}

const DEEP = {
  "1.in": "1000000",
  "1.ans": "0",
  "deep.cpp": `#include <stdio.h>
int depth(int n) { volatile char frame[100] = {}; return n ? depth(n - 1) + frame[n % 9] : 0; }
int main() { int n; scanf("%d", &n); printf("%d", depth(n)); }`,
};

systemTest(
  "On a Mac, a stack overflow is undecided, and no other crash is",
  async (cwd) => {
    writeFiles(cwd, {
      ...DEEP,
      "null.cpp": "int main() { int *volatile none = 0; return *none; }",
    });
    const run = await macIn(cwd);
    assertMatch(
      await run("judge deep.cpp", 2),
      /\nUndecided: .* caps at 64 MB of the 256 MB/,
    );
    assertMatch(await run("judge null.cpp", 1), /RE: killed by SIGSEGV/);
  },
  NOT_LINUX,
  NO_CLANG,
);

systemTest(
  "On a Mac, a linker that can lifts the cap on the stack",
  async (cwd) => {
    writeFiles(cwd, DEEP);
    // It notes the flag, which the real linker here would refuse.
    const run = await macIn(
      cwd,
      `for word; do
    shift
    case $word in -Wl,-stack_size,*) echo "$word" >>'${cwd}.flags' ;; *) set -- "$@" "$word" ;; esac
  done; exec clang++ -stdlib=libc++ "$@"`,
    );
    // The stack is no larger for that, but it is no longer the system that caps it.
    await run("judge deep.cpp", 1);
    assertMatch(
      Deno.readTextFileSync(`${cwd}.flags`),
      /^(-Wl,-stack_size,0x10000000\n){2,}$/,
    );
    Deno.removeSync(`${cwd}.flags`);
  },
  NOT_LINUX,
  NO_CLANG,
);

systemTest(
  "On a Mac, time -l measures memory, and a slow first launch is excused",
  async (cwd) => {
    writeFiles(cwd, {
      "1.in": "1",
      "1.ans": "1",
      "large.cpp": `#include <stdio.h>
volatile char all[33 << 20];
int main() { for (int i = 0; i < 33 << 20; i += 999) all[i] = 1; fputs("said", stderr); puts("1"); }`,
    });
    writeScript(
      cwd,
      "late",
      `test -e '${cwd}.ran' || { : >'${cwd}.ran'; sleep 1; }; echo 1`,
    );
    const run = await macIn(cwd);
    assertMatch(
      await run("judge large.cpp --memory-limit 16", 1),
      /MLE[^]*stderr:\n {2}said\n/,
    );
    await run("judge late --time-limit .5", 0);
    Deno.removeSync(`${cwd}.ran`);
  },
  NOT_LINUX,
  NO_CLANG,
);

systemTest(
  "On a Mac, a helper's missing header is not a matter of --compiler",
  async (cwd) => {
    writeFiles(cwd, {
      "a.py": "print(1)",
      "1.in": "1",
      "brute.cpp": "#include <bits/stdc++.h>",
    });
    const said = await (await macIn(cwd))("judge a.py", 2);
    assertMatch(said, /include the standard headers by name/);
    assert(!said.includes("--compiler"), said);
  },
  NOT_LINUX,
  NO_CLANG,
  NO_PYTHON,
);

Deno.test("Where we cannot see a deadlock, only the first is waited out", () => {
  const history = { hasDeadlocked: false, longestSeconds: 0 };
  /** How many looks it takes to give up, or `most`. */
  const looksOf = (most: number) => {
    const silence = new Silence({ interactor: 30, program: 3 }, history);
    let looks = 1;
    const asleep = { interactor: "unknown", program: "unknown" } as const;
    while (looks < most && !silence.add(asleep)) looks++;
    silence.reset();
    return looks;
  };
  // One reply takes a second, so later silences get twice that.
  assertEquals(looksOf(21), 21);
  assert(looksOf(999) >= 200);
  const later = looksOf(999);
  assert(later > 40 && later < 50, `${later}`);
});
