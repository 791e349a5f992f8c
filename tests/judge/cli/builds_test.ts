// What is said of a build that fails.
import { assert, assertMatch, assertRejects } from "@std/assert";
import { join } from "@std/path";
import { BUILD_LIMITS } from "../../../cli/programs/run/limits.ts";
import { runBuildStep } from "../../../cli/programs/build/steps.ts";
import { Runner } from "../../../cli/programs/run/runner.ts";
import { isFile } from "../../../cli/io/walk.ts";
import {
  encode,
  hasPermissions,
  NO_GXX,
  NO_PYTHON,
  NO_RUST,
  systemTest,
} from "../../support.ts";
import { assertAccepted, judge, refusalOf, writeFiles } from "./support.ts";

systemTest("A build that never ends is stopped", async (folder) => {
  const runner = new Runner(folder);
  const limits = { ...BUILD_LIMITS, seconds: 0.2 };
  await assertRejects(
    () => runBuildStep(runner, "a.c", ["sh", "-c", "sleep 600; :"], limits),
    Error,
    "Building a.c passed its time limit: a build gets 0.2 s",
  );
  await runner.close();
});

systemTest("Only the first error is shown, at the user's line", async (cwd) => {
  const cases = {
    "#include <iostream>\nstruct P {} p;\nint main() { std::cout << p; x; }":
      /^a.cpp:3:\d+: error: no match[^]*\.\.\. and \d{3} more lines, with \d more errors?\n/,
    "#include <set>\nstruct P {};\nint main() { std::set<P> s = {{}, {}}; }":
      /^a.cpp:3:\d+: +required from here\n.*error: no match for .operator<./,
    "int f();\nint main() { return f(); }": /undefined reference to .f\(\)/,
  };
  for (const [source, error] of Object.entries(cases)) {
    writeFiles(cwd, { "a.cpp": source });
    const refusal = await refusalOf(cwd, "a.cpp");
    assertMatch(refusal, error);
    assert(refusal.split("\n").length < 12, refusal);
  }
}, NO_GXX);

systemTest(
  "A missing header or crate gets advice, and a slip does not",
  async (cwd) => {
    writeFiles(cwd, {
      "a.cpp": "#include <bits/stdc++.h>",
      "crate.rs": "use proconio::input;\nfn main() { input! { n: usize } }",
      "slip.rs": "fn main() { io::stdin(); }",
    });
    assertMatch(
      await refusalOf(cwd, "a.cpp", "--compiler", "g++ -nostdinc++"),
      /include the standard headers by name/,
    );
    assertMatch(await refusalOf(cwd, "crate.rs"), /build with cargo/);
    assert(!/cargo/.test(await refusalOf(cwd, "slip.rs")));
  },
  NO_GXX,
  NO_RUST,
);

systemTest(
  "A source that is not UTF-8 works, or its encoding is named",
  async (cwd) => {
    const sources = {
      "a.c": '#include <stdio.h>\nint main() { puts("5 4"); }\n// ',
      "a.py": "print(5, 4)\n\n# ",
      "a.rs": 'fn main() { println!("5 4"); }\n\n// ',
    };
    for (const [name, source] of Object.entries(sources)) {
      const path = join(cwd, name);
      const wide = [...encode(source)].flatMap((byte) => [byte, 0]);
      Deno.writeFileSync(path, Uint8Array.of(0xff, 0xfe, ...wide));
      assertMatch(await refusalOf(cwd, name), /^.* it is UTF-16. Save .*\n$/);
      Deno.writeFileSync(path, Uint8Array.of(...encode(source), 0xe9, 0x0a));
      if (name === "a.c") await assertAccepted(judge(cwd, name));
      else {assertMatch(
          await refusalOf(cwd, name),
          /Line 3 is not UTF-8, but a legacy/,
        );}
    }
  },
  NO_GXX,
  NO_PYTHON,
  NO_RUST,
);

systemTest("A source that needs Windows gets one line", async (cwd) => {
  writeFiles(cwd, {
    "a.cpp": "#include <Windows.h>",
    "b.cpp":
      "#include <sys/timeb.h>\nint main() { struct _timeb t; _ftime(&t); }",
  });
  assertMatch(await refusalOf(cwd, "a.cpp"), /^a.cpp:1: .*needs Windows.*\n$/);
  assertMatch(await refusalOf(cwd, "b.cpp"), /^b.cpp:2: .*needs Windows.*\n$/);
}, NO_GXX);

systemTest("An old rustc leaves nothing in the user's folder", async (cwd) => {
  writeFiles(cwd, { "a.rs": 'fn main() { println!("5 4"); }' });
  // `exec` compares the folder. Debian 12 has 1.63, which takes "-" for a name.
  await assertAccepted(judge(cwd, "a.rs", "--compiler", "/usr/bin/rustc"));
}, !(hasPermissions && isFile("/usr/bin/rustc")) && "needs the system's rustc");
