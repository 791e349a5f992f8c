// Builds are kept between commands, and a kept build is never stale.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { entriesIn, isFile, walk } from "../../../cli/io/walk.ts";
import { Cache } from "../../../cli/programs/build/cache/cache.ts";
import { Store } from "../../../cli/programs/build/cache/store.ts";
import { Cores } from "../../../cli/programs/run/cores.ts";
import {
  cli,
  exec,
  NO_CLANG,
  NO_GXX,
  NO_JAVA,
  NO_RUST,
  NOT_X64_LINUX,
  succeed,
  systemTest,
} from "../../support.ts";
import { workIn } from "./doubling.ts";
import { pause, waitFor, writeFiles } from "./support.ts";

/** A user's folder with a cache of its own. */
function setUp(folder: string, compiler: string) {
  const cwd = join(folder, "w");
  const cache = join(folder, "cache");
  writeFiles(cwd, { "1.in": "", "1.ans": "none" });
  /** An entry's date is that of its last use. */
  const uses = () =>
    entriesIn(join(cache, "upsolve")).map(({ name }) => {
      const entry = join(cache, "upsolve", name);
      const { birthtime } = Deno.statSync(entry);
      const isBuild = !isFile(join(entry, "bits/stdc++.h"));
      return {
        id: `${name} ${+birthtime!}`,
        isBuild,
        date: +Deno.statSync(entry).mtime!,
      };
    });
  /** What the program printed, what was taken from the cache, and all that we said. */
  async function judge(program: string, flags = "", env = {}) {
    const before = new Map(uses().map(({ id, date }) => [id, date]));
    const command = cli(
      ...["judge", program, "--tests", "1.in", "--time-limit", "20"],
      ...["--compiler", `${compiler} ${flags}`],
    );
    const { stdout, stderr } = await exec(command, {
      cwd,
      env: { XDG_CACHE_HOME: cache, ...env },
    });
    const used = uses().filter(({ id, date }) => date > before.get(id)!);
    const printed = stdout.match(/Actual:\n +(.*)/)?.[1] ?? stdout + stderr;
    const isBuilt = !used.some(({ isBuild }) => isBuild);
    return { printed, isBuilt, stdout };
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
    // A kept build has its warnings, under the name that the file has now.
    writeFiles(cwd, { "w.c": print("1.5") });
    await judge("w.c");
    assertMatch((await judge("w.c")).stdout, /w.c:2: the format wants int/);
    Deno.renameSync(join(cwd, "w.c"), join(cwd, "x.c"));
    assertMatch((await judge("x.c")).stdout, /x.c:2: the format wants int/);
  },
  NO_GXX,
);

const PRINTS_VALUE = '#include <stdio.h>\nint main() { printf("%d", VALUE); }';
const LINKED = `int value(void);\n#define VALUE value()\n${PRINTS_VALUE}`;
const OBJECT =
  "echo 'int value(void) { return 1; }' | sed s/1/$1/ | gcc -c -xc - -o lib.o";

/** A compiler, a source, and a script that makes the program print $1. */
const HIDDEN_INPUTS: Record<string, [string, string, string]> = {
  "text that the quick expansion drops": [
    "gcc",
    PRINTS_VALUE,
    `{ printf "#if 0\\nit's\\n#endif\\nenum { VALUE = $1 };\\n#if 0\\nit's\\n#endif\\n"; tail -n 2 a.c; } >b; mv b a.c`,
  ],
  "a header behind a pragma": [
    "gcc",
    `#pragma GCC target("sse4.2")\n#ifdef __SSE4_2__\n#include "v.h"\n#endif\n${PRINTS_VALUE}`,
    'echo "#define VALUE $1" >v.h',
  ],
  "a header that is asked for behind a pragma": [
    "gcc",
    `#pragma GCC target("sse4.2")\n#if defined __SSE4_2__ && __has_include("two.h")
#define VALUE 2\n#else\n#define VALUE 1\n#endif\n${PRINTS_VALUE}`,
    "test $1 = 1 || touch two.h",
  ],
  "an object among the tool's words": ["gcc lib.o", LINKED, OBJECT],
  "an object among the flags": ["gcc -O1 lib.o", LINKED, OBJECT],
  "an object that a script links": [
    "./gcc",
    LINKED,
    `${OBJECT}; printf '#!/bin/sh\\nexec gcc "$@" lib.o' >gcc; chmod +x gcc`,
  ],
  "the user's precompiled header": [
    "gcc",
    `#include "v.h"\n${PRINTS_VALUE}`,
    `echo "#define VALUE $1" >v.h; test $1 = 1 || gcc -O2 -std=gnu17 -DONLINE_JUDGE v.h
    echo "#define VALUE 1" >v.h`,
  ],
  "a file that the assembler reads": [
    "gcc",
    `#include "v.h"\nextern char v;\n#define VALUE v - '0'\n${PRINTS_VALUE}`,
    String
      .raw`printf %s 'asm(".data\nv: .inc" "bin \"v\"\n.text");' >v.h; echo $1 >v`,
  ],
};

for (
  const [name, [compiler, source, script]] of Object.entries(HIDDEN_INPUTS)
) {
  systemTest(
    `An edit is not missed in ${name}`,
    async (folder) => {
      const { cwd, judge } = setUp(folder, compiler);
      writeFiles(cwd, { "a.c": source });
      for (const value of "12") {
        await succeed(["sh", "-c", script, "sh", value], { cwd });
        writeFiles(cwd, { "1.ans": value });
        assertMatch((await judge("a.c")).printed, /Accepted/);
      }
    },
    NO_GXX,
    name.includes("pragma") && NOT_X64_LINUX,
  );
}

systemTest(
  "A build is not kept if a file is saved meanwhile",
  async (folder) => {
    const file = join(folder, "a.c");
    const cache = new Cache("/no/such/folder");
    let builds = 0;
    const keep = async (savedMeanwhile: string) => {
      writeFiles(folder, { "a.c": "first" });
      const foresee = () => Promise.resolve({ files: [file], facts: [] });
      await cache.keep(
        ["gcc"],
        Deno.makeTempDirSync({ dir: folder }),
        foresee,
        () => {
          writeFiles(folder, { "a.c": savedMeanwhile });
          return Promise.resolve({ note: `${++builds}`, isAsForeseen: true });
        },
      );
      await cache.finish();
      return builds;
    };
    assertEquals([
      await keep("other"),
      await keep("first"),
      await keep("first"),
    ], [1, 2, 2]);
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
    const isUsed = async (head: string, mode: string) => {
      writeFiles(cwd, {
        "1.ans": mode,
        "a.cpp":
          `${head}\n#include <bits/stdc++.h>\n#include <bits/stdc++.h>\nint main() { printf("%d", MODE); }`,
      });
      const start = Date.now();
      assertMatch((await judge("a.cpp", "-isystem lib")).stdout, /Accepted/);
      return [...walk(cache, 9)].some((name) =>
        name.endsWith(".gch") &&
        +Deno.statSync(join(cache, name, "../..")).mtime! >= start
      );
    };
    assertEquals(await isUsed("// first", "1"), false);
    // It is made once the second command has ended.
    await isUsed("// second", "1");
    await waitFor(() =>
      [...walk(cache, 9)].some((name) => /^[\da-f]+\/.*gch$/.test(name))
    );
    assertEquals(await isUsed("/* third */", "1"), true);
    assert(!(await judge("a.cpp", "-isystem lib")).isBuilt);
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
