// Builds are kept between commands, and a kept build is never stale.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { entriesIn, walk } from "../../cli/io/walk.ts";
import { Store } from "../../cli/programs/cache/store.ts";
import { Cores } from "../../cli/programs/cores.ts";
import {
  cli,
  exec,
  NO_CLANG,
  NO_GXX,
  NO_JAVA,
  NO_RUST,
  systemTest,
} from "../support.ts";
import { workIn } from "./doubling.ts";
import { pause, writeFiles } from "./support.ts";

/** A user's folder with a cache of its own, and a compiler that logs its builds. */
function setUp(folder: string, compiler: string) {
  const cwd = join(folder, "w");
  const log = join(folder, "log");
  const cache = join(folder, "cache");
  workIn(folder, { cc: `echo "$*" >>'${log}'; exec ${compiler} "$@"` });
  writeFiles(cwd, { "1.in": "", "1.ans": "none" });
  /** What the program printed, whether it was built, and all that we said. */
  async function judge(program: string, flags = "", env = {}) {
    Deno.writeTextFileSync(log, "");
    const command = cli(
      "judge",
      program,
      "--tests",
      "1.in",
      "--time-limit",
      "20",
      "--compiler",
      `${folder}/cc ${flags}`,
    );
    const { stdout, stderr } = await exec(command, {
      cwd,
      env: { XDG_CACHE_HOME: cache, ...env },
    });
    const calls = Deno.readTextFileSync(log);
    const printed = stdout.match(/Actual:\n +(.*)/)?.[1] ?? stdout + stderr;
    return { printed, isBuilt: / -[od] /.test(calls), calls, stdout };
  }
  async function expect(
    printed: string,
    isBuilt: boolean,
    ...args: Parameters<typeof judge>
  ) {
    const result = await judge(...args);
    assertEquals(
      [result.printed, result.isBuilt],
      [printed, isBuilt],
      result.calls,
    );
  }
  /** Keeps the size and the date, which therefore tell nothing. */
  function edit(name: string, from: string, to: string) {
    const path = join(cwd, name);
    const { mtime } = Deno.statSync(path);
    Deno.writeTextFileSync(path, Deno.readTextFileSync(path).replace(from, to));
    Deno.utimeSync(path, mtime!, mtime!);
  }
  return { cwd, cache: join(cache, "upsolve"), judge, expect, edit };
}

const SOURCE = `#include <stdio.h>
#include <value.h>
int main() {
#if __has_include("flag.h")
  printf("flag");
#endif
  printf("%d", 10 + VALUE);
}`;

for (
  const [compiler, lack] of [["gcc", NO_GXX], ["clang", NO_CLANG]] as const
) {
  systemTest(
    `With ${compiler}, a build is kept until what it reads changes`,
    async (folder) => {
      const { cwd, expect, edit } = setUp(folder, compiler);
      writeFiles(cwd, {
        "a.c": SOURCE,
        "value.h": "#define VALUE 1",
        "b/value.h": "#define VALUE 3",
      });
      await expect("11", true, "a.c");
      await expect("11", false, "a.c");
      edit("a.c", "10", "20");
      await expect("21", true, "a.c");
      edit("value.h", "1", "2");
      await expect("22", true, "a.c");
      await expect("23", true, "a.c", "", { CPATH: "b" });
      await expect("22", true, "a.c", "-I c");
      writeFiles(cwd, { "c/value.h": "#define VALUE 4" });
      await expect("24", true, "a.c", "-I c");
      writeFiles(cwd, { "flag.h": "" });
      await expect("flag22", true, "a.c");
      edit("../cc", "exec", "true; exec");
      await expect("flag22", true, "a.c");
    },
    lack,
  );
}

systemTest(
  "What may differ from build to build is not kept",
  async (folder) => {
    const { cwd, judge, expect } = setUp(folder, "gcc");
    const print = (value: string) =>
      `#include <stdio.h>\nint main() { printf("%d", ${value}); }`;
    writeFiles(cwd, { "time.c": print("!__TIME__[0]"), "a.c": print("1") });
    for (const _ of "12") await expect("0", true, "time.c");
    for (const _ of "12") await expect("1", true, "a.c", "-L. -Wl,-z,now");
    // The source is saved between our look at it and the compiler's.
    const { cwd: other, ...second } = setUp(join(folder, "second"), "gcc");
    const saved = join(folder, "saved.h");
    writeFiles(other, { "a.c": `#include "${saved}"\n${print("VALUE")}` });
    writeFiles(folder, { "saved.h": "#define VALUE 1", "armed": "" });
    second.edit(
      "../cc",
      "exec",
      `case $* in *" -o "*) rm '${folder}/armed' 2>&- && echo '#define VALUE 2' >'${saved}'; esac; exec`,
    );
    assertEquals((await second.judge("a.c")).printed, "2");
    writeFiles(folder, { "saved.h": "#define VALUE 1" });
    assertEquals((await second.judge("a.c")).printed, "1");
    // A kept build has its warnings, under the name that the file has now.
    writeFiles(cwd, { "w.c": print("1.5") });
    await judge("w.c");
    assertMatch((await judge("w.c")).stdout, /w.c:2: the format wants int/);
    Deno.renameSync(join(cwd, "w.c"), join(cwd, "x.c"));
    assertMatch((await judge("x.c")).stdout, /x.c:2: the format wants int/);
  },
  NO_GXX,
);

systemTest(
  "A damaged cache, or none, gives the same verdict",
  async (folder) => {
    const { cwd, cache, judge, expect } = setUp(folder, "gcc");
    writeFiles(cwd, {
      "a.c": '#include <stdio.h>\nint main() { puts("fine"); }',
    });
    const both = await Promise.all([judge("a.c"), judge("a.c")]);
    assertEquals(both.map(({ printed }) => printed), ["fine", "fine"]);
    assertEquals(Deno.statSync(cache).mode! & 0o777, 0o700);
    const harms = [
      (path: string) =>
        Deno.writeFileSync(
          path,
          Deno.readFileSync(path).map((byte) => byte === 0x66 ? 0x77 : byte),
        ),
      (path: string) => Deno.chmodSync(path, 0o600),
      (path: string) => Deno.removeSync(path),
    ];
    for (const harm of harms) {
      for (const name of [...walk(cache, 9)]) {
        if (name.endsWith("/program")) {
          harm(join(cache, name));
        }
      }
      await expect("fine", true, "a.c");
    }
    await expect("fine", false, "a.c");
    Deno.chmodSync(cache, 0o777);
    await expect("fine", true, "a.c");
    await expect("fine", true, "a.c", "", { XDG_CACHE_HOME: join(cwd, "a.c") });
  },
  NO_GXX,
);

systemTest(
  "The precompiled header is used only where it changes nothing",
  async (folder) => {
    const { cwd, cache, judge, edit } = setUp(folder, "g++");
    // A stand-in for the library's header, which is quick to precompile.
    const all = "lib/bits/stdc++.h";
    writeFiles(cwd, {
      [all]: `#pragma once
        #include <cstdio>
        #ifdef _GLIBCXX_DEBUG
        const int MODE = -1;
        #else
        const int MODE = 1;
        #endif`,
    });
    // It is accepted, so that no sanitized build is made.
    const isUsed = async (start: string, mode: string) => {
      writeFiles(cwd, {
        "1.ans": mode,
        "a.cpp":
          `${start}\n#include <bits/stdc++.h>\n#include <bits/stdc++.h>\nint main() { printf("%d", MODE); }`,
      });
      const { stdout, calls } = await judge("a.cpp", "-isystem lib");
      assertMatch(stdout, /Accepted/);
      return calls.includes(cache);
    };
    assertEquals(await isUsed("// first", "1"), false);
    assertEquals(await isUsed("/* second */", "1"), true);
    const debug = "/* a */\n#define _GLIBCXX_DEBUG\n/* b */";
    assertEquals(await isUsed(debug, "-1"), false);
    edit(all, "= 1", "= 2");
    assertEquals(await isUsed("// changed", "2"), false);
    edit(all, "= 2", "= 1");
    const header = [...walk(cache, 9)].find((name) => name.endsWith(".gch"))!;
    Deno.truncateSync(join(cache, header), 1e5);
    await isUsed("// damaged", "1");
    assert(![...walk(cache, 9)].includes(header));
  },
  NO_GXX,
);

systemTest(
  "Rust and Java are kept, with the files beside them",
  async (folder) => {
    const rust = setUp(join(folder, "rust"), "rustc");
    writeFiles(rust.cwd, {
      "a b.rs": 'mod v;\nfn main() { println!("{}", v::V); }',
      "v.rs": "pub const V: i32 = 1;",
    });
    const java = setUp(join(folder, "java"), "javac");
    writeFiles(java.cwd, {
      "Main.java":
        "class Main { public static void main(String[] a) { System.out.println(V.V); } }",
      "V.java": "class V { static final int V = 1; }",
    });
    for (
      const [{ expect, edit }, main, other] of [[rust, "a b.rs", "v.rs"], [
        java,
        "Main.java",
        "V.java",
      ]] as const
    ) {
      await expect("1", true, main);
      await expect("1", false, main);
      edit(other, "= 1", "= 2");
      await expect("2", true, main);
    }
  },
  NO_RUST,
  NO_JAVA,
);

systemTest("The cache drops what was least recently used", async (folder) => {
  writeFiles(folder, { "build/program": "x".repeat(1000), "cache/mine": "" });
  const store = new Store(join(folder, "cache"), 2500);
  const [a, b, c] = [..."abc"].map((digit) => digit.repeat(64));
  for (const key of [a, b, a, c]) {
    if (await store.check(key) === undefined) {
      await store.put(key, join(folder, "build"));
    }
    await pause(20);
  }
  assertEquals(entriesIn(store.folder).map(({ name }) => name).sort(), [
    a,
    c,
    "mine",
  ]);
});

systemTest(
  "A helper's global does not reach the static library",
  async (cwd) => {
    const run = workIn(cwd, {}, {
      "1.in": "5",
      "a.cpp":
        "#include <iostream>\nint read, write;\nint main() { std::ios::sync_with_stdio(false); std::cin >> read; std::cout << 2 * read; }",
    });
    await run("judge right --tests 1.in --reference a.cpp", 0);
  },
  NO_GXX,
);

Deno.test("A run that must be alone is, and the others know of their company", async () => {
  const cores = new Cores();
  const runs = [false, false, true, false].map((isAlone) =>
    cores.use(isAlone, () => pause(1))
  );
  assertEquals((await Promise.all(runs)).map(({ hadCompany }) => hadCompany), [
    true,
    true,
    false,
    false,
  ]);
});
