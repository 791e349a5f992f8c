// The line that a failure is traced to.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { findCause } from "../../../cli/diagnosis/cause.ts";
import { dialectOf } from "../../../cli/diagnosis/languages/table.ts";
import type { Run } from "../../../cli/programs/run/run.ts";
import {
  exec,
  NO_GXX,
  NO_JAVA,
  NO_PYTHON,
  NO_RUST,
  systemTest,
} from "../../support.ts";
import {
  assertAccepted,
  judge,
  judgeSource,
  onSample,
  writeFiles,
} from "./support.ts";

/** The fault is on line 4, and `t` is 2. It prints `output`, if it gets there. */
const cpp = (header: string, fault: string, output = "0 0") =>
  `#include <cstdio>
#include <${header}>
int main() { int t; scanf("%d", &t);
  ${fault}
  puts("${output}"); }`;

const OVERFLOW = "volatile int x = t * 550000000; x = x + x;";

systemTest("A sanitized run names the user's line in C++", async (cwd) => {
  const row = await judgeSource(
    cwd,
    "my dir/mine.cpp",
    cpp("cstdio", OVERFLOW),
  );
  assertEquals(
    row.likelyCause,
    "my dir/mine.cpp:4: signed integer overflow: 1100000000 + 1100000000 does not fit in int",
  );
}, NO_GXX);

systemTest(
  "A fault in the user's header is traced to both files",
  async (cwd) => {
    writeFiles(cwd, {
      "half.h": "\nint half(int n, int by) { return n / by; }",
    });
    const source =
      '#include <stdio.h>\n#include "half.h"\nint main() { return half(7, getchar() - 50); }';
    const { verdict, likelyCause } = await judgeSource(cwd, "a.c", source);
    assertEquals([verdict, likelyCause], [
      "RE",
      "half.h:2: division by zero (reached from a.c:3)",
    ]);
  },
  NO_GXX,
);

systemTest(
  "With no finding or no sanitizers, the verdict stands alone",
  async (cwd) => {
    const plain = await judgeSource(cwd, "a.cpp", cpp("cstdio", "new int[t];"));
    assertEquals([plain.verdict, plain.likelyCause], ["WA", null]);
    writeFiles(cwd, {
      "cc":
        '#!/bin/sh\ncase "$*" in *sanitize*) echo no libasan >&2; exit 1;; esac\nexec g++ "$@"',
    });
    Deno.chmodSync(join(cwd, "cc"), 0o755);
    writeFiles(cwd, { "a.cpp": cpp("cstdio", OVERFLOW) });
    const bare = await exec(onSample(cwd, "a.cpp", "--compiler", "./cc"), {
      cwd,
    });
    assertMatch(bare.stdout, /WA: .*\nInput:[^]*could not look for a cause/);
    const { code, stderr } = await exec(
      onSample(cwd, "a.cpp", "--compiler", "./cc", "--sanitize"),
      { cwd },
    );
    assertEquals([code, stderr], [
      2,
      "This compiler cannot use the sanitizers: no libasan\n",
    ]);
  },
  NO_GXX,
);

systemTest(
  "--sanitize makes lucky undefined behaviour an RE, but not a leak or its own cost",
  async (cwd) => {
    await assertAccepted(
      judgeSource(cwd, "a.cpp", cpp("cstdio", OVERFLOW, "5 4")),
    );
    const { code, stdout } = await exec(onSample(cwd, "a.cpp", "--sanitize"), {
      cwd,
    });
    assertEquals(code, 1);
    assertStringIncludes(stdout, "limits are relaxed to 201 s and 4608 MB");
    assertMatch(
      stdout,
      /RE: .*\nLikely cause: a\.cpp:4: signed integer overflow/,
    );
    const leak = cpp(
      "cstdio",
      "for (int* volatile p; t--;) p = new int;",
      "5 4",
    );
    await assertAccepted(
      judgeSource(cwd, "a.cpp", leak, "--sanitize", "--memory-limit", "8"),
    );
    const slow = cpp(
      "unistd.h",
      "\n#ifdef __SANITIZE_ADDRESS__\nsleep(60);\n#endif",
      "5 4",
    );
    await assertAccepted(
      judgeSource(cwd, "a.cpp", slow, "--sanitize", "--time-limit", "0.3"),
    );
    const refused = await exec(onSample(cwd, "--sanitize", "--", "true"), {
      cwd,
    });
    assertEquals([refused.code, refused.stderr], [
      2,
      "--sanitize needs a C or C++ source file\n",
    ]);
  },
  NO_GXX,
);

const CRASHES: [string, string, RegExp, string | false][] = [
  [
    "a.py",
    "import json\ndef f():\n  json.loads('')\nf()",
    /^3: json.*Expecting value/,
    NO_PYTHON,
  ],
  [
    "thread.py",
    "import threading\ndef f():\n  [][0]\nthreading.Thread(target=f).start()",
    /^3: IndexError: list index out of range$/,
    NO_PYTHON,
  ],
  [
    "a.java",
    "public class Sol {\npublic static void main(String[] a) {\njava.util.List.of().get(1); } }",
    /^3: \w*IndexOutOfBoundsException/,
    NO_JAVA,
  ],
  [
    "a.rs",
    'fn main() {\nlet a = vec![0; std::env::args().count()];\nprintln!("{}", a[5]); }',
    /^3: index out of bounds: the len is 1/,
    NO_RUST,
  ],
  [
    "a.js",
    "\nconst f = () =>\n  BigInt('x');\nf();",
    /^3: SyntaxError: Cannot convert x/,
    false,
  ],
  ["thrown.js", "\n\nthrow 'oops';", /^3: oops$/, false],
  [
    "a.mjs",
    "import 'fs';\n\nnull.x;",
    /^3: TypeError: Cannot read properties of null/,
    false,
  ],
  [
    "a.ts",
    "type A = number;\n\n[][0].x;",
    /^3: TypeError: Cannot read properties of undefined/,
    false,
  ],
];

for (const [name, source, cause, lack] of CRASHES) {
  systemTest(`The crash of ${name} leads with the user's line`, async (cwd) => {
    const path = `my dir/${name}`;
    const { likelyCause } = await judgeSource(cwd, path, source);
    assertEquals(likelyCause?.slice(0, path.length + 1), `${path}:`);
    assertMatch(likelyCause.slice(path.length + 1), cause);
  }, lack);
}

systemTest("A command's trace is read too", async (cwd) => {
  writeFiles(cwd, { "a.py": "\n1 // 0" });
  const { likelyCause } = await judge(cwd, "--", "python3", "a.py");
  assertMatch(likelyCause, /^a\.py:2: ZeroDivisionError/);
}, NO_PYTHON);

systemTest(
  "The diagnosis of a leak stays near the memory limit",
  async (folder) => {
    const cwd = join(folder, "work");
    const log = join(folder, "megabytes");
    const leak = `#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>
    int main() { for (FILE* log = fopen("${log}", "w"); ftell(log) < 1000; fputc(1, log), fflush(log)) {
      char* volatile block = malloc(1 << 20); memset(block, 1, 1 << 20); } }`;
    const row = await judgeSource(cwd, "a.c", leak, "--memory-limit", "64");
    assertEquals([row.verdict, row.likelyCause], ["MLE", null]);
    assert(Deno.statSync(log).size < 64 + 512);
  },
  NO_GXX,
);

Deno.test("Frames that give only a file's name are read, as Apple's do", () => {
  const stderr =
    `libc++abi: terminating due to uncaught exception of type std::out_of_range: vector
==7==ERROR: AddressSanitizer: ABRT on unknown address 0x1
    #0 0x1a in std::__1::vector<int>::at[abi:ne180100](unsigned long) vector:1411
    #1 0x1b in helper() not_mine.cpp:3
    #2 0x1c in main mine.cpp:12`;
  const run = { stderr, crash: "exit code 1" } as Run;
  const program = { command: [], path: "src/mine.cpp" };
  const { text } = findCause(
    run,
    new Uint8Array(0),
    program,
    dialectOf(program),
  );
  assertEquals(
    text,
    "src/mine.cpp:12: a position is out of the bounds of this vector",
  );
});
