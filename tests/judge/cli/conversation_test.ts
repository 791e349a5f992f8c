// The verdict for each order in which a program and its interactor may end.
import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  exec,
  NO_GXX,
  NO_PS,
  NO_PYTHON,
  NOT_LINUX,
  systemTest,
} from "../../support.ts";
import { sh, writeFiles } from "./support.ts";
import {
  converse,
  DOUBLING,
  judgeWith,
  RIGHT,
  writeScript,
} from "./talking.ts";

const SPIN = "i=0; while test $i -lt 9999999; do i=$((i + 1)); done";
const LIMIT = ["--time-limit", "0.2"];

/** An interactor, a program, and what must come of them. */
const ENDINGS: Record<string, [string, string, RegExp, ...string[]]> = {
  "both end well": [DOUBLING, RIGHT, /^AC$/],
  "a rejection, and then a crash": [
    `read x; echo -1; sleep 0.3; echo no >&2; exit 1`,
    "echo 1; read x; exit 9",
    /^WA no$/,
  ],
  "a rejection, and then a loop": [DOUBLING, `echo 1; ${SPIN}`, /^WA got 1$/],
  "a crash, of which the interactor would complain": [
    DOUBLING,
    "read n; exit 9",
    /^RE exit code 9$/,
  ],
  "a crash after stdout is closed": [
    DOUBLING,
    "exec >&-; sleep 0.2; exit 9",
    /^RE exit code 9$/,
  ],
  "an end that comes too soon": [DOUBLING, "true", /^WA unexpected end$/],
  "an acceptance, and then a crash": [
    DOUBLING,
    `${RIGHT}; cat; exit 9`,
    /^RE exit code 9, though/,
  ],
  "an acceptance, and then a loop": [
    DOUBLING,
    `${RIGHT}; ${SPIN}`,
    /^TLE used over 0.2 s of CPU time, though the interactor accepts/,
    ...LIMIT,
  ],
  "an acceptance, and then endless slow talk": [
    DOUBLING,
    `${RIGHT}; for i in $(seq 99); do sleep 0.3; echo 1; done`,
    /^TLE did not end, though/,
    ...LIMIT,
  ],
  "a slow interactor": [`sleep 1.5; ${DOUBLING}`, RIGHT, /^AC$/, ...LIMIT],
  "a long conversation that still moves": [
    `for i in 1 2 3 4; do read x; echo 1; done; ${DOUBLING}`,
    `for i in 1 2 3 4; do sleep 0.4; echo 1; read x; done; ${RIGHT}`,
    /^AC$/,
    ...LIMIT,
  ],
  "both write far more than a pipe holds, before either reads": [
    `seq 300000; test "$(cksum)" = "$(seq 200000 | cksum)"`,
    `seq 200000; test "$(head -n 300000 | cksum)" = "$(seq 300000 | cksum)"`,
    /^AC$/,
  ],
  "each writes on after the other has gone": [
    `${DOUBLING}; exec <&-; sleep 0.1; seq 100000 && echo ok >&2`,
    `${RIGHT}; exec <&-; seq 100000 && echo 42`,
    /^AC$/,
  ],
  "the interactor hangs up, and waits for the program's end": [
    `${DOUBLING}; exec >&-; cat >/dev/null`,
    `${RIGHT}; cat`,
    /^AC$/,
  ],
};

for (
  const [name, [interactor, program, wanted, ...flags]] of Object.entries(
    ENDINGS,
  )
) {
  systemTest(`The verdict when there is ${name}`, async (cwd) => {
    assertMatch(await converse(cwd, interactor, program, ...flags), wanted);
  }, NOT_LINUX);
}

systemTest(
  "An interactor's own fault is no verdict, and leaves nothing running",
  async (cwd) => {
    const faults = {
      "read x; echo broken >&2; exit 3": /exit code 3\n {2}broken/,
      "read x; kill -SEGV $$": /killed by SIGSEGV/,
      "echo usage >&2; exit 1": /before the program has said anything[^]*usage/,
    };
    const mark = crypto.randomUUID();
    for (const [script, message] of Object.entries(faults)) {
      writeScript(cwd, "talk", script);
      const program = sh(`echo 1; sleep 99; : ${mark}`);
      const { code, stdout, stderr } = await judgeWith(cwd, "talk", ...program);
      assertEquals(code, 2);
      assertMatch(stdout, /^$|"outcome":"undecided"/);
      assertMatch(stderr, message);
    }
    assert(!(await exec(["ps", "-A", "-o", "args="])).stdout.includes(mark));
  },
  NO_PS,
);

const UNFLUSHED = {
  "a.c": [
    `#include <stdio.h>
int main() { int n; scanf("%d", &n); printf("%d\\n", 2 * n); scanf("%d", &n); }`,
    /call fflush\(stdout\)$/,
  ],
  "a.cpp": [
    `#include <iostream>
int main() {
  std::ios::sync_with_stdio(false); std::cin.tie(0);
  int n; std::cin >> n; std::cout << 2 * n << '\\n'; std::cin >> n;
}`,
    /cout << flush/,
  ],
  "a.py": [
    "import sys\nprint(2 * int(sys.stdin.readline()))\nsys.stdin.readline()",
    /sys.stdout.flush/,
  ],
} as const;

for (const [name, [source, advice]] of Object.entries(UNFLUSHED)) {
  systemTest(
    `A forgotten flush in ${name} is named, with the way to flush`,
    async (cwd) => {
      writeScript(cwd, "talk", DOUBLING);
      writeFiles(cwd, { [name]: source });
      const { stdout } = await judgeWith(cwd, "talk", name);
      const { verdict, likelyCause } = JSON.parse(stdout);
      assertEquals(verdict, "TLE");
      assertMatch(likelyCause, /^a forgotten flush/);
      assertMatch(likelyCause, advice);
    },
    NO_GXX,
    NO_PYTHON,
    NOT_LINUX,
  );
}

systemTest(
  "Any other deadlock gets what each side last wrote, and no word of flushing",
  async (cwd) => {
    writeScript(cwd, "talk", `read x; ${DOUBLING}`);
    writeFiles(cwd, { "a.py": "print('hello', flush=True)\ninput()\ninput()" });
    const { stdout, stderr } = await judgeWith(cwd, "talk", "a.py");
    assertEquals(
      JSON.parse(stdout).tests[0].message,
      'both sides wait: the interactor last wrote "21", and the program last wrote "hello"',
    );
    assert(!/flush|PyPy|loop/.test(stdout + stderr), stdout + stderr);
  },
  NO_PYTHON,
  NOT_LINUX,
);

systemTest("A crash in a conversation gets its line", async (cwd) => {
  writeScript(cwd, "talk", DOUBLING);
  writeFiles(cwd, {
    "a.c": `#include <stdio.h>
int main() { int n; scanf("%d", &n);
  printf("%d", 1000 / (n - 21)); }`,
  });
  const { likelyCause } = JSON.parse(
    (await judgeWith(cwd, "talk", "a.c")).stdout,
  );
  assertEquals(likelyCause, "a.c:3: division by zero");
}, NO_GXX);
