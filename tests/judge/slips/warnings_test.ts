import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { findWarnings } from "../../../cli/diagnosis/warnings.ts";
import { onSample, writeFiles } from "../cli/support.ts";
import {
  exec,
  NO_CLANG,
  NO_GXX,
  ROOT,
  succeed,
  systemTest,
} from "../../support.ts";

for (
  const [compiler, lack] of [["g++", NO_GXX], ["clang++", NO_CLANG]] as const
) {
  systemTest(
    `Each line of warnings.cpp gets its comment from ${compiler}`,
    async () => {
      const path = join(ROOT, "tests/judge/slips/warnings.cpp");
      const build = [
        compiler,
        "-O2",
        "-Wall",
        "-fno-trapping-math",
        "-S",
        "-o",
        "-",
        path,
      ];
      const { stderr: log } = await succeed(build);
      const warnings = findWarnings({ command: [], path, log }, false);
      for (
        const [i, text] of Deno.readTextFileSync(path).split("\n").entries()
      ) {
        const wanted = text.split(" // ")[1] ?? "^$";
        const found = warnings.filter((it) =>
          it.startsWith(`${path}:${i + 1}: `)
        );
        assertMatch(found.join(), RegExp(wanted), `${text}\n${found}`);
      }
    },
    lack,
  );
}

systemTest(
  "Up to three warnings are shown, and only for a failure",
  async (cwd) => {
    const source = (output: string) =>
      `#include <stdio.h>\nint main() { int n = 0;\n${
        "if (n = 0) return 1;\n".repeat(5)
      }puts("${output}"); }`;
    writeFiles(cwd, { "wrong.c": source("0 0"), "right.c": source("5 4") });
    const run = async (...args: string[]) =>
      (await exec(onSample(cwd, ...args), { cwd })).stdout;
    assertMatch(
      await run("wrong.c"),
      /\nCompiler warnings:\n( {2}wrong\.c:[345]: .*\n){3}Input/,
    );
    assertEquals(JSON.parse(await run("wrong.c", "--json")).warnings.length, 3);
    assertEquals(JSON.parse(await run("right.c", "--json")).warnings, []);
    assertMatch(await run("right.c", "--compiler", "gcc -Werror"), /Accepted/);
  },
  NO_GXX,
);

systemTest(
  "A constant that does not fit is named, and keeps its value",
  async (cwd) => {
    writeFiles(cwd, {
      "a.cpp": `#include <cstdio>
const int INF = 1e18;
int main() { printf("%d 0", INF); }`,
    });
    await succeed(["g++", "-O2", "a.cpp", "-o", "by_hand"], { cwd });
    const byHand = await succeed(["./by_hand"], { cwd });
    const { stdout } = await exec(onSample(cwd, "a.cpp"), { cwd });
    assertMatch(stdout, /\n {2}a.cpp:2: a constant here does not fit in int\n/);
    assertMatch(stdout, RegExp(`Actual:\n {2}${byHand.stdout}\n`));
  },
  NO_GXX,
);
