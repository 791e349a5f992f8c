// Each row of the language table, with the real tool.
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import {
  exec,
  hasPermissions,
  NO_GXX,
  NO_JAVA,
  NO_PYPY,
  NO_PYTHON,
  NO_RUST,
  succeed,
  systemTest,
} from "../../support.ts";
import {
  assertAccepted,
  judge,
  judgeSource,
  listing,
  onSample,
  refusalOf,
  writeFiles,
} from "./support.ts";

const SCRIPT =
  "const down = (n) => n ? 1 + down(n - 1) : 0; console.log(down(1e6) - 999995, 4);";
const C = `#include <stdio.h>
  int down(int n) { volatile char frame[200] = {1}; return n ? down(n - 1) + frame[0] : 0; }
  int main() { printf("%d 4", down(500000) - 499995); }`;

const DEEP: [string, string, string | false][] = [
  [".cpp", C, NO_GXX],
  [".c", C, NO_GXX],
  [
    ".rs",
    `fn down(n: i32) -> i32 { let frame = [1u8; 200];
      if n == 0 { 0 } else { down(n - 1) + unsafe { std::ptr::read_volatile(&frame) }[0] as i32 } }
    fn main() { println!("{} 4", down(200000) - 199995); }`,
    NO_RUST,
  ],
  [
    ".java",
    `public class Deep { static int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); }
    public static void main(String[] a) { System.out.println(down(1000000) - 999995 + " 4"); } }`,
    NO_JAVA,
  ],
  [
    ".py",
    "import sys\nsys.setrecursionlimit(10**6)\ndown = lambda n: n and 1 + down(n - 1)\nprint(down(10**5) - 99995, 4)",
    NO_PYTHON,
  ],
  [".js", `require("fs"); ${SCRIPT}`, false],
  [" deno.js", `Deno.stdin; ${SCRIPT}`, false],
  [".ts", SCRIPT.replace("(n)", "(n: number): number"), false],
];

async function assertDoesNotCompile(cwd: string, name: string, source: string) {
  writeFiles(cwd, { [name]: source });
  const { code, stdout, stderr } = await exec(onSample(cwd, name), { cwd });
  assertEquals([code, stdout], [2, ""], name);
  assertMatch(stderr, /error[^]*does not compile\n$/i);
  assert(!/check\.[cm]js|\\x09/.test(stderr), stderr);
}

for (const [ending, source, lack] of DEEP) {
  systemTest(
    `A ${ending.trim()} file recurses deeply under an awkward name, or shows its errors`,
    async (cwd) => {
      const name = `./-it's "my" $(touch hacked) #1${ending}`;
      await assertAccepted(judgeSource(cwd, name, source));
      assertEquals(listing(cwd), [name.slice(2), "sample.in"]);
      await assertDoesNotCompile(
        cwd,
        `bad${ending}`,
        "int main( { Deno.x\n".replace(
          "Deno.x",
          ending.includes("deno") ? "$&" : "",
        ),
      );
    },
    lack,
  );
}

systemTest(
  "C and C++ get GNU's extensions, libm and headers beside them",
  async (cwd) => {
    writeFiles(cwd, {
      "src/four.h": "#include <kit/all>",
      "src/kit/all": "#define FOUR 4",
      "src/numeric": "a compiled program",
    });
    await assertAccepted(
      judgeSource(
        cwd,
        "src/a.cpp",
        `#include <cstdio>\n#include <numeric>\n#include "four.h"
    int main() { __int128 a = 10; typeof(a) b = 15; printf("%d %d", int(std::gcd(a, b)), FOUR); }`,
      ),
    );
    await assertAccepted(
      judgeSource(
        cwd,
        "src/a.c",
        `#include <stdio.h>\n#include <math.h>\n#include "four.h"
    int main() { volatile double class = 125; printf("%.0f %d", cbrt(class), FOUR); }`,
      ),
    );
  },
  NO_GXX,
);

systemTest(
  "Any executable file runs, and other files are refused",
  async (cwd) => {
    writeFiles(cwd, {
      "a.c": C,
      "run": "#!/bin/sh\necho 5 4 $(ls)",
      "notes.txt": "",
    });
    await succeed(["gcc", "a.c"], { cwd });
    Deno.chmodSync(join(cwd, "run"), 0o755);
    for (const name of ["./a.out", "a.out", "run"]) {
      await assertAccepted(
        judge(cwd, name),
      );
    }
    const { code, stderr } = await exec(onSample(cwd, "notes.txt"), { cwd });
    assertEquals(code, 2);
    assertStringIncludes(
      stderr,
      "notes.txt is not executable, and does not end in .cpp, .c, .rs, .java",
    );
  },
  NO_GXX,
);

systemTest(
  "Java finds its main class, whatever the file and its comments say",
  async (cwd) => {
    const main =
      'public static void main(String... a) { System.out.println(Five.VALUE + " 4"); }';
    writeFiles(cwd, { "Five.java": "class Five { static int VALUE = 5; }" });
    const sources = [
      `\ufeff/*\npublic class Old {} é\n*/\n  public final class Solution { ${main} }`,
      `class First {}\nclass Second { ${main} }`,
      `package a.b;\npublic class Outer { static class Five { static int VALUE = 5; }\n static class Inner { ${main} } }`,
    ];
    for (const source of sources) {
      await assertAccepted(
        judgeSource(cwd, "Main.java", source),
        source,
      );
    }
    assertEquals(listing(cwd), ["Five.java", "Main.java", "sample.in"]);
  },
  NO_JAVA,
);

systemTest(
  "Java finds a helper beside it, past old class files and in a package",
  async (cwd) => {
    const main =
      'class Main { public static void main(String[] a) { System.out.println(Five.VALUE + " 4"); } }';
    const five = (value: number) =>
      `class Five { static int VALUE = ${value}; }`;
    writeFiles(cwd, { "Main.java": main, "Five.java": five(6) });
    await succeed(["javac", "Main.java"], { cwd });
    writeFiles(cwd, {
      "Five.java": five(5),
      "any/Five.java": `package a.b;\n${five(5)}`,
    });
    Deno.utimeSync(join(cwd, "Five.java"), 1, 1);
    await assertAccepted(judge(cwd, "Main.java"));
    await assertAccepted(
      judgeSource(cwd, "any/Main.java", `package a.b;\n${main}`),
    );
  },
  NO_JAVA,
);

systemTest("The user's JVM flags win over ours", async (cwd) => {
  const cases: [string, string][] = [
    ["-Xmx64m", "mb <= 64"],
    ["-Xms1100m -XX:+UseG1GC", "mb >= 1100"],
  ];
  for (const [flags, holds] of cases) {
    const source = `class A { public static void main(String[] a) {
      long mb = Runtime.getRuntime().maxMemory() >> 20;
      System.out.println(${holds} ? "5 4" : mb); } }`;
    await assertAccepted(
      judgeSource(cwd, "A.java", source, "--compiler", `javac ${flags}`),
      flags,
    );
  }
}, NO_JAVA);

const JAVAC_25 = hasPermissions &&
  (await exec(["sh", "-c", "ls -d /usr/lib/jvm/*-2[5-9]-*/bin/javac"])).stdout
    .split("\n")[0];

systemTest(
  "On Java 25, main may be a plain method of any class",
  async (cwd) => {
    const source =
      'class First { String s = "main"; }\nclass Sol { void main() { IO.println("5 4"); } }';
    await assertAccepted(
      judgeSource(cwd, "a.java", source, "--compiler", `${JAVAC_25}`),
    );
  },
  !JAVAC_25 && "needs JDK 25",
);

systemTest("Java's heap fits the memory limit", async (cwd) => {
  const verdictOf = async (body: string) => {
    const source =
      `class A { static Object kept; public static void main(String[] a) { ${body} System.out.println("5 4"); } }`;
    return (await judgeSource(cwd, "A.java", source, "--memory-limit", "160"))
      .verdict;
  };
  assertEquals(
    await verdictOf(
      "for (int i = 0; i < 1000; i++) kept = new byte[1 << 20]; kept = new byte[75 << 20];",
    ),
    "AC",
  );
  assertEquals(await verdictOf("kept = new byte[200 << 20];"), "MLE");
}, NO_JAVA);

systemTest("Both module styles work under any package.json", async (cwd) => {
  const required =
    'require("fs"); if (require.main === module) console.log(require("./five.cjs"), 4);';
  const imported =
    'import fs from "fs"; import five from "./five.mjs"; await 0; console.log(five, fs && 4);';
  const programs = {
    "required.js": required.replace("five.cjs", "required-five"),
    "required.cjs": required,
    "required.ts": required,
    "equals.ts": 'import fs = require("fs"); console.log(5, fs && 4);',
    "imported.js": imported.replace("five.mjs", "imported-five.js"),
    "imported.mjs": imported,
    "imported.ts": imported,
  };
  for (const type of [undefined, "module", "commonjs"]) {
    const folder = join(cwd, `${type}`);
    writeFiles(folder, {
      ...type && { "package.json": JSON.stringify({ type }) },
      "five.cjs": "module.exports = 5;",
      "required-five.js": "module.exports = 5;",
      "five.mjs": "export default 5;",
      "imported-five.js": "export default 5;",
    });
    for (const [name, source] of Object.entries(programs)) {
      await assertAccepted(
        judgeSource(folder, name, source),
        `${name}, ${type}`,
      );
    }
  }
  for (const name of ["bad.js", "bad.mjs", "bad.cjs", "bad.ts"]) {
    await assertDoesNotCompile(cwd, name, 'import fs from "fs"; let x = ;');
  }
  await assertDoesNotCompile(cwd, "twice.ts", "let x; let x;");
});

systemTest("--compiler's flags win, and no shell reads them", async (cwd) => {
  writeFiles(cwd, { "my lib/five.h": "#define FIVE 5" });
  const source = `#include <cstdio>\n#include <five.h>
    int main() { printf("%d %d", FIVE, __cplusplus == 201703 ? 4 : 0); }`;
  const compiler = 'g++ -std=gnu++17 -I "my lib" -DX=$(touch${IFS}hacked);';
  await assertAccepted(
    judgeSource(cwd, "a.cpp", source, "--compiler", compiler),
  );
  assert(!listing(cwd).includes("hacked"));
  const refused: [string[], string][] = [
    [["a.cpp", "--compiler", "no-such -O2"], 'Cannot run "no-such"'],
    [["a.cpp", "--compiler", "g++ 'open"], "a quote that is not closed"],
    [["--compiler", "g++", "--", "true"], "--compiler needs a source file"],
  ];
  for (const [args, message] of refused) {
    const { code, stderr } = await exec(onSample(cwd, ...args), { cwd });
    assertEquals(code, 2);
    assertStringIncludes(stderr, message);
  }
}, NO_GXX);

systemTest(
  "--compiler replaces an interpreter, or a flag that cannot come twice",
  async (cwd) => {
    const cases = [
      ["a.py", "import __pypy__\nassert False\nprint(5, 4)", "pypy3 -O"],
      ["a.js", "gc(); console.log(5, 4)", "node --expose-gc"],
      [
        "a.rs",
        'fn main() { let dyn = 5; println!("{} 4", dyn); }',
        "rustc --edition=2015 -O",
      ],
      [
        "a.java",
        'class A { public static void main(String[] a) { System.out.println(System.getProperty("x")); } }',
        'javac -g "-Dx=5 4"',
      ],
    ];
    for (const [name, source, compiler] of cases) {
      await assertAccepted(
        judgeSource(cwd, name, source, "--compiler", compiler),
        name,
      );
    }
  },
  NO_PYPY,
  NO_RUST,
  NO_JAVA,
);

systemTest(
  "A source in an unknown language is refused, run bit or not",
  async (cwd) => {
    const files = {
      "sol.rb": 'puts "5 4"',
      "crlf": "#!/bin/sh\r\necho 5 4\r\n",
      "tagged.rb": "#!/bin/sh\necho 5 4",
      "bare.sh": "echo 5 4",
    };
    writeFiles(cwd, files);
    for (const name in files) Deno.chmodSync(join(cwd, name), 0o755);
    assertStringIncludes(await refusalOf(cwd, "sol.rb"), "-- COMMAND sol.rb");
    assertStringIncludes(await refusalOf(cwd, "crlf"), "save it with LF");
    for (const name of ["tagged.rb", "bare.sh"]) {
      await assertAccepted(
        judge(cwd, name),
      );
    }
  },
);
